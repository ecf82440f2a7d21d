#include "hamilton/hamilton.h"

#include "core/costs.h"
#include "factor/cycles.h"
#include "hamilton/screen.h"
#include "hamilton/search.h"
#include "hamilton/weave.h"

enum {
    DIVES = 32,
    LEAST_TURN = 512,
    TURN_PER_VERTEX = 8, /* enough for one dive, with a little backtracking */
    LONGEST_TURN = 1 << 20,
};

/* Checks that the edges form one cycle through all vertices and forced edges, and stores it in `cycle`. */
static threading_status trace_cycle(const Graph *graph, const bool *used, Arena *scratch, Cycle *cycle,
                                    Error *error)
{
    ArenaMark mark = arena_mark(scratch);
    Walks walks;
    threading_status status = factor_cycles(graph, used, scratch, &walks);
    TRY(arena_status(scratch));
    bool is_valid = status == THREADING_OK && walks.count == 1;
    double length = 0;
    for (int32_t edge = 0; edge < graph->tube_count; edge++) {
        is_valid = is_valid && (used[edge] || !graph->forced[edge]);
        length += used[edge] ? graph->lengths[edge] : 0;
    }
    if (!is_valid) {
        return FAIL(error, THREADING_INTERNAL, "the edges that were found are not a Hamiltonian cycle");
    }
    cycle->count = graph->junction_count;
    cycle->length = length;
    memcpy(cycle->steps, walks.steps, (size_t)cycle->count * sizeof *cycle->steps);
    arena_release(scratch, mark);
    return THREADING_OK;
}

/* The exact search and the local one take turns. Only the first can prove anything. */
typedef struct {
    const Graph *graph;
    Arena *arena;
    int64_t *costs; /* NULL for equal lengths */
    int64_t grain;  /* divides every cost, so a shorter cycle saves at least this */
    Watch watch;
    Subproblem problem;
    Search search;
    Weave weave;
    bool *used;
    Cycle *best;
    bool is_over;
} Race;

static int64_t common_divisor(const int64_t *costs, int32_t count)
{
    int64_t divisor = 0;
    for (int32_t i = 0; i < count && divisor != 1; i++) {
        for (int64_t other = costs[i]; other != 0;) {
            int64_t remainder = divisor % other;
            divisor = other;
            other = remainder;
        }
    }
    return divisor;
}

static threading_status keep_cycle(Race *race, const bool *used, int64_t cost)
{
    TRY(trace_cycle(race->graph, used, race->arena, race->best, race->watch.error));
    race->watch.length = race->best->length;
    race->is_over = race->costs == NULL;
    /* With a first ceiling, bounds can guide the search from the top. */
    if (race->search.ceiling == INT64_MAX && !race->is_over) {
        search_restart(&race->search);
    }
    race->search.ceiling = cost - race->grain;
    return THREADING_OK;
}

static threading_status run_search(Race *race, int64_t turn)
{
    int64_t pause = race->watch.work + turn;
    for (Outcome outcome = SEARCH_FOUND; outcome == SEARCH_FOUND && !race->is_over;) {
        TRY(search_next(&race->search, pause, &outcome));
        race->is_over = outcome == SEARCH_DONE;
        if (outcome == SEARCH_FOUND && race->problem.tally.cost <= race->search.ceiling) {
            subproblem_cycle(&race->problem, race->used);
            TRY(keep_cycle(race, race->used, race->problem.tally.cost));
        }
    }
    return THREADING_OK;
}

static threading_status run_weave(Race *race, int64_t turn)
{
    Weave *weave = &race->weave;
    if (weave->graph == NULL) {
        threading_status status = weave_start(weave, race->graph, race->costs, &race->watch, race->arena);
        if (status == THREADING_INFEASIBLE) {
            return FAIL(race->watch.error, status, NO_CYCLE "not even several cycles can cover the vertices");
        }
        TRY(status);
    }
    TRY(weave_run(weave, race->watch.work + turn, race->arena));
    bool is_better = weave->cycle_count == 1 && weave->cost <= race->search.ceiling;
    return is_better ? keep_cycle(race, weave->used, weave->cost) : THREADING_OK;
}

/* An early mistake can take ages to undo, so a first cycle is sought by short dives from the top. */
static threading_status dive(Race *race, int64_t turn)
{
    for (int32_t i = 0; i < DIVES && !race->is_over && race->best->count == 0; i++) {
        race->search.is_diving = true;
        TRY(run_search(race, turn));
        if (!race->is_over && race->best->count == 0) {
            search_restart(&race->search);
        }
    }
    return THREADING_OK;
}

static threading_status run_race(Race *race)
{
    int64_t turn = LEAST_TURN + (int64_t)TURN_PER_VERTEX * race->graph->junction_count;
    TRY(dive(race, turn));
    for (turn *= 8; !race->is_over; turn = turn < LONGEST_TURN ? 2 * turn : turn) {
        TRY(run_search(race, turn));
        if (!race->is_over) {
            TRY(run_weave(race, turn * (race->best->count == 0 ? 4 : 1)));
        }
    }
    return THREADING_OK;
}

threading_status hamilton_shortest(const Graph *graph, const Options *options, Arena *arena, Cycle *cycle,
                                   Error *error)
{
    *cycle = (Cycle){.steps = NEW(arena, int32_t, graph->junction_count)};
    ArenaMark mark = arena_mark(arena);
    Race race = {.graph = graph,
                 .arena = arena,
                 .watch = watch_start(options, error),
                 .used = NEW(arena, bool, graph->tube_count),
                 .best = cycle};
    TRY(arena_status(arena));
    TRY(costs_from_lengths(graph->lengths, graph->tube_count, arena, &race.costs, error));
    if (lengths_are_equal(graph->lengths, graph->tube_count)) {
        race.costs = NULL;
    } else {
        race.grain = common_divisor(race.costs, graph->tube_count);
    }
    TRY(screen_graph(graph, race.costs, options, arena, &race.problem, error));
    TRY(search_start(&race.search, &race.problem, SHORTEST_CYCLE, &race.watch, arena));
    TRY(run_race(&race));
    arena_release(arena, mark);
    if (cycle->count == 0) {
        return FAIL(error, THREADING_INFEASIBLE, NO_CYCLE "the search ruled out every choice of edges");
    }
    return THREADING_OK;
}

static threading_status visit_cycles(Search *search, Arena *scratch, CycleVisitor *visit, void *context)
{
    const Graph *graph = search->problem->graph;
    Cycle cycle = {.steps = NEW(scratch, int32_t, graph->junction_count)};
    bool *used = NEW(scratch, bool, graph->tube_count);
    TRY(arena_status(scratch));
    for (;;) {
        Outcome outcome = SEARCH_DONE;
        TRY(search_next(search, INT64_MAX, &outcome));
        if (outcome == SEARCH_DONE) {
            return THREADING_OK;
        }
        if (visit != NULL) {
            subproblem_cycle(search->problem, used);
            TRY(trace_cycle(graph, used, scratch, &cycle, search->watch->error));
            if (!visit(context, &cycle)) {
                return THREADING_OK;
            }
            TRY(watch_spend(search->watch, 4 * (int64_t)cycle.count));
        }
    }
}

threading_status hamilton_list(const Graph *graph, const Options *options, Arena *scratch,
                               CycleVisitor *visit, void *context, int64_t *count, Error *error)
{
    *count = 0;
    ArenaMark mark = arena_mark(scratch);
    Watch watch = watch_start(options, error);
    Subproblem problem;
    Error cause = {""};
    threading_status status = screen_graph(graph, NULL, options, scratch, &problem, &cause);
    if (status != THREADING_OK) {
        return status == THREADING_INFEASIBLE ? THREADING_OK : FAIL(error, status, "%s", cause.message);
    }
    Search search;
    TRY(search_start(&search, &problem, EVERY_CYCLE, &watch, scratch));
    status = visit_cycles(&search, scratch, visit, context);
    *count = watch.cycles;
    arena_release(scratch, mark);
    return status;
}
