#include "cli/batch/ordered_output.h"

#include <stdlib.h>

#include "cli/console.h"

threading_status ordered_init(OrderedOutput *ordered, int32_t size)
{
    *ordered = (OrderedOutput){.chunks = aligned_alloc(alignof(Chunk), size * sizeof(Chunk)),
                               .size = size,
                               .lock = PTHREAD_MUTEX_INITIALIZER,
                               .changed = PTHREAD_COND_INITIALIZER};
    if (ordered->chunks == NULL) {
        return THREADING_NO_MEMORY;
    }
    memset(ordered->chunks, 0, size * sizeof(Chunk));
    return THREADING_OK;
}

void ordered_free(OrderedOutput *ordered)
{
    for (int32_t i = 0; ordered->chunks != NULL && i < ordered->size; i++) {
        yield_free(&ordered->chunks[i].yield);
    }
    free(ordered->chunks);
}

Chunk *ordered_claim(OrderedOutput *ordered, int64_t number)
{
    pthread_mutex_lock(&ordered->lock);
    while (ordered->sent_count + ordered->size <= number) {
        pthread_cond_wait(&ordered->changed, &ordered->lock);
    }
    pthread_mutex_unlock(&ordered->lock);
    Chunk *chunk = &ordered->chunks[number % ordered->size];
    chunk->number = number;
    chunk->yield.counts = (StatusCounts){0};
    return chunk;
}

void ordered_hand_in(OrderedOutput *ordered, Chunk *chunk)
{
    pthread_mutex_lock(&ordered->lock);
    chunk->is_done = true;
    while (chunk->is_done && ordered_is_turn_of(ordered, chunk)) {
        /* No other thread can have the turn, so the lock is left to them during the write. */
        pthread_mutex_unlock(&ordered->lock);
        yield_send(&chunk->yield);
        if (chunk->yield.results.capacity > 2 * (size_t)CHUNK_RESULT_BYTES) {
            yield_free(&chunk->yield);
        }
        pthread_mutex_lock(&ordered->lock);
        counts_add(&ordered->counts, &chunk->yield.counts);
        progress_set_count(ordered->counts.graphs);
        chunk->is_done = false;
        chunk = &ordered->chunks[++ordered->sent_count % ordered->size];
        pthread_cond_broadcast(&ordered->changed);
    }
    pthread_mutex_unlock(&ordered->lock);
}
