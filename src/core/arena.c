#include "core/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct ArenaBlock {
    ArenaBlock *below;
    size_t size;
    alignas(max_align_t) char bytes[];
};

/* Under AddressSanitizer each allocation is a block of its own, so that overruns are seen. */
#ifndef __has_feature
#define __has_feature(name) 0 /* NOLINT(bugprone-reserved-identifier): clang's name, absent from GCC */
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
static const size_t block_size = 0;
#else
static const size_t block_size = 1 << 14;
#endif

static bool push_block(Arena *arena, size_t bytes)
{
    ArenaBlock *block = arena->spare;
    if (block != NULL && bytes <= block->size) {
        arena->spare = NULL;
    } else {
        size_t size = bytes > block_size ? bytes : block_size;
        block = malloc(sizeof *block + size);
        if (block == NULL) {
            return false;
        }
        block->size = size;
    }
    block->below = arena->top;
    arena->top = block;
    return true;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2) {
        arena->failed = true;
        return NULL;
    }
    size_t start = (arena->used + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (arena->top == NULL || start + bytes > arena->top->size) {
        if (!push_block(arena, bytes)) {
            arena->failed = true;
            return NULL;
        }
        start = 0;
    }
    arena->used = start + bytes;
    return arena->top->bytes + start;
}

void *arena_alloc_zeroed(Arena *arena, size_t count, size_t size)
{
    void *memory = arena_alloc(arena, count, size);
    return memory == NULL ? NULL : memset(memory, 0, count * size);
}

ArenaMark arena_mark(const Arena *arena)
{
    return (ArenaMark){arena->top, arena->used};
}

void arena_release(Arena *arena, ArenaMark mark)
{
    while (arena->top != mark.top) {
        ArenaBlock *block = arena->top;
        arena->top = block->below;
        if (arena->spare == NULL && block->size == block_size) {
            arena->spare = block;
        } else {
            free(block);
        }
    }
    arena->used = mark.used;
}

void arena_reset(Arena *arena)
{
    arena_release(arena, (ArenaMark){0});
    arena->failed = false;
}

void arena_free(Arena *arena)
{
    arena_reset(arena);
    free(arena->spare);
    arena->spare = NULL;
}
