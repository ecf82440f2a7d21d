/* The junctions are the first vertices, and the tubes the first edges. A use of a tube is an extra pass. */
#include "solve/passes/demands.h"

#include "core/least.h"
#include "matching/matcher.h"
#include "solve/passes/u_turn_radius.h"
#include "solve/passes/u_turns.h"

static int32_t add_vertex(MatchProblem *problem)
{
    problem->demands[problem->vertex_count] = 0;
    return problem->vertex_count++;
}

static void add_edge(MatchProblem *problem, Port from, Port to, int32_t capacity)
{
    problem->edges[problem->edge_count++] = (MatchEdge){{from, to}, capacity, 0};
}

/* The passes that reach `a` and `b` pair off with each other, or go on to `both`. */
static void add_fork(MatchProblem *problem, int32_t a, int32_t b, int32_t both)
{
    add_edge(problem, negative_port(a), negative_port(b), MATCH_UNLIMITED);
    add_edge(problem, negative_port(a), positive_port(both), MATCH_UNLIMITED);
    add_edge(problem, negative_port(b), positive_port(both), MATCH_UNLIMITED);
}

/*
 * Passes beyond a junction's tokens pair off, by a loop that takes two away. A guarded end must not pair with
 * itself, so it gets a vertex of its own, and a tree of forks bundles those. The bundle takes tokens, or
 * pairs with the other ends.
 */
static void add_junction(const Network *network, const bool *is_guarded, int32_t junction,
                         MatchProblem *problem)
{
    int32_t bundle = problem->vertex_count;
    FOR_ENDS_AT (end, network, junction) {
        if (is_guarded[end]) {
            problem->edges[end / 2].ports[end % 2] = positive_port(add_vertex(problem));
        }
    }
    bool all_are_guarded = problem->vertex_count - bundle == network_degree(network, junction);
    for (; bundle + 1 < problem->vertex_count; bundle += 2) {
        bool is_last = all_are_guarded && bundle + 2 == problem->vertex_count;
        add_fork(problem, bundle, bundle + 1, is_last ? junction : add_vertex(problem));
    }
    if (bundle < problem->vertex_count) {
        add_edge(problem, negative_port(bundle), positive_port(junction), network_tokens(network, junction));
        add_edge(problem, negative_port(bundle), negative_port(junction), MATCH_UNLIMITED);
    }
    if (!all_are_guarded) {
        add_edge(problem, negative_port(junction), negative_port(junction), MATCH_UNLIMITED);
    }
}

/* The string comes back over a bridge, so one extra pass there is settled before the matching. */
static threading_status settle_bridges(const Network *network, MatchProblem *problem)
{
    for (int32_t tube = 0; tube < network->tube_count; tube++) {
        MatchEdge *edge = &problem->edges[tube];
        if (network->is_bridge[tube]) {
            if (edge->capacity-- == 0) {
                return THREADING_INFEASIBLE;
            }
            problem->demands[port_vertex(edge->ports[0])]--;
            problem->demands[port_vertex(edge->ports[1])]--;
        }
    }
    return THREADING_OK;
}

static int32_t count_guards(const Network *network, const bool *is_guarded)
{
    int32_t count = 0;
    for (int32_t end = 0; end < 2 * network->tube_count; end++) {
        count += is_guarded[end];
    }
    return count;
}

static threading_status build_problem(const Network *network, const bool *is_guarded, const Workspace *work,
                                      MatchProblem *problem)
{
    int32_t guard_count = is_guarded == NULL ? 0 : count_guards(network, is_guarded);
    int32_t most_vertices = network->junction_count + 2 * guard_count;
    int32_t most_edges = network->tube_count + network->junction_count + 3 * guard_count;
    TRY(match_check_size(most_vertices, most_edges, "matching the tokens", work->options, work->error));
    *problem =
        (MatchProblem){network->junction_count, network->tube_count, NEW(work->arena, int32_t, most_vertices),
                       NEW(work->arena, MatchEdge, most_edges)};
    TRY(arena_status(work->arena));
    for (int32_t tube = 0; tube < network->tube_count; tube++) {
        problem->edges[tube] =
            (MatchEdge){{positive_port(network->ends[2 * tube]), positive_port(network->ends[2 * tube + 1])},
                        least(network->caps[tube] - 1, MATCH_UNLIMITED),
                        network->costs[tube]};
    }
    for (int32_t junction = 0; junction < network->junction_count; junction++) {
        problem->demands[junction] = network_tokens(network, junction);
        if (is_guarded != NULL) {
            add_junction(network, is_guarded, junction, problem);
        }
    }
    return settle_bridges(network, problem);
}

threading_status demands_match(const Network *network, const bool *is_guarded, const Workspace *work,
                               int32_t *extra)
{
    report_phase(work->options, "matching tokens");
    ArenaMark mark = arena_mark(work->arena);
    MatchProblem problem;
    TRY(build_problem(network, is_guarded, work, &problem));
    int32_t *uses = NEW(work->arena, int32_t, problem.edge_count);
    TRY(arena_status(work->arena));
    TRY(match_cheapest(&problem, work->options, work->arena, uses, work->error));
    for (int32_t tube = 0; tube < network->tube_count; tube++) {
        extra[tube] = uses[tube] + network->is_bridge[tube];
    }
    arena_release(work->arena, mark);
    return THREADING_OK;
}

/* Low caps fill the closed walks that the radius counts on, and keep the guards few anyway. */
static bool radius_may_help(const Network *network, const bool *is_guarded)
{
    enum {
        LOW_CAP = 8,
        TUBES_A_GUARD = 4
    };
    int32_t highest_cap = 0;
    for (int32_t tube = 0; tube < network->tube_count; tube++) {
        highest_cap = greatest(highest_cap, network->caps[tube]);
    }
    return highest_cap > LOW_CAP && count_guards(network, is_guarded) > network->tube_count / TUBES_A_GUARD;
}

/*
 * A guard only forbids, so an answer with fewer guards is cheapest if it happens to make no U-turn. The first
 * try leaves out the ends where a U-turn can only tie, which among equal lengths are most.
 */
threading_status demands_cheapest(const Network *network, const Workspace *work, int32_t *extra)
{
    bool *is_guarded = NEW(work->arena, bool, 2 * network->tube_count);
    TRY(u_turns_find(network, work->arena, is_guarded));
    int32_t guard_count = -1;
    for (int32_t attempt = 0; attempt < 2 && radius_may_help(network, is_guarded); attempt++) {
        TRY(u_turns_keep_near(network, attempt == 1, work->arena, is_guarded));
        if (count_guards(network, is_guarded) > guard_count) {
            guard_count = count_guards(network, is_guarded);
            TRY(demands_match(network, is_guarded, work, extra));
            if (!makes_u_turn(network, extra)) {
                return THREADING_OK;
            }
        }
        TRY(u_turns_find(network, work->arena, is_guarded));
    }
    return demands_match(network, is_guarded, work, extra);
}
