/* Shortest threadings (Demaine, Kirkpatrick and Lin, "Graph Threading"). */
#pragma once

#include "core/arena.h"
#include "core/graph.h"
#include "core/options.h"

/*
 * Closed walks. String s takes the steps from steps[first[s]] to steps[first[s + 1] - 1]; see core/graph.h.
 */
typedef struct {
    int32_t count;
    int32_t *first;
    int32_t *steps;
} Strings;

typedef struct {
    int32_t junction_count; /* those that a tube touches */
    int32_t *passes;        /* by tube */
    int32_t pass_count, max_passes;
    int32_t passes_lower_bound; /* 2m - n + the number of London junctions */
    bool perfect;
    double length;
    double turning; /* in degrees, or NAN without coordinates */
    Strings strings;
    double *string_lengths;
} Threading;

/* Finds a shortest threading, and verifies it. The answer lives in `arena`. */
threading_status solve_graph(const Graph *graph, const Options *options, Arena *arena, Threading *threading,
                             Error *error);

/*
 * Makes a threading with the given passes in each tube (Theorem 2), or names the condition that they break.
 */
threading_status solve_from_passes(const Graph *graph, const int32_t *passes, const Options *options,
                                   Arena *arena, Threading *threading, Error *error);
