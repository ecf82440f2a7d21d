#include "support/networks.h"

#include "solve/solve.h"
#include "support/unit.h"

static double random_length(LengthKind kind, Random *random)
{
    switch (kind) {
    case LENGTHS_SMALL:
        return random_below(random, 5);
    case LENGTHS_CLOSE:
        return 100 + random_below(random, 31);
    case LENGTHS_SPREAD:
        return 1 + random_below(random, 1000);
    case LENGTHS_SKEWED:
        return 1 << random_below(random, 21);
    default:
        return 1;
    }
}

void randomise_lengths(Graph *graph, LengthKind kind, Random *random)
{
    for (int32_t tube = 0; tube < graph->tube_count; tube++) {
        graph->lengths[tube] = random_length(kind, random);
    }
}

void randomise_caps(Graph *graph, int32_t one_in, int32_t least, Random *random)
{
    for (int32_t tube = 0; tube < graph->tube_count; tube++) {
        graph->caps[tube] = random_below(random, one_in) == 0 ? least + random_below(random, 3) : 0;
    }
}

static int32_t degree_of(const Graph *graph, int32_t junction)
{
    int32_t degree = 0;
    for (int32_t end = 0; end < 2 * graph->tube_count; end++) {
        degree += graph->ends[end] == junction;
    }
    return degree;
}

/* A junction at most `reach` before `junction`. A short reach makes chains and bridges. */
static int32_t junction_before(int32_t junction, int32_t reach, Random *random)
{
    return junction - random_below(random, (reach < junction ? reach : junction) + 1);
}

void random_network(Graph *graph, int32_t junction_count, int32_t tube_count, bool dead_ends, Random *random)
{
    graph_clear(graph);
    int32_t reach = 1 + random_below(random, random_below(random, 2) == 0 ? 4 : junction_count);
    int32_t hub_tubes = random_below(random, 3) == 0 ? random_below(random, 9) : 0;
    for (int32_t junction = 0; junction < junction_count; junction++) {
        assert_ok(graph_add_numbered_junction(graph, junction, NULL));
        if (junction > 0) {
            assert_ok(graph_add_tube(graph, junction, junction_before(junction - 1, reach, random), 1, NULL));
        }
    }
    while (graph->tube_count < tube_count) {
        int32_t from = random_below(random, junction_count);
        assert_ok(
            graph_add_tube(graph, from, hub_tubes-- > 0 ? 0 : junction_before(from, reach, random), 1, NULL));
    }
    for (int32_t junction = 0; junction < junction_count && !dead_ends; junction++) {
        if (degree_of(graph, junction) < 2) {
            assert_ok(graph_add_tube(graph, junction_before(junction, reach, random), junction, 1, NULL));
        }
    }
}

double shortest_length(const Graph *graph, const Options *options)
{
    Arena arena = {0};
    Threading threading;
    Error error;
    threading_status status = solve_graph(graph, options, &arena, &threading, &error);
    arena_free(&arena);
    if (status != THREADING_OK && status != THREADING_INFEASIBLE) {
        fail_msg("status %d: %s", status, error.message);
    }
    return status == THREADING_OK ? threading.length : -1;
}

double assert_methods_agree(const Graph *graph, Options options)
{
    options.method = THREADING_METHOD_PAPER;
    double expected = shortest_length(graph, &options);
    options.method = THREADING_METHOD_AUTO;
    double found = shortest_length(graph, &options);
    if (found != expected) {
        for (int32_t tube = 0; tube < graph->tube_count; tube++) {
            print_error("%d-%d:%g/%d ", graph->ends[2 * tube], graph->ends[2 * tube + 1],
                        graph->lengths[tube], graph->caps[tube]);
        }
        fail_msg("auto gives %.0f and paper gives %.0f", found, expected);
    }
    return found;
}
