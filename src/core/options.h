/* The solvers' settings, which threading/options.h describes. */
#pragma once

#include <stddef.h>

#include "core/error.h"
#include "threading/options.h"

typedef struct threading_options {
    int32_t max_passes;
    int32_t start;
    threading_method method;
    bool perfect, split, stop_beads, low_friction;
    uint64_t max_memory;
    double time_limit;
    threading_progress *progress;
    void *progress_context;

    /* Hears each estimate that check_memory() passes, and may wait until other solves leave room for it. */
    void (*await_memory)(void *context, double bytes);
    void *memory_context;
} Options;

extern const Options default_options;

static inline const Options *options_or_default(const Options *options)
{
    return options == NULL ? &default_options : options;
}

static inline void report_phase(const Options *options, const char *phase)
{
    if (options->progress != NULL) {
        options->progress(options->progress_context, phase);
    }
}

/*
 * Refuses `work` ("the gadget graph") with THREADING_LIMIT if it needs more than `max_memory`.
 * `advice` ("use --method auto") is what would help besides a higher limit, or NULL.
 */
threading_status check_memory(const Options *options, double bytes, const char *work, const char *advice,
                              Error *error);
