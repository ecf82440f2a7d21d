#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

void assert_contains(const char *text, const char *part)
{
    if (strstr(text, part) == NULL) {
        fail_msg("\"%s\" does not hold \"%s\"", text, part);
    }
}

static int32_t take_junction(Graph *graph, const char **cursor)
{
    size_t size = strcspn(*cursor, "-:/ ");
    int32_t junction = 0;
    assert_ok(graph_intern_junction(graph, *cursor, size, &junction, NULL));
    *cursor += size;
    return junction;
}

static double take_number(const char **cursor, char mark, double fallback)
{
    if (**cursor != mark) {
        return fallback;
    }
    char *rest = NULL;
    double value = strtod(*cursor + 1, &rest);
    *cursor = rest;
    return value;
}

void graph_from_tubes(Graph *graph, const char *tubes)
{
    graph_clear(graph);
    for (const char *cursor = tubes; *cursor != '\0'; cursor += strspn(cursor, " ")) {
        int32_t from = take_junction(graph, &cursor);
        assert_int_equal(*cursor++, '-');
        int32_t to = take_junction(graph, &cursor);
        assert_ok(graph_add_tube(graph, from, to, take_number(&cursor, ':', 1), NULL));
        graph->caps[graph->tube_count - 1] = (int32_t)take_number(&cursor, '/', 0);
    }
}
