/* threading/read.h: a Source and its parser behind one handle. */
#include <stdlib.h>

#include "read/read.h"
#include "threading/read.h"

struct threading_reader {
    ReadOptions options;
    Source *source;
    Arena scratch;
    Text warnings;
    char path[]; /* and after it the options' length key */
};

static threading_reader *reader_new(const char *path, const ReadOptions *options)
{
    size_t size = strlen(path) + 1;
    size_t key_size = options == NULL || options->length_key == NULL ? 0 : strlen(options->length_key) + 1;
    threading_reader *reader = calloc(1, sizeof *reader + size + key_size);
    if (reader != NULL) {
        reader->options = options == NULL ? reader->options : *options;
        reader->options.length_key =
            key_size == 0 ? NULL : memcpy(reader->path + size, options->length_key, key_size);
        memcpy(reader->path, path, size);
    }
    return reader;
}

/* Keeps the reader only if it has opened. */
static threading_status finish_opening(threading_status status, threading_reader **reader, Error *error)
{
    if (status != THREADING_OK) {
        threading_reader_free(*reader);
        *reader = NULL;
    }
    return error_finish(error, status);
}

threading_status threading_reader_open(const char *path, const threading_read_options *options,
                                       threading_reader **reader, threading_error *error)
{
    REQUIRE(reader, error);
    *reader = NULL;
    REQUIRE(path, error);
    threading_reader *fresh = *reader = reader_new(path, options);
    return finish_opening(fresh == NULL ? THREADING_NO_MEMORY
                                        : source_open(fresh->path, &fresh->options, &fresh->source, error),
                          reader, error);
}

threading_status threading_reader_open_memory(const void *bytes, size_t size, const char *name,
                                              const threading_read_options *options,
                                              threading_reader **reader, threading_error *error)
{
    REQUIRE(reader, error);
    *reader = NULL;
    if (size > 0) {
        REQUIRE(bytes, error);
    }
    threading_reader *fresh = *reader = reader_new(name == NULL ? "memory" : name, options);
    return finish_opening(fresh == NULL ? THREADING_NO_MEMORY
                                        : source_open_memory(size == 0 ? "" : bytes, size, fresh->path,
                                                             &fresh->options, &fresh->source, error),
                          reader, error);
}

threading_status threading_reader_next(threading_reader *reader, threading_graph **graph,
                                       threading_error *error)
{
    REQUIRE(graph, error);
    *graph = NULL;
    REQUIRE(reader, error);
    text_clear(&reader->warnings);
    Record record;
    TRY(source_next(reader->source, &record, error));
    if (record.bytes == NULL) {
        return THREADING_OK;
    }
    Graph *fresh = threading_graph_new();
    if (fresh == NULL) {
        return error_finish(error, THREADING_NO_MEMORY);
    }
    arena_reset(&reader->scratch);
    threading_status status =
        record_parse(&record, &reader->options, &reader->scratch, fresh, &reader->warnings, error);
    if (status == THREADING_OK) {
        *graph = fresh;
    } else {
        threading_graph_free(fresh);
    }
    return status;
}

const char *threading_reader_warnings(const threading_reader *reader)
{
    return reader == NULL ? "" : text_string(&reader->warnings);
}

void threading_reader_free(threading_reader *reader)
{
    if (reader != NULL) {
        source_close(reader->source);
        arena_free(&reader->scratch);
        text_free(&reader->warnings);
        free(reader);
    }
}

static threading_status expect_end(threading_reader *reader, Error *error)
{
    Record record;
    TRY(source_next(reader->source, &record, error));
    if (record.bytes == NULL) {
        return THREADING_OK;
    }
    return FAIL(error, THREADING_INVALID, "%s:%lld: more follows the first graph; use a threading_reader",
                record.origin, (long long)record.line);
}

threading_status threading_read_graph(const char *path, const threading_read_options *options,
                                      threading_graph **graph, threading_error *error)
{
    REQUIRE(graph, error);
    *graph = NULL;
    threading_reader *reader = NULL;
    TRY(threading_reader_open(path, options, &reader, error));
    threading_status status = threading_reader_next(reader, graph, error);
    status = status == THREADING_OK ? expect_end(reader, error) : status;
    if (status != THREADING_OK) {
        threading_graph_free(*graph);
        *graph = NULL;
    }
    threading_reader_free(reader);
    return status;
}

threading_read_options *threading_read_options_new(void)
{
    return calloc(1, sizeof(ReadOptions));
}

void threading_read_options_free(threading_read_options *options)
{
    if (options != NULL) {
        free((char *)options->length_key);
        free(options);
    }
}

threading_status threading_read_options_set_format(threading_read_options *options, const char *name,
                                                   threading_error *error)
{
    REQUIRE(options, error);
    const Format *format = name == NULL ? NULL : format_named(name);
    if (name != NULL && format == NULL) {
        return FAIL(error, THREADING_INVALID, "there is no format called \"%s\"", name);
    }
    options->format = format;
    return THREADING_OK;
}

threading_status threading_read_options_set_length_key(threading_read_options *options, const char *name,
                                                       threading_error *error)
{
    REQUIRE(options, error);
    if (name != NULL && *name == '\0') {
        return FAIL(error, THREADING_INVALID, "the length key is empty");
    }
    char *copy = name == NULL ? NULL : strdup(name);
    if (name != NULL && copy == NULL) {
        return error_finish(error, THREADING_NO_MEMORY);
    }
    free((char *)options->length_key);
    options->length_key = copy;
    return THREADING_OK;
}

void threading_read_options_set_tidy(threading_read_options *options, bool tidy)
{
    if (options != NULL) {
        options->tidy = tidy;
    }
}

void threading_read_options_set_unit(threading_read_options *options, bool unit)
{
    if (options != NULL) {
        options->unit = unit;
    }
}

void threading_read_options_set_simple(threading_read_options *options, bool simple)
{
    if (options != NULL) {
        options->simple = simple;
    }
}

void threading_read_options_set_weld(threading_read_options *options, double distance)
{
    if (options != NULL) {
        options->no_weld = !(distance >= 0);
        options->weld = options->no_weld ? 0 : distance;
    }
}

void threading_read_options_set_drop_flat(threading_read_options *options, bool drop_flat)
{
    if (options != NULL) {
        options->drop_flat = drop_flat;
    }
}

void threading_read_options_set_max_memory(threading_read_options *options, uint64_t bytes)
{
    if (options != NULL) {
        options->memory.most = bytes;
    }
}
