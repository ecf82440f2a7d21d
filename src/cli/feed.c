#include "cli/feed.h"

#include "cli/options.h"

static void make_failure(Feed *feed, threading_status status)
{
    const char *path = feed->paths[feed->opened_count - 1];
    const char *origin = strcmp(path, "-") == 0 ? "standard input" : path;
    if (status == THREADING_NO_MEMORY) {
        error_set(&feed->error, "%s: out of memory", origin);
    }
    const char *reason = feed->error.message;
    feed->next = (Item){{.origin = origin, .bytes = reason, .size = strlen(reason)}, status};
    feed->has_next = true;
}

/* Opens the next file, cuts its next record, or closes it. */
static void advance(Feed *feed)
{
    threading_status status = THREADING_OK;
    if (feed->source == NULL) {
        status = source_open(feed->paths[feed->opened_count++], &settings.read, &feed->source, &feed->error);
        feed->source = status == THREADING_OK ? feed->source : NULL;
    } else {
        feed->next.status = status = source_next(feed->source, &feed->next.record, &feed->error);
        feed->has_next = status != THREADING_OK || feed->next.record.bytes != NULL;
        if (!feed->has_next) {
            feed_close(feed);
        }
    }
    if (status != THREADING_OK) {
        make_failure(feed, status);
    }
}

static bool has_input_left(const Feed *feed)
{
    return feed->source != NULL || feed->opened_count < feed->path_count;
}

/* Even opening a file may wait, if it is a FIFO. */
static bool look_ahead(Feed *feed, bool wait)
{
    while (!feed->has_next && has_input_left(feed) &&
           (wait || (feed->source != NULL && source_is_ready(feed->source)))) {
        advance(feed);
    }
    return feed->has_next;
}

const Item *feed_take(Feed *feed, bool wait)
{
    if (!look_ahead(feed, wait)) {
        return NULL;
    }
    feed->has_next = false;
    return &feed->next;
}

bool feed_is_spent(Feed *feed)
{
    return !look_ahead(feed, false) && !has_input_left(feed);
}

void feed_close(Feed *feed)
{
    if (feed->source != NULL) {
        source_close(feed->source);
        feed->source = NULL;
    }
}
