/* Seeded random numbers (SplitMix64), the same on every machine. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* Scrambles all 64 bits, so it serves as a hash too. */
static inline uint64_t scramble(uint64_t bits)
{
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

static inline uint64_t random_bits(Random *random)
{
    return scramble(random->state += 0x9E3779B97F4A7C15U);
}

/* From 0 to `bound` - 1. */
static inline int32_t random_below(Random *random, int32_t bound)
{
    return (int32_t)(((random_bits(random) >> 32) * (uint64_t)bound) >> 32);
}

/* From 0 up to, but not including, 1. */
static inline double random_fraction(Random *random)
{
    return (double)(random_bits(random) >> 11) * 0x1p-53;
}
