#include "write/connection.h"

#include "write/walk.h"

const char *const connection_columns[] = {"vertices", "entries", "components", "flip_count", NULL};

static void write_chosen_edges(Text *text, const Graph *graph, const Family *family, int32_t entry,
                               bool choice)
{
    for (int32_t twin = 0; twin < family_width(family); twin++) {
        FamilyEdge edge = family_edge(family, entry, choice, twin);
        text_add(text, twin == 0 ? "" : ", ");
        write_edge_words(text, graph, edge.u, edge.v);
    }
}

static void write_text(Report *report, const Graph *graph, const Family *family, const Connection *connection)
{
    Text *text = report->text;
    bool is_pairs = family->kind == THREADING_PAIRS;
    const char *entry_word = is_pairs ? "pair" : "crossing";
    report_heading(report);
    write_count(text, family->vertex_count, "vertex", "vertices");
    text_add(text, ", ");
    write_count(text, family->entry_count, entry_word, is_pairs ? "pairs" : "crossings");
    text_format(text, "\nComponents: %d\n", connection->components);
    for (int32_t entry = 0; entry < family->entry_count; entry++) {
        text_format(text, "  %s %d, choice %d: ", entry_word, entry + 1, connection->choice[entry]);
        write_chosen_edges(text, graph, family, entry, connection->choice[entry]);
        text_char(text, '\n');
        report_flow(report);
    }
    if (connection->flip_count == 0) {
        text_add(text, "Flips: none\n");
    } else {
        text_add(text, "Flips, in order:\n");
        write_numbers_text(report, connection->flips, connection->flip_count);
    }
}

static void write_fields(Report *report, const Family *family, const Connection *connection)
{
    report_int(report, "vertices", family->vertex_count);
    report_int(report, "entries", family->entry_count);
    report_int(report, "components", connection->components);
    report_int(report, "flip_count", connection->flip_count);
    if (report_field(report, "choice")) {
        text_char(report->text, '[');
        for (int32_t entry = 0; entry < family->entry_count; entry++) {
            text_add(report->text, entry == 0 ? "" : ", ");
            text_int(report->text, connection->choice[entry]);
        }
        text_char(report->text, ']');
    }
    if (report_field(report, "flips")) {
        write_numbers_json(report, connection->flips, connection->flip_count);
    }
}

void write_connection(Report *report, const Graph *graph, const Family *family, const Connection *connection)
{
    if (report->format == TO_TEXT) {
        write_text(report, graph, family, connection);
    } else {
        write_fields(report, family, connection);
    }
}
