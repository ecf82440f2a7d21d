#include "write/escape.h"
#include "write/threading.h"

static void write_tube(Text *text, const Graph *graph, int32_t tube, int32_t passes)
{
    text_add(text, "  ");
    write_dot_string(text, junction_name(graph, graph->ends[2 * tube]));
    text_add(text, " -- ");
    write_dot_string(text, junction_name(graph, graph->ends[2 * tube + 1]));
    text_format(text, " [label=%d, penwidth=%d, tube=%d, passes=%d, length=\"", passes, passes, tube + 1,
                passes);
    text_number(text, graph->lengths[tube], FULL_DIGITS);
    text_add(text, "\"];\n");
}

void write_threading_dot(Report *report, const Graph *graph, const Threading *threading)
{
    Text *text = report->text;
    text_add(text, "graph ");
    write_dot_string(text, report->name);
    text_add(text, " {\n  label=\"String length ");
    text_number(text, threading->length, TEXT_DIGITS);
    text_add(text, "; each tube shows its passes\";\n  node [shape=circle];\n");
    for (int32_t tube = 0; tube < graph->tube_count; tube++) {
        write_tube(text, graph, tube, threading->passes[tube]);
        report_flow(report);
    }
    text_add(text, "}\n");
}
