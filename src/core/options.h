/* The solvers' settings, which threading/options.h describes. */
#pragma once

#include <stddef.h>

#include "core/memory_limit.h"
#include "threading/options.h"

typedef struct threading_options {
    int32_t max_passes;
    int32_t start;
    threading_method method;
    bool perfect, split, stop_beads, low_friction;
    MemoryLimit memory;
    double time_limit;
    threading_progress *progress;
    void *progress_context;
    threading_cancel *cancel;
    void *cancel_context;

    threading_objective objective;
    double within; /* percent above the shortest length that least turning may use; INFINITY for any */
    bool exactly_double;
    double effort; /* of a search, as a multiple of the default; 0 stands for 1 */

    int32_t needles;   /* of a plan: 1 or 2; 0 stands for 1 */
    int32_t max_loose; /* 0: the model's ring size */
    bool keeps_shortest;
    double string_length; /* of the longest piece; 0 for one piece */
} Options;

extern const Options default_options;

static inline const Options *options_or_default(const Options *options)
{
    return options == NULL ? &default_options : options;
}

/* Refuses with THREADING_INVALID a value that the setters, which cannot fail, have let in. */
threading_status check_options(const Options *options, Error *error);

/* Long work calls this now and then, and passes THREADING_CANCELLED up. It needs no message. */
static inline threading_status check_cancelled(const Options *options)
{
    return options->cancel != NULL && options->cancel(options->cancel_context) ? THREADING_CANCELLED
                                                                               : THREADING_OK;
}

/* What a public function asks before it starts work. `options` may be NULL. */
static inline threading_status check_start(const Options *options, Error *error)
{
    TRY(check_options(options_or_default(options), error));
    return error_finish(error, check_cancelled(options_or_default(options)));
}

static inline void report_phase(const Options *options, const char *phase)
{
    if (options->progress != NULL) {
        options->progress(options->progress_context, phase);
    }
}

static inline threading_status check_memory(const Options *options, double bytes, const char *work,
                                            const char *advice, Error *error)
{
    return memory_check(&options->memory, bytes, work, advice, error);
}
