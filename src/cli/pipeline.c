/*
 * Every worker does the same: it takes the next chunk of records from the feed, answers them, and hands the
 * chunk in. Chunks sit in a ring, which bounds memory, and whoever hands in the oldest sends all that are
 * ready, which keeps the order. The calling thread is the first worker; others start only when there is work.
 */
#include "cli/pipeline.h"

#include <pthread.h>
#include <stdalign.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "cli/console.h"
#include "cli/machine.h"
#include "cli/workshop.h"

enum {
    MAX_THREADS = 256,
    SPARE_CHUNKS = 24,       /* beyond two a thread: how far the others may run ahead of a slow graph */
    CHUNK_ITEMS = 1024,      /* at most */
    CHUNK_BYTES = 1 << 16,   /* of input, after which a chunk takes no more */
    WAITING_BYTES = 1 << 19, /* of results, after which a chunk waits for its turn to send them */
    NEGLIGIBLE_SHARE = 8,    /* an eighth of a thread's share of memory needs no claim */
    CACHE_LINE = 64,
};

/* A chunk should be long enough to make locking cheap, and short enough to share the work evenly. */
static const double chunk_seconds = 0.002;

/* How long results may lie unsent while their chunk goes on. */
static const double patience_seconds = 0.05;

typedef struct {
    alignas(CACHE_LINE) int64_t number;
    int64_t first_index;
    Yield yield;
    bool is_done;
} Chunk;

typedef struct {
    const Command *command;
    Chunk *ring;
    int32_t ring_size, max_threads;

    pthread_mutex_t input_lock; /* guards this group, and is taken before `output_lock` */
    Feed feed;
    int64_t chunks_taken, items_taken;
    pthread_t helpers[MAX_THREADS];
    int32_t helper_count;

    pthread_mutex_t output_lock; /* guards this group, and `is_done` */
    pthread_cond_t changed;
    double memory_claimed;
    _Atomic int64_t chunks_sent;
    Tally tally;
} Pipeline;

typedef struct {
    Pipeline *pipeline;
    Workshop workshop;
    Chunk *chunk;
    Item items[CHUNK_ITEMS];
    Text bytes; /* of the items */
    int32_t item_count, appetite;
    double last_sent;
    double memory_claimed; /* for the graph in hand */
} Worker;

static void *work_as_helper(void *pipeline);

static void wait_until_sent(Pipeline *pipeline, int64_t chunk_count)
{
    if (pipeline->chunks_sent < chunk_count) {
        pthread_mutex_lock(&pipeline->output_lock);
        while (pipeline->chunks_sent < chunk_count) {
            pthread_cond_wait(&pipeline->changed, &pipeline->output_lock);
        }
        pthread_mutex_unlock(&pipeline->output_lock);
    }
}

/* Sends an unfinished chunk's results, if they are many, or if they are next and have waited long enough. */
static bool drain(void *context)
{
    Worker *worker = context;
    Chunk *chunk = worker->chunk;
    if (chunk->yield.results.size + chunk->yield.messages.size < WAITING_BYTES &&
        (worker->pipeline->chunks_sent < chunk->number ||
         machine_rough_clock() - worker->last_sent < patience_seconds)) {
        return false;
    }
    wait_until_sent(worker->pipeline, chunk->number);
    yield_send(&chunk->yield);
    worker->last_sent = machine_rough_clock();
    return true;
}

/*
 * Each graph may use all of --max-memory, so that no verdict depends on -j. Instead, large graphs that would
 * not fit side by side take turns. The oldest never waits, since the others may be waiting for it.
 */
static void claim_memory(void *context, double bytes)
{
    Worker *worker = context;
    Pipeline *pipeline = worker->pipeline;
    double limit = (double)settings.solver.max_memory;
    double more = bytes - worker->memory_claimed;
    if (more <= 0 || bytes * pipeline->max_threads * NEGLIGIBLE_SHARE <= limit) {
        return;
    }
    pthread_mutex_lock(&pipeline->output_lock);
    while (pipeline->memory_claimed + more > limit && pipeline->chunks_sent < worker->chunk->number) {
        pthread_cond_wait(&pipeline->changed, &pipeline->output_lock);
    }
    pipeline->memory_claimed += more;
    worker->memory_claimed = bytes;
    pthread_mutex_unlock(&pipeline->output_lock);
}

static void answer(Worker *worker, int64_t index)
{
    Pipeline *pipeline = worker->pipeline;
    workshop_answer(&worker->workshop, index, &worker->chunk->yield);
    if (worker->memory_claimed > 0) {
        pthread_mutex_lock(&pipeline->output_lock);
        pipeline->memory_claimed -= worker->memory_claimed;
        worker->memory_claimed = 0;
        pthread_cond_broadcast(&pipeline->changed);
        pthread_mutex_unlock(&pipeline->output_lock);
    }
}

static void hand_in(Pipeline *pipeline, Chunk *chunk)
{
    pthread_mutex_lock(&pipeline->output_lock);
    chunk->is_done = true;
    /* Only the oldest chunk's worker sends, so it can leave the lock to the others meanwhile. */
    while (chunk->is_done && chunk->number == pipeline->chunks_sent) {
        pthread_mutex_unlock(&pipeline->output_lock);
        yield_send(&chunk->yield);
        if (chunk->yield.results.capacity > 2 * (size_t)WAITING_BYTES) {
            yield_free(&chunk->yield);
        }
        pthread_mutex_lock(&pipeline->output_lock);
        tally_add(&pipeline->tally, &chunk->yield.tally);
        progress_set_count(pipeline->tally.graphs);
        chunk->is_done = false;
        chunk = &pipeline->ring[++pipeline->chunks_sent % pipeline->ring_size];
        pthread_cond_broadcast(&pipeline->changed);
    }
    pthread_mutex_unlock(&pipeline->output_lock);
}

/* The feed's bytes last only until its next item, so the worker keeps a copy. */
static void copy_items(Worker *worker)
{
    text_clear(&worker->bytes);
    worker->item_count = 0;
    while (worker->item_count < worker->appetite && worker->bytes.size < CHUNK_BYTES) {
        const Item *item = feed_take(&worker->pipeline->feed, worker->item_count == 0);
        if (item == NULL) {
            return;
        }
        Item *copy = &worker->items[worker->item_count++];
        *copy = *item;
        text_append(&worker->bytes, item->record.bytes, item->record.size);
        if (worker->bytes.failed) {
            copy->status = THREADING_NO_MEMORY;
            copy->record.size = 0;
            return;
        }
    }
}

/* Gives the items in hand their place in the order, and calls in one more worker if input is left. */
static void claim_chunk(Worker *worker)
{
    Pipeline *pipeline = worker->pipeline;
    int64_t number = pipeline->chunks_taken++;
    wait_until_sent(pipeline, number + 1 - pipeline->ring_size);
    Chunk *chunk = worker->chunk = &pipeline->ring[number % pipeline->ring_size];
    chunk->number = number;
    chunk->first_index = pipeline->items_taken;
    chunk->yield.tally = (Tally){0};
    pipeline->items_taken += worker->item_count;
    if (!feed_is_spent(&pipeline->feed) && pipeline->helper_count + 1 < pipeline->max_threads &&
        pthread_create(&pipeline->helpers[pipeline->helper_count], NULL, work_as_helper, pipeline) == 0) {
        pipeline->helper_count++;
    }
    worker->last_sent = machine_rough_clock();
}

static bool take_chunk(Worker *worker)
{
    pthread_mutex_lock(&worker->pipeline->input_lock);
    copy_items(worker);
    if (worker->item_count > 0) {
        claim_chunk(worker);
    }
    pthread_mutex_unlock(&worker->pipeline->input_lock);
    return worker->item_count > 0;
}

static void answer_chunk(Worker *worker)
{
    Workshop *workshop = &worker->workshop;
    /* Phases are worth showing only for graphs so slow that they come one to a chunk. */
    workshop->job.options.progress = worker->appetite == 1 ? progress_set_phase : NULL;
    size_t offset = 0;
    for (int32_t i = 0; i < worker->item_count; i++) {
        Item *item = &worker->items[i];
        item->record.bytes = text_string(&worker->bytes) + offset;
        offset += item->record.size;
        workshop_read(workshop, item);
        if (i + 1 == worker->item_count && worker->bytes.capacity > 4 * (size_t)CHUNK_BYTES) {
            text_free(&worker->bytes);
        }
        answer(worker, worker->chunk->first_index + i);
        if (i + 1 < worker->item_count) {
            drain(worker);
        }
    }
    report_phase(&workshop->job.options, "");
}

static void work(Worker *worker)
{
    while (take_chunk(worker)) {
        double start = machine_clock();
        answer_chunk(worker);
        double fitting = worker->item_count * chunk_seconds / fmax(machine_clock() - start, 1e-9);
        worker->appetite = (int32_t)fmax(1, fmin(fitting, fmin(2.0 * worker->appetite, CHUNK_ITEMS)));
        hand_in(worker->pipeline, worker->chunk);
    }
}

/* The first record is parsed where it lies, before any helper starts: a lone graph costs no copy or thread.
 */
static void answer_first(Worker *worker)
{
    Pipeline *pipeline = worker->pipeline;
    Workshop *workshop = &worker->workshop;
    workshop->job.options.progress = progress_set_phase;
    workshop_read(workshop, feed_take(&pipeline->feed, true));
    worker->item_count = 1;
    pthread_mutex_lock(&pipeline->input_lock);
    claim_chunk(worker);
    pthread_mutex_unlock(&pipeline->input_lock);
    answer(worker, 0);
    report_phase(&workshop->job.options, "");
    hand_in(pipeline, worker->chunk);
}

static void run_worker(Pipeline *pipeline, bool is_first)
{
    Worker worker = {.pipeline = pipeline, .appetite = 1};
    workshop_init(&worker.workshop, pipeline->command);
    worker.workshop.report.drain = drain;
    worker.workshop.report.drain_context = &worker;
    worker.workshop.job.options.await_memory = claim_memory;
    worker.workshop.job.options.memory_context = &worker;
    if (is_first) {
        answer_first(&worker);
    }
    work(&worker);
    workshop_free(&worker.workshop);
    text_free(&worker.bytes);
}

static void *work_as_helper(void *pipeline)
{
    run_worker(pipeline, false);
    return NULL;
}

threading_status run_on_many(const Command *command, Tally *tally)
{
    Pipeline pipeline = {
        .command = command,
        .max_threads = settings.threads < MAX_THREADS ? settings.threads : MAX_THREADS,
        .feed = {.paths = settings.operands, .path_count = settings.operand_count},
        .input_lock = PTHREAD_MUTEX_INITIALIZER,
        .output_lock = PTHREAD_MUTEX_INITIALIZER,
        .changed = PTHREAD_COND_INITIALIZER,
    };
    pipeline.ring_size = pipeline.max_threads == 1 ? 1 : 2 * pipeline.max_threads + SPARE_CHUNKS;
    size_t ring_bytes = pipeline.ring_size * sizeof(Chunk);
    pipeline.ring = aligned_alloc(alignof(Chunk), ring_bytes);
    if (pipeline.ring == NULL) {
        return THREADING_NO_MEMORY;
    }
    memset(pipeline.ring, 0, ring_bytes);

    /* This returns once the feed is spent, after which no helper can start. */
    run_worker(&pipeline, true);
    for (int32_t i = 0; i < pipeline.helper_count; i++) {
        pthread_join(pipeline.helpers[i], NULL);
    }
    for (int32_t i = 0; i < pipeline.ring_size; i++) {
        yield_free(&pipeline.ring[i].yield);
    }
    free(pipeline.ring);
    *tally = pipeline.tally;
    return THREADING_OK;
}
