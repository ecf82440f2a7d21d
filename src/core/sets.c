#include "core/sets.h"

int32_t *sets_new(Arena *arena, int32_t count)
{
    int32_t *sets = NEW(arena, int32_t, count);
    return sets == NULL ? NULL : memset(sets, 0xFF, (size_t)count * sizeof *sets);
}
