#include "write/threading.h"
#include "write/walk.h"

static void write_summary(Report *report, const Graph *graph, const Threading *threading)
{
    Text *text = report->text;
    report_heading(report);
    write_count(text, threading->junction_count, "junction", "junctions");
    text_add(text, ", ");
    write_count(text, graph->tube_count, "tube", "tubes");
    text_add(text, ", ");
    text_add(text, length_source_words(graph));
    text_add(text, "\nString length: ");
    text_number(text, threading->length, TEXT_DIGITS);
    if (threading->strings.count > 1) {
        text_format(text, " in %d strings", threading->strings.count);
    }
    text_add(text, "\nPasses: ");
    text_int(text, threading->pass_count);
    text_add(text, ", at most ");
    text_int(text, threading->max_passes);
    text_add(text, threading->perfect ? " in a tube (a perfect threading)\n" : " in a tube\n");
    if (!isnan(threading->turning)) {
        text_add(text, "Turning: ");
        text_int(text, llround(threading->turning));
        text_add(text, " degrees\n");
    }
}

void write_threading_text(Report *report, const Graph *graph, const Threading *threading)
{
    Text *text = report->text;
    write_summary(report, graph, threading);
    for (int32_t string = 0; string < threading->strings.count; string++) {
        if (threading->strings.count == 1) {
            text_add(text, "Walk:\n");
        } else {
            text_format(text, "Walk of string %d, length ", string + 1);
            text_number(text, threading->string_lengths[string], TEXT_DIGITS);
            text_add(text, ":\n");
        }
        int32_t count = 0;
        const int32_t *steps = string_steps(&threading->strings, string, &count);
        write_walk_text(report, graph, steps, count);
        report_flow(report);
    }
}
