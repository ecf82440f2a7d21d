/* A threading as someone has written it down, before any check. A zeroed GivenWalk is empty. */
#pragma once

#include <stdint.h>
#include <stdlib.h>

#include "core/list.h"

/* Runs of numbers, one after another. */
typedef struct {
    LIST(int32_t) items;
    LIST(int32_t) ends; /* by run: the index in `items` after its last */
} Runs;

/* Either may be empty. Where neither is, each string has a run in both. */
typedef struct {
    Runs walks;  /* of junctions */
    Runs routes; /* of steps */
} GivenWalk;

static inline int32_t run_start(const Runs *runs, size_t run)
{
    return run == 0 ? 0 : runs->ends.items[run - 1];
}

/* Ends the current run, unless it is empty. */
static inline threading_status end_run(Runs *runs)
{
    int32_t end = (int32_t)runs->items.count;
    return end == run_start(runs, runs->ends.count) ? THREADING_OK : LIST_PUSH(&runs->ends, end);
}

static inline void given_walk_free(GivenWalk *given)
{
    free(given->walks.items.items);
    free(given->walks.ends.items);
    free(given->routes.items.items);
    free(given->routes.ends.items);
}
