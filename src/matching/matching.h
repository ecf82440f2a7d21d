/* Matchings in general graphs, by LEMON. Parallel edges are allowed; loops are not. */
#pragma once

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "threading/status.h"

/* LEMON numbers arcs and blossoms with an int. */
enum {
    MATCH_MAX_SIZE = 1000000000
};

typedef struct {
    int32_t u, v;
    int64_t cost;
} MatchEdge;

typedef struct {
    int32_t vertex_count, edge_count;
    const MatchEdge *edges;
} MatchGraph;

/*
 * Finds a perfect matching of least cost, and stores each vertex's edge in `matched`. Costs may be negative,
 * and are within the range of core/costs.h. Returns THREADING_INFEASIBLE or THREADING_NO_MEMORY otherwise.
 */
threading_status match_cheapest(const MatchGraph *graph, int32_t *matched);

/*
 * A cheapest fractional perfect matching. Following `edge` from vertex to vertex gives single edges and odd
 * cycles; here alone a loop is allowed, as a cycle of one. For every edge, prices[u] + prices[v] <= 2 cost,
 * with equality for those in `edge`.
 */
typedef struct {
    const int32_t *edge;
    const int64_t *prices;
} MatchStart;

/* The vertices whose `position` is from `begin` up to, but not including, `end`. */
typedef struct {
    int32_t begin, end;
    int64_t value;
} Blossom;

/*
 * For every edge, prices[u] + prices[v] - (the values of the blossoms that hold both) <= 4 cost, with
 * equality for those in the matching. The caller makes room for a price, a position and two blossoms a
 * vertex.
 */
typedef struct {
    int64_t *prices;
    int32_t *position;
    Blossom *blossoms; /* only those of positive value */
    int32_t blossom_count;
} MatchDuals;

/* As match_cheapest(), but carries on from `start`, and gives the duals that prove the answer. */
threading_status match_priced(const MatchGraph *graph, const MatchStart *start, int32_t *matched,
                              MatchDuals *duals);

/*
 * Grows the matching in `matched` (each vertex's edge, or -1) until it is perfect, ignoring the costs.
 * Returns THREADING_INFEASIBLE, leaving a largest matching, if the graph has no perfect one.
 */
threading_status match_all(const MatchGraph *graph, int32_t *matched);

/* The bytes that matching a graph of this size takes, its edge list included. */
double match_memory(double vertex_count, double edge_count);

#ifdef __cplusplus
}
#endif
