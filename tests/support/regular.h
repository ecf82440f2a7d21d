/* Seeded random multigraphs of bounded degree. Junctions are named by their numbers. */
#pragma once

#include "core/graph.h"
#include "core/random.h"

/* Empties `graph`, and gives it junctions but no tubes. */
void graph_with_junctions(Graph *graph, int32_t count);

/*
 * Pairs at random the ends of `count` junctions that have `least` to `most` each, which may give loops and
 * parallel tubes. Lengths are whole, from 0 to `longest`; or all 1 if that is 0.
 */
void random_multigraph(Graph *graph, Random *random, int32_t count, int32_t least, int32_t most,
                       int32_t longest);
