#include "write/traversal.h"

#include "write/walk.h"

const char *const traversal_columns[] = {"vertices", "edges", "moves", NULL};

/* A mesh does not list its edges, so each number comes with the edge's ends. */
static void write_text(Report *report, const Graph *graph, const Traversal *traversal)
{
    Text *text = report->text;
    write_size_heading(report, graph);
    text_add(text, "\nMoves: ");
    text_int(text, (int64_t)traversal->moves);
    text_add(text, graph->tube_count > 0 ? "\nEdges, as reported:\n" : "\n");
    for (int32_t i = 0; i < graph->tube_count; i++) {
        int32_t edge = traversal->order[i];
        text_add(text, "  ");
        text_int(text, edge + 1);
        text_add(text, ": ");
        write_edge_words(text, graph, graph->ends[2 * edge], graph->ends[2 * edge + 1]);
        text_char(text, '\n');
        report_flow(report);
    }
}

static void write_fields(Report *report, const Graph *graph, const Traversal *traversal)
{
    report_int(report, "vertices", graph->junction_count);
    report_int(report, "edges", graph->tube_count);
    report_int(report, "moves", (int64_t)traversal->moves);
    if (report_field(report, "order")) {
        write_numbers_json(report, traversal->order, graph->tube_count);
    }
}

void write_traversal(Report *report, const Graph *graph, const Traversal *traversal)
{
    if (report->format == TO_TEXT) {
        write_text(report, graph, traversal);
    } else {
        write_fields(report, graph, traversal);
    }
}
