/* One owner for a job's memory, so that error paths have nothing to free. A zeroed Arena is empty. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "core/error.h"

typedef struct ArenaBlock ArenaBlock;

typedef struct Arena {
    ArenaBlock *top;
    ArenaBlock *spare; /* kept from a release, so that a sweep of small graphs never calls malloc */
    size_t used;       /* bytes of `top` */
    bool failed;       /* some allocation has failed since the last reset */
} Arena;

typedef struct {
    ArenaBlock *top;
    size_t used;
} ArenaMark;

/* Both return NULL, and set `failed`, when memory is short. A count of 0 is fine. */
void *arena_alloc(Arena *arena, size_t count, size_t size);
void *arena_alloc_zeroed(Arena *arena, size_t count, size_t size);

#define NEW(arena, type, count) ((type *)arena_alloc((arena), (size_t)(count), sizeof(type)))
#define NEW_ZEROED(arena, type, count) ((type *)arena_alloc_zeroed((arena), (size_t)(count), sizeof(type)))

/* Checks a run of allocations at once: `TRY(arena_status(arena));` */
static inline threading_status arena_status(const Arena *arena)
{
    return arena->failed ? THREADING_NO_MEMORY : THREADING_OK;
}

/* Frees all that was allocated since the mark. Allocate results first, then mark, then scratch. */
ArenaMark arena_mark(const Arena *arena);
void arena_release(Arena *arena, ArenaMark mark);

/* Empties the arena for the next job, keeping one small block. */
void arena_reset(Arena *arena);

void arena_free(Arena *arena);
