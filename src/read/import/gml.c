/*
 * GML, through igraph. The rewriting
 * - quotes every value, since igraph refuses numbers such as NetworkX's 1.E-07;
 * - numbers the nodes, since Gephi's ids may be words;
 * - lifts coordinates out of the `graphics` of yEd and Gephi, and out of NetworkX's repeated `pos`;
 * - decodes numbered characters such as &#233;;
 * - drops all that is not read.
 */
#include "read/import/import.h"
#include "read/stream/decode.h"

typedef struct {
    Reader *reader;
    Text *out;
    Span rest;
    const char *lines_kept_to;
    Graph ids; /* its junctions are the ids met so far */
} Gml;

/* The values that a node or an edge has; `at` is NULL for the others. */
typedef struct {
    Span ids[2]; /* a node's id, or an edge's source and target */
    Span stated[ATTRIBUTE_COUNT];
    Span fallbacks[ATTRIBUTE_COUNT];
    int pos_count;
} Element;

/* Takes a bracket, a word, or a string with its quotes. It is empty at the end, or in a string cut short. */
static Span take_token(Span *text)
{
    for (skip_space(text); take_prefix(text, "#"); skip_space(text)) {
        text->at = span_find(*text, '\n');
    }
    const char *start = text->at;
    if (take_prefix(text, "\"")) {
        text->at = span_find(*text, '"');
        start = take_prefix(text, "\"") ? start : text->at;
    } else if (!take_prefix(text, "[") && !take_prefix(text, "]")) {
        while (!span_is_empty(*text) && !is_space(*text->at) && strchr("[]\"", *text->at) == NULL) {
            text->at++;
        }
    }
    return (Span){start, text->at};
}

static Span unquoted(Span value)
{
    return *value.at == '"' ? (Span){value.at + 1, value.end - 1} : value;
}

static threading_status fail_short(Gml *gml)
{
    return FAIL_AT(gml->reader, gml->rest.end,
                   "the file ends before a closing ] or quote; it may be cut short");
}

/* Takes a key and its value, which may be "[". At the end of the list the key is "]". */
static threading_status take_pair(Gml *gml, Span *key, Span *value)
{
    *key = *value = take_token(&gml->rest);
    if (span_is(*key, "]")) {
        return THREADING_OK;
    }
    *value = take_token(&gml->rest);
    if (span_is_empty(*value)) {
        return fail_short(gml);
    }
    if (*key->at == '[' || *key->at == '"' || *value->at == ']') {
        return FAIL_AT(gml->reader, key->at, "expected a key and its value, not %s",
                       quoted((Span){key->at, value->end}).text);
    }
    return THREADING_OK;
}

/* If the value opens a list, moves past that. */
static threading_status skip_list(Gml *gml, Span value)
{
    for (int64_t depth = *value.at == '['; depth > 0;) {
        Span token = take_token(&gml->rest);
        if (span_is_empty(token)) {
            return fail_short(gml);
        }
        depth += (*token.at == '[') - (*token.at == ']');
    }
    return THREADING_OK;
}

/* Takes a character given by its number. igraph decodes only those that have names. */
static bool take_numbered_character(Span *text, Text *out)
{
    Span rest = span_head(*text, strlen("&#1114111;"));
    int64_t code = 0;
    if (!take_prefix(&rest, "&#") || span_find(rest, ';') == rest.end ||
        !parse_integer(span_before(rest, ';'), &code) || code < 1 || code > 0x10FFFF ||
        (code >= 0xD800 && code <= 0xDFFF)) {
        return false;
    }
    text->at = span_find(rest, ';') + 1;
    if (code == '"' || code == '&') {
        text_add(out, code == '"' ? "&quot;" : "&amp;");
    } else {
        add_character(out, (uint32_t)code);
    }
    return true;
}

static void write_string(Text *out, const char *key, Span value)
{
    text_format(out, " %s \"", key);
    for (Span rest = unquoted(value); !span_is_empty(rest);) {
        if (!take_numbered_character(&rest, out)) {
            text_append(out, *rest.at == '\n' ? " " : rest.at, 1);
            rest.at++;
        }
    }
    text_char(out, '"');
}

static threading_status read_graphics(Gml *gml, Element *node)
{
    for (Span key, value;;) {
        TRY(take_pair(gml, &key, &value));
        if (span_is(key, "]")) {
            return THREADING_OK;
        }
        if (span_is_among(key, "x y z") && *value.at != '[') {
            node->fallbacks[attribute_named(key, false)] = value;
        }
        TRY(skip_list(gml, value));
    }
}

static void note_value(Element *element, bool is_edge, Span key, Span value)
{
    Attribute attribute = attribute_named(key, is_edge);
    if (attribute != ATTRIBUTE_COUNT) {
        element->stated[attribute] = value;
    } else if (span_is(key, is_edge ? "source" : "id")) {
        element->ids[0] = value;
    } else if (is_edge && span_is(key, "target")) {
        element->ids[1] = value;
    } else if (is_edge && span_is(key, "value") && *value.at != '"') { /* Gephi's word for a weight */
        element->fallbacks[ATTRIBUTE_WEIGHT] = value;
    } else if (!is_edge && span_is(key, "pos") && *value.at != '"' && element->pos_count < 3) {
        element->fallbacks[ATTRIBUTE_X + element->pos_count++] = value;
    }
}

static threading_status read_element(Gml *gml, bool is_edge, Element *element)
{
    for (Span key, value;;) {
        TRY(take_pair(gml, &key, &value));
        if (span_is(key, "]")) {
            return THREADING_OK;
        }
        if (*value.at != '[') {
            note_value(element, is_edge, key, value);
        } else if (!is_edge && span_is(key, "graphics")) {
            TRY(read_graphics(gml, element));
        } else {
            TRY(skip_list(gml, value));
        }
    }
}

static threading_status write_id(Gml *gml, Span element, const char *key, Span id)
{
    if (id.at == NULL) {
        return FAIL_AT(gml->reader, element.at, "this %s has no %s",
                       span_is(element, "node") ? "node" : "edge", key);
    }
    int32_t number = 0;
    TRY(graph_intern_junction(&gml->ids, unquoted(id).at, span_size(unquoted(id)), &number,
                              gml->reader->error));
    text_format(gml->out, " %s %d", key, number);
    return THREADING_OK;
}

static threading_status rewrite_element(Gml *gml, Span key)
{
    bool is_edge = span_is(key, "edge");
    Element element = {0};
    TRY(read_element(gml, is_edge, &element));
    keep_lines(gml->out, (Span){gml->lines_kept_to, key.at});
    gml->lines_kept_to = key.at;
    text_add(gml->out, is_edge ? " edge [" : " node [");
    TRY(write_id(gml, key, is_edge ? "source" : "id", element.ids[0]));
    if (is_edge) {
        TRY(write_id(gml, key, "target", element.ids[1]));
    } else {
        write_string(gml->out, "key", element.ids[0]);
    }
    for (Attribute attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++) {
        Span value =
            element.stated[attribute].at != NULL ? element.stated[attribute] : element.fallbacks[attribute];
        if (value.at != NULL) {
            write_string(gml->out, attribute_names[attribute], value);
        }
    }
    text_add(gml->out, " ]");
    return THREADING_OK;
}

/* Reads on from "graph [". */
static threading_status rewrite_graph(Gml *gml)
{
    text_add(gml->out, "graph [ directed 1");
    for (Span key, value;;) {
        TRY(take_pair(gml, &key, &value));
        if (span_is(key, "]")) {
            text_add(gml->out, " ]\n");
            return THREADING_OK;
        }
        if (*value.at == '[') {
            TRY(span_is_among(key, "node edge") ? rewrite_element(gml, key) : skip_list(gml, value));
        } else if (span_is(key, "multigraph")) {
            gml->reader->multigraph = span_is(value, "1");
        } else if (span_is(key, "name")) {
            write_string(gml->out, "name", value);
        }
    }
}

/* Moves past "graph [". Returns false if there is none. */
static bool find_graph(Span *text)
{
    for (Span key = take_token(text); !span_is_empty(key); key = take_token(text)) {
        Span after = *text;
        if (span_is(key, "graph") && span_is(take_token(&after), "[")) {
            *text = after;
            return true;
        }
    }
    return false;
}

static threading_status rewrite(Reader *reader, Text *text)
{
    Gml gml = {.reader = reader, .out = text, .rest = reader->text, .lines_kept_to = reader->text.at};
    if (!find_graph(&gml.rest)) {
        return FAIL_AT(reader, NULL, "it holds no \"graph [\", with which GML starts");
    }
    threading_status status = rewrite_graph(&gml);
    graph_free(&gml.ids);
    TRY(status);
    for (Span key = take_token(&gml.rest); !span_is_empty(key); key = take_token(&gml.rest)) {
        if (span_is(key, "graph")) {
            reader_warn(reader, key.at, "only the first graph is read; give each a file of its own");
            break;
        }
        if (span_is_among(key, "node edge")) {
            return FAIL_AT(reader, key.at, "this is outside the graph; look for a ] too many before it");
        }
    }
    return THREADING_OK;
}

static threading_status parse(Reader *reader)
{
    static const Import import = {.syntax = SYNTAX_GML,
                                  .purpose = "reading GML",
                                  .bytes_per_byte = 20,
                                  .rewrite = rewrite,
                                  .id = "key",
                                  .columns = attribute_names};
    return import_graph(reader, &import);
}

static Match detect(Span head)
{
    Span first = head;
    bool starts_well = span_is_among(take_token(&first), "graph creator version comment");
    return starts_well && find_graph(&head) ? MATCH_SURE : MATCH_NONE;
}

const Format gml_format = {.name = "gml", .endings = "gml", .detect = detect, .parse = parse};
