/*
 * Threads a tetrahedron of six straws with libthreading.
 *
 *     cc tetrahedron.c $(pkg-config --cflags --libs threading)
 */
#include <stdio.h>

#include <threading/threading.h>

static const struct {
    const char *from, *to;
    double length;
} straws[] = {{"a", "b", 10},   {"b", "c", 11},   {"c", "a", 12},
              {"a", "top", 20}, {"b", "top", 20}, {"c", "top", 20}};

static threading_status add_straws(threading_graph *graph, threading_error *error)
{
    threading_status status = THREADING_OK;
    for (size_t i = 0; i < sizeof straws / sizeof *straws && status == THREADING_OK; i++) {
        int32_t from = 0;
        int32_t to = 0;
        status = threading_graph_add_junction(graph, straws[i].from, &from, error);
        if (status == THREADING_OK) {
            status = threading_graph_add_junction(graph, straws[i].to, &to, error);
        }
        if (status == THREADING_OK) {
            status = threading_graph_add_tube(graph, from, to, straws[i].length, error);
        }
    }
    return status;
}

static void print_threading(const threading_graph *graph, const threading_result *result)
{
    printf("length %g\nwalk", threading_result_length(result));
    const int32_t *walk = threading_result_walk(result, 0);
    for (int32_t i = 0; i <= threading_result_step_count(result, 0); i++) {
        printf(" %s", threading_graph_junction_name(graph, walk[i]));
    }
    printf("\n");
}

int main(void)
{
    threading_error error = {"out of memory"};
    threading_result *result = NULL;
    threading_graph *graph = threading_graph_new();
    bool is_solved = graph != NULL && add_straws(graph, &error) == THREADING_OK &&
                     threading_solve(graph, NULL, &result, &error) == THREADING_OK;
    if (is_solved) {
        print_threading(graph, result);
    } else {
        fprintf(stderr, "tetrahedron: %s\n", error.message);
    }
    threading_result_free(result);
    threading_graph_free(graph);
    return is_solved ? 0 : 1;
}
