/* Disjoint sets (union-find) in one array: an entry is its parent, or minus the size of its set at a root. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "core/arena.h"

/* Returns `count` sets of one item each, or NULL when memory is short. */
int32_t *sets_new(Arena *arena, int32_t count);

static inline int32_t sets_find(int32_t *sets, int32_t item)
{
    while (sets[item] >= 0) {
        int32_t parent = sets[item];
        if (sets[parent] < 0) {
            return parent;
        }
        item = sets[item] = sets[parent];
    }
    return item;
}

/* Returns false if the two were in one set already. */
static inline bool sets_join(int32_t *sets, int32_t a, int32_t b)
{
    a = sets_find(sets, a);
    b = sets_find(sets, b);
    if (a == b) {
        return false;
    }
    int32_t larger = sets[a] <= sets[b] ? a : b;
    int32_t smaller = a + b - larger;
    sets[larger] += sets[smaller];
    sets[smaller] = larger;
    return true;
}
