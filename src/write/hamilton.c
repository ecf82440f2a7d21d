#include "write/hamilton.h"

#include "write/escape.h"
#include "write/walk.h"

const char *const shortest_cycle_columns[] = {"vertices", "edges", "length", "proved_shortest", NULL};
const char *const cycle_count_columns[] = {"vertices", "edges", "count", "count_at_least", NULL};
const char *const listed_cycle_columns[] = {"cycle", "length", "edge_numbers", NULL};

static void write_size_fields(Report *report, const Graph *graph)
{
    report_int(report, "vertices", graph->junction_count);
    report_int(report, "edges", graph->tube_count);
}

static void write_walk_fields(Report *report, const Graph *graph, const Cycle *cycle)
{
    if (report_field(report, "walk")) {
        write_walk_json(report, graph, cycle->steps, cycle->count);
    }
    if (report_field(report, "route")) {
        write_route_json(report, cycle->steps, cycle->count);
    }
}

void write_shortest_cycle(Report *report, const Graph *graph, const Cycle *cycle, bool is_proved)
{
    if (report->format == TO_TEXT) {
        write_graph_heading(report, graph);
        text_add(report->text, is_proved ? "Shortest Hamiltonian cycle: length "
                                         : "Best Hamiltonian cycle found, not proved shortest: length ");
        text_number(report->text, cycle->length, TEXT_DIGITS);
        text_char(report->text, '\n');
        write_walk_text(report, graph, cycle->steps, cycle->count);
        return;
    }
    write_size_fields(report, graph);
    report_number(report, "length", cycle->length);
    report_bool(report, "proved_shortest", is_proved);
    write_walk_fields(report, graph, cycle);
}

static void write_name(Report *report)
{
    write_plain(report->text, report->name);
    text_add(report->text, ": ");
}

void write_cycle_count(Report *report, const Graph *graph, int64_t count, bool is_whole)
{
    if (report->format == TO_TEXT) {
        write_name(report);
        text_add(report->text, is_whole ? "" : "at least ");
        write_count(report->text, count, "Hamiltonian cycle\n", "Hamiltonian cycles\n");
        return;
    }
    write_size_fields(report, graph);
    report_int(report, is_whole ? "count" : "count_at_least", count);
}

static void write_listed_text(Report *report, const Graph *graph, const Cycle *cycle, int64_t number)
{
    Text *text = report->text;
    write_name(report);
    text_add(text, "cycle ");
    text_int(text, number);
    text_add(text, ", length ");
    text_number(text, cycle->length, TEXT_DIGITS);
    text_char(text, ':');
    for (int32_t i = 0; i <= cycle->count; i++) {
        text_char(text, ' ');
        write_junction_word(text, graph, graph->ends[cycle->steps[i < cycle->count ? i : 0]]);
    }
    text_char(text, '\n');
}

void write_listed_cycle(Report *report, const Graph *graph, const Cycle *cycle, int64_t number)
{
    if (report->format == TO_TEXT) {
        write_listed_text(report, graph, cycle, number);
        return;
    }
    report_int(report, "cycle", number);
    report_number(report, "length", cycle->length);
    write_walk_fields(report, graph, cycle);
    /* CSV has no lists, and a row without its cycle would say little. */
    if (report->format == TO_CSV && report_field(report, "edge_numbers")) {
        for (int32_t i = 0; i < cycle->count; i++) {
            text_add(report->text, i == 0 ? "" : " ");
            text_int(report->text, cycle->steps[i] / 2 + 1);
        }
    }
}
