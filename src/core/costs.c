#include "core/costs.h"

#include <math.h>

threading_status costs_from_lengths(const double *lengths, int32_t count, Arena *arena, int64_t **costs,
                                    Error *error)
{
    double sum = 0;
    for (int32_t i = 0; i < count; i++) {
        sum += lengths[i];
    }
    if (!(sum < 1e299)) {
        return FAIL(error, THREADING_LIMIT, "the lengths add up to more than 1e299; use a larger unit");
    }
    *costs = NEW(arena, int64_t, count);
    TRY(arena_status(arena));
    int exponent = 0;
    (void)frexp(sum, &exponent);
    /* In two steps, since the whole factor overflows for the tiniest lengths. */
    int shift = COST_BITS - 1 - exponent;
    double first = ldexp(1, shift / 2);
    double second = ldexp(1, shift - shift / 2);
    for (int32_t i = 0; i < count; i++) {
        (*costs)[i] = llrint(lengths[i] * first * second);
    }
    return THREADING_OK;
}
