/*
 * GraphML, through igraph. The rewriting
 * - drops the XML declaration, since the text is UTF-8 by now, and the document type, so nothing is fetched;
 * - keeps one string key for each attribute of ours, where NetworkX has one for each type of value;
 * - flattens groups, whose nested graphs igraph would drop;
 * - turns the positions and labels in yEd's drawings into attributes.
 */
#include "read/import/import.h"
#include "read/import/xml.h"

enum {
    MAX_KEYS = 100 /* for attributes that are read */
};

typedef enum {
    OF_GRAPH,
    OF_NODE,
    OF_EDGE,
} Owner;

static const char *const owner_names[] = {"graph", "node", "edge"};

typedef struct {
    Span id;
    Owner owner;
    Attribute attribute;
} Key;

typedef struct {
    Reader *reader;
    Text *out;
    Span rest;
    Key keys[MAX_KEYS];
    int key_count;
    Owner owner; /* of the data that comes next */
    int64_t graph_depth, graph_count;
    bool is_drawing;                /* the file is yEd's */
    bool is_drawn[ATTRIBUTE_COUNT]; /* the attribute comes from the drawing */
    XmlPiece node, geometry;        /* the latest node, and its place in the drawing */
    Span label;
} Graphml;

static bool is_declared(const Graphml *xml, Owner owner, Attribute attribute)
{
    for (int i = 0; i < xml->key_count; i++) {
        if (xml->keys[i].owner == owner && xml->keys[i].attribute == attribute) {
            return true;
        }
    }
    return false;
}

static void write_key_fields(Text *out, Owner owner, Attribute attribute)
{
    text_format(out, " id='%s' for='%s' attr.name='%s' attr.type='string'", attribute_names[attribute],
                owner_names[owner], attribute_names[attribute]);
}

/* Writes a start tag's name, for the caller to add attributes. */
static void open_tag(Graphml *xml, const XmlPiece *tag)
{
    text_span(xml->out, (Span){tag->all.at, tag->name.end});
    keep_lines(xml->out, tag->all);
}

static void close_tag(Graphml *xml, const XmlPiece *tag)
{
    text_add(xml->out, tag->is_empty ? "/>" : ">");
}

static void drop_element(Graphml *xml, const XmlPiece *tag)
{
    XmlPiece piece;
    for (int64_t depth = !tag->is_empty; depth > 0 && xml_take(&xml->rest, &piece);) {
        depth += (piece.kind == XML_START && !piece.is_empty) - (piece.kind == XML_END);
    }
    keep_lines(xml->out, (Span){tag->all.at, xml->rest.at});
}

static Key key_of(const XmlPiece *tag)
{
    Key key = {.id = xml_attribute(tag, "id")};
    Span name = span_trim(xml_attribute(tag, "attr.name"));
    name = span_is_empty(name) ? key.id : name;
    Span owner = xml_attribute(tag, "for");
    if (span_is_empty(owner) || span_is(owner, "all")) {
        owner = span_of(attribute_named(name, true) == ATTRIBUTE_COUNT ? "node" : "edge");
    }
    key.owner = span_is(owner, "node") ? OF_NODE : span_is(owner, "edge") ? OF_EDGE : OF_GRAPH;
    if (key.owner != OF_GRAPH) {
        key.attribute = attribute_named(name, key.owner == OF_EDGE);
    } else {
        key.attribute = span_is(owner, "graph") && span_is(name, "name") ? ATTRIBUTE_NAME : ATTRIBUTE_COUNT;
    }
    return key;
}

static threading_status rewrite_key(Graphml *xml, const XmlPiece *tag)
{
    xml->is_drawing |= span_is(xml_attribute(tag, "yfiles.type"), "nodegraphics");
    Key key = key_of(tag);
    if (key.attribute == ATTRIBUTE_COUNT) {
        drop_element(xml, tag);
        return THREADING_OK;
    }
    if (xml->graph_count > 0 || xml->key_count == MAX_KEYS) {
        return FAIL_AT(xml->reader, tag->all.at, "the key %s %s", quoted(key.id).text,
                       xml->graph_count > 0 ? "must come before the graph"
                                            : "repeats earlier ones too often");
    }
    if (is_declared(xml, key.owner, key.attribute)) {
        drop_element(xml, tag);
    } else {
        open_tag(xml, tag);
        write_key_fields(xml->out, key.owner, key.attribute);
        close_tag(xml, tag);
    }
    xml->keys[xml->key_count++] = key;
    return THREADING_OK;
}

static void rewrite_data(Graphml *xml, const XmlPiece *tag)
{
    Span id = xml_attribute(tag, "key");
    for (const Key *key = xml->keys; key < xml->keys + xml->key_count; key++) {
        bool is_in_group = xml->owner == OF_GRAPH && xml->graph_depth > 1;
        if (key->owner == xml->owner && !is_in_group && span_equals(key->id, id)) {
            open_tag(xml, tag);
            text_format(xml->out, " key='%s'", attribute_names[key->attribute]);
            close_tag(xml, tag);
            return;
        }
    }
    Span inside = xml->rest;
    drop_element(xml, tag);
    inside.end = xml->rest.at;
    for (XmlPiece piece; xml->is_drawing && xml->owner == OF_NODE && xml_take(&inside, &piece);) {
        if (piece.kind == XML_START && span_is(piece.name, "Geometry")) {
            xml->geometry = piece;
        } else if (piece.kind == XML_START && span_is(piece.name, "NodeLabel") && span_is_empty(xml->label)) {
            xml->label = span_trim(span_before(inside, '<'));
        }
    }
}

/* yEd gives a node's corner and size, and its centre is wanted. */
static void write_centre(Graphml *xml, Attribute axis, const char *size_name)
{
    double corner = 0;
    double size = 0;
    if (xml->is_drawn[axis] && xml->geometry.kind == XML_START &&
        parse_number(xml_attribute(&xml->geometry, attribute_names[axis]), &corner) &&
        parse_number(xml_attribute(&xml->geometry, size_name), &size) && isfinite(corner + size / 2)) {
        text_format(xml->out, "<data key='%s'>", attribute_names[axis]);
        text_number(xml->out, corner + size / 2, FULL_DIGITS);
        text_add(xml->out, "</data>");
    }
}

/* Ends the latest node, unless the graph nested in it has done so. */
static void close_node(Graphml *xml)
{
    if (xml->owner != OF_NODE) {
        return;
    }
    write_centre(xml, ATTRIBUTE_X, "width");
    write_centre(xml, ATTRIBUTE_Y, "height");
    if (xml->is_drawn[ATTRIBUTE_LABEL]) {
        text_add(xml->out, "<data key='label'>");
        for (const char *byte = xml->label.at; byte < xml->label.end; byte++) {
            text_append(xml->out, *byte == '\n' ? " " : byte, 1);
        }
        text_add(xml->out, "</data>");
    }
    text_add(xml->out, "</");
    text_span(xml->out, (Span){xml->node.all.at + 1, xml->node.name.end});
    text_char(xml->out, '>');
    xml->owner = OF_GRAPH;
}

static void declare_drawn_keys(Graphml *xml)
{
    for (Attribute attribute = ATTRIBUTE_LABEL; attribute <= ATTRIBUTE_Y; attribute++) {
        if (attribute != ATTRIBUTE_NAME && !is_declared(xml, OF_NODE, attribute)) {
            xml->is_drawn[attribute] = true;
            text_add(xml->out, "<key");
            write_key_fields(xml->out, OF_NODE, attribute);
            text_add(xml->out, "/>");
        }
    }
}

static void rewrite_graph(Graphml *xml, const XmlPiece *tag)
{
    if (xml->graph_depth > 0) {
        close_node(xml);
        keep_lines(xml->out, tag->all);
    } else if (++xml->graph_count == 1) {
        if (xml->is_drawing) {
            declare_drawn_keys(xml);
        }
        open_tag(xml, tag);
        text_add(xml->out, " edgedefault='directed'");
        close_tag(xml, tag);
    } else {
        if (xml->graph_count == 2) {
            reader_warn(xml->reader, tag->all.at,
                        "only the first graph is read; give each a file of its own");
        }
        drop_element(xml, tag);
        return;
    }
    xml->graph_depth += !tag->is_empty;
}

static threading_status rewrite_start(Graphml *xml, const XmlPiece *tag)
{
    if (span_is(tag->name, "key")) {
        return rewrite_key(xml, tag);
    }
    if (span_is(tag->name, "hyperedge")) {
        return FAIL_AT(xml->reader, tag->all.at, "a hyperedge cannot be a tube; use edges with two ends");
    }
    if (span_is(tag->name, "data")) {
        rewrite_data(xml, tag);
    } else if (span_is(tag->name, "graph")) {
        rewrite_graph(xml, tag);
    } else {
        if (!tag->is_empty && span_is(tag->name, "edge")) {
            xml->owner = OF_EDGE;
        } else if (!tag->is_empty && span_is(tag->name, "node")) {
            xml->owner = OF_NODE;
            xml->node = *tag;
            xml->geometry.kind = XML_TEXT;
            xml->label = span_head(tag->all, 0);
        }
        text_span(xml->out, tag->all);
    }
    return THREADING_OK;
}

static void rewrite_end(Graphml *xml, const XmlPiece *tag)
{
    if (span_is(tag->name, "node")) {
        close_node(xml);
        keep_lines(xml->out, tag->all);
    } else if (span_is(tag->name, "graph") && --xml->graph_depth > 0) {
        keep_lines(xml->out, tag->all);
    } else {
        xml->owner = span_is(tag->name, "edge") ? OF_GRAPH : xml->owner;
        text_span(xml->out, tag->all);
    }
}

static threading_status rewrite(Reader *reader, Text *text)
{
    Graphml xml = {.reader = reader, .out = text, .rest = reader->text};
    bool is_closed = false;
    for (XmlPiece piece; xml_take(&xml.rest, &piece);) {
        if (piece.kind == XML_START) {
            TRY(rewrite_start(&xml, &piece));
        } else if (piece.kind == XML_END) {
            is_closed |= span_is(piece.name, "graphml");
            rewrite_end(&xml, &piece);
        } else if (piece.kind == XML_TEXT) {
            text_span(text, piece.all);
        } else if (piece.all.end[-1] == '[') {
            return FAIL_AT(reader, piece.all.at,
                           "definitions in a DOCTYPE, such as entities, are not read; remove them");
        } else {
            keep_lines(text, piece.all);
        }
    }
    if (!is_closed) {
        return FAIL_AT(reader, reader->text.end, "the file ends before </graphml>; it may be cut short");
    }
    return xml.graph_count > 0 ? THREADING_OK : FAIL_AT(reader, NULL, "it holds no <graph>");
}

static threading_status parse(Reader *reader)
{
    static const Import import = {.syntax = SYNTAX_GRAPHML,
                                  .purpose = "reading GraphML",
                                  .bytes_per_byte = 8,
                                  .rewrite = rewrite,
                                  .id = "id",
                                  .columns = attribute_names};
    return import_graph(reader, &import);
}

static Match detect(Span head)
{
    for (XmlPiece piece; xml_take(&head, &piece);) {
        if (piece.kind == XML_START) {
            return span_is(piece.name, "graphml") ? MATCH_SURE : MATCH_NONE;
        }
        Span content = span_trim(piece.all);
        if (!span_is_empty(content) && *content.at != '<' && *content.at != ']') {
            break;
        }
    }
    return MATCH_NONE;
}

const Format graphml_format = {
    .name = "graphml", .endings = "graphml graphmlz", .detect = detect, .parse = parse};
