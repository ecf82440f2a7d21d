#include "core/sides.h"

#include "core/incidence.h"

threading_status sides_new(size_t capacity, Arena *arena, Sides *sides)
{
    *sides = (Sides){.lower = NEW(arena, int32_t, capacity), .higher = NEW(arena, int32_t, capacity)};
    return arena_status(arena);
}

threading_status sides_find_first(Sides *sides, int32_t junction_count, Arena *arena, int32_t **first)
{
    *first = sides->higher;
    ArenaMark mark = arena_mark(arena);
    int32_t *side_to = NEW(arena, int32_t, junction_count); /* the latest first side to each junction */
    TRY(arena_status(arena));
    memset(side_to, 0xFF, (size_t)junction_count * sizeof *side_to);
    Incidence by_lower;
    TRY(incidence_build(junction_count, sides->lower, sides->count, arena, &by_lower));
    for (int32_t i = 0; i < sides->count; i++) {
        int32_t side = by_lower.ends[i];
        int32_t *earlier = &side_to[sides->higher[side]];
        if (*earlier < 0 || sides->lower[*earlier] != sides->lower[side]) {
            *earlier = side;
        }
        (*first)[side] = *earlier;
    }
    arena_release(arena, mark);
    return THREADING_OK;
}

threading_status faces_match_sides(const Graph *graph, int32_t junction_count, Arena *arena, int32_t **first)
{
    Sides sides;
    TRY(sides_new((size_t)graph->tube_count + graph->corners.count, arena, &sides));
    for (int32_t tube = 0; tube < graph->tube_count; tube++) {
        sides_add(&sides, graph->ends[2 * tube], graph->ends[2 * tube + 1]);
    }
    for (int32_t face = 0; face < graph->face_count; face++) {
        int32_t count = 0;
        const int32_t *corners = face_corners(graph, face, &count);
        for (int32_t i = 0; i < count; i++) {
            sides_add(&sides, corners[i], corners[i + 1 < count ? i + 1 : 0]);
        }
    }
    return sides_find_first(&sides, junction_count, arena, first);
}
