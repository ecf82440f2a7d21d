/* Matches the sides of faces with tubes, and with each other. */
#pragma once

#include "core/arena.h"
#include "core/graph.h"

/* Pairs of junctions, in order of appearance and without regard to direction. */
typedef struct {
    int32_t *lower, *higher;
    int32_t count;
} Sides;

/* Makes room for `capacity` sides, and starts with none. */
threading_status sides_new(size_t capacity, Arena *arena, Sides *sides);

static inline void sides_add(Sides *sides, int32_t a, int32_t b)
{
    sides->lower[sides->count] = a < b ? a : b;
    sides->higher[sides->count++] = a < b ? b : a;
}

/*
 * Gives each side the first side that joins the same two junctions, which may be itself. Linear time.
 * The answer takes the place of `higher`.
 */
threading_status sides_find_first(Sides *sides, int32_t junction_count, Arena *arena, int32_t **first);

/*
 * Lists the tubes and then, for each of `graph->corners`, the side from that corner to the next in its face.
 * `first` is as sides_find_first() gives it, so a side lies on a tube if its entry is below `tube_count`.
 */
threading_status faces_match_sides(const Graph *graph, int32_t junction_count, Arena *arena, int32_t **first);
