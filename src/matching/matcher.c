/*
 * The order of the searches. Most demands are met close by, so each root first searches alone, which keeps
 * the heap small and the memory warm. The rest then search together, and meet half way. A tree that grows too
 * large gives up for the round, and a hub joins none until late, so that neither is scanned again for every
 * path.
 */
#include "matching/matcher.h"

#include "core/least.h"
#include "matching/forest.h"

enum {
    FIRST_EFFORT = 30,
    MOST_EFFORT_ALONE = 8000,
    EFFORT_AN_EDGE_ALONE = 8, /* in one round */
    HUB_TO_MEAN_DEGREE = 4,
    EFFORT_A_HUB_END = 256, /* that trees must be allowed before a hub joins them */
    EVENTS_A_POLL = 1 << 14,
    FIRST_EVENTS = 256,
    BYTES_A_VERTEX = 200,
    BYTES_AN_EDGE = 100
};

/* A node is as large as a cache line. */
static Node *on_cache_line(void *memory)
{
    return memory == NULL ? NULL : (Node *)((char *)memory + -(uintptr_t)memory % sizeof(Node));
}

static threading_status forest_new(const MatchProblem *problem, Arena *arena, Forest *forest)
{
    int32_t count = problem->vertex_count;
    int32_t most_nodes = 3 * count; /* each ring has a vertex, or two blossoms */
    *forest = (Forest){.vertex_count = count,
                       .edge_count = problem->edge_count,
                       .edges = NEW(arena, Edge, problem->edge_count),
                       .first_end = NEW(arena, int32_t, count + 1),
                       .ends = NEW(arena, End, 2 * problem->edge_count),
                       .nodes = on_cache_line(NEW(arena, Node, most_nodes + 1)),
                       .blossoms = NEW(arena, Blossom, most_nodes - count),
                       .node_count = count,
                       .unused_node = NO_NODE,
                       .tight = {NEW(arena, int32_t, problem->edge_count), problem->edge_count, 0, 0},
                       .waiting = {{NEW(arena, int32_t, most_nodes), most_nodes, 0, 0},
                                   {NEW(arena, int32_t, most_nodes), most_nodes, 0, 0}},
                       .events = {NEW(arena, HeapEntry, FIRST_EVENTS), 0},
                       .cursors = NEW(arena, Cursor, count),
                       .event_capacity = FIRST_EVENTS,
                       .effort = {.of_tree = NEW(arena, int64_t, count), .most = FIRST_EFFORT},
                       .ring = NEW(arena, int32_t, count),
                       .links = NEW(arena, Move, count),
                       .arena = arena};
    return arena_status(arena);
}

/* Starts with no uses, and each price at half the cheapest edge that could meet the demand. */
static void forest_fill(const MatchProblem *problem, Forest *forest)
{
    Node *nodes = forest->nodes;
    for (int32_t vertex = 0; vertex < problem->vertex_count; vertex++) {
        nodes[vertex] = (Node){.dual = NEVER, .top = vertex, .shortfall = problem->demands[vertex]};
    }
    for (int32_t i = 0; i < problem->edge_count; i++) {
        const MatchEdge *edge = &problem->edges[i];
        forest->edges[i] =
            (Edge){2 * edge->cost, NEVER, {edge->ports[0], edge->ports[1]}, {edge->capacity, 0}};
        for (int32_t side = 0; side < 2; side++) {
            Node *node = &nodes[port_vertex(edge->ports[side])];
            node->degree++;
            if (port_sign(edge->ports[side]) > 0 && edge->cost < node->dual) {
                node->dual = edge->cost;
            }
        }
    }
    int32_t end_count = 0;
    for (int32_t vertex = 0; vertex < problem->vertex_count; vertex++) {
        Node *node = &nodes[vertex];
        node->dual = node->dual == NEVER || node->shortfall <= 0 ? 0 : node->dual;
        if (node->degree > SCAN_PIECE) {
            forest->cursors[vertex] = (Cursor){0, 0};
        }
        forest->first_end[vertex] = end_count += node->degree;
    }
    forest->first_end[problem->vertex_count] = end_count;
    for (int32_t end = end_count - 1; end >= 0; end--) {
        const Port *ports = problem->edges[end / 2].ports;
        forest->ends[--forest->first_end[port_vertex(ports[end % 2])]] =
            (End){end / 2, port_vertex(ports[1 - end % 2])};
    }
}

/* Runs until no tree is left. */
static threading_status search(Forest *forest, const Options *options)
{
    while (forest->tree_count > 0) {
        if (forest->until_poll == 0) {
            forest->until_poll = EVENTS_A_POLL;
            TRY(check_cancelled(options));
        }
        bool can_go_on = events_run(forest);
        TRY(arena_status(forest->arena));
        if (!can_go_on) {
            return THREADING_INFEASIBLE;
        }
    }
    events_clear(forest);
    return THREADING_OK;
}

static int32_t count_roots(const Forest *forest)
{
    int32_t count = 0;
    for (int32_t vertex = 0; vertex < forest->vertex_count; vertex++) {
        int32_t top = forest->nodes[vertex].top;
        count +=
            forest->nodes[vertex].shortfall != 0 && (top == vertex || forest->nodes[top].base == NO_MOVE);
    }
    return count;
}

static threading_status meet_demands(Forest *forest, const Options *options)
{
    Effort *effort = &forest->effort;
    int64_t mean_degree = 1 + 2 * forest->edge_count / greatest(forest->vertex_count, 1);
    bool alone = true;
    for (int32_t roots = 0; (roots = count_roots(forest)) > 0; trees_raise_effort(forest)) {
        effort->most = greatest(effort->most, 4 * (int64_t)forest->edge_count / roots / roots);
        int64_t allowance = effort->total + EFFORT_AN_EDGE_ALONE * (int64_t)forest->edge_count;
        forest->hub_degree = greatest(effort->most / EFFORT_A_HUB_END, HUB_TO_MEAN_DEGREE * mean_degree);
        for (int32_t vertex = 0; vertex < forest->vertex_count; vertex++) {
            if (forest->nodes[vertex].shortfall != 0) {
                alone = alone && effort->most <= MOST_EFFORT_ALONE && effort->total <= allowance;
                tree_plant(forest, vertex);
                TRY(alone ? search(forest, options) : THREADING_OK);
            }
        }
        TRY(search(forest, options));
    }
    return THREADING_OK;
}

/* The rates at which the duals would go on changing for ever. */
static void list_rates(Forest *forest, MatchProof *proof)
{
    for (int32_t vertex = 0; vertex < forest->vertex_count; vertex++) {
        int32_t top = forest->nodes[vertex].top;
        Node *node = &forest->nodes[top];
        proof->prices[vertex] = top == vertex ? node->label : 0;
        if (top != vertex && node->label > 0) {
            if (!node->is_marked) {
                node->is_marked = true;
                node->tree = proof->set_count++;
                proof->sets[node->tree] = (OddSet){1, 0, node->base};
            }
            proof->least_set[vertex] = node->tree;
        }
    }
}

threading_status match_with_proof(const MatchProblem *problem, const Options *options, Arena *arena,
                                  int32_t *uses, MatchProof *proof)
{
    int32_t count = problem->vertex_count;
    *proof = (MatchProof){NEW(arena, int64_t, count), NEW_ZEROED(arena, int32_t, count),
                          NEW(arena, OddSet, 2 * count + 1), 1};
    ArenaMark mark = arena_mark(arena);
    Forest forest;
    TRY(forest_new(problem, arena, &forest));
    forest_fill(problem, &forest);
    TRY(forest_warm_up(&forest, options));
    threading_status status = meet_demands(&forest, options);
    if (status == THREADING_INFEASIBLE) {
        list_rates(&forest, proof);
    } else if (status == THREADING_OK) {
        blossoms_unfold(&forest, proof);
        for (int32_t vertex = 0; vertex < count; vertex++) {
            proof->prices[vertex] = forest.nodes[vertex].dual;
        }
    }
    for (int32_t edge = 0; edge < problem->edge_count; edge++) {
        uses[edge] = forest.edges[edge].room[1];
    }
    arena_release(arena, mark);
    return status;
}

threading_status match_cheapest(const MatchProblem *problem, const Options *options, Arena *scratch,
                                int32_t *uses, Error *error)
{
    ArenaMark mark = arena_mark(scratch);
    MatchProof proof;
    threading_status status = match_with_proof(problem, options, scratch, uses, &proof);
    threading_status check = status == THREADING_OK ? proof_check_cheapest(problem, uses, &proof, scratch)
                             : status == THREADING_INFEASIBLE
                                 ? proof_check_infeasible(problem, uses, &proof, scratch)
                                 : THREADING_OK;
    arena_release(scratch, mark);
    if (check == THREADING_INTERNAL) {
        return FAIL(error, check, "internal error, please report it: the matching failed its own proof");
    }
    return check == THREADING_OK ? status : check;
}

threading_status match_check_size(double vertex_count, double edge_count, const char *work,
                                  const Options *options, Error *error)
{
    TRY(check_memory(options, BYTES_A_VERTEX * vertex_count + BYTES_AN_EDGE * edge_count, work, NULL, error));
    if (vertex_count > MATCH_MAX_SIZE || edge_count > MATCH_MAX_SIZE) {
        return FAIL(error, THREADING_LIMIT, "%s has %.0f edges, and the limit is %d", work, edge_count,
                    MATCH_MAX_SIZE);
    }
    return THREADING_OK;
}
