#include "read/stream/input.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum {
    CHUNK = 1 << 16,
    GZIP_WINDOW = 16 + MAX_WBITS, /* zlib's way to ask for a gzip header */
};

static const char gzip_mark[] = "\x1F\x8B";

threading_status fail_with_errno(Error *error)
{
    char cause[128] = "it cannot be read";
    (void)strerror_r(errno, cause, sizeof cause);
    return FAIL(error, THREADING_IO, "%s", cause);
}

static bool wait_for(int file, int milliseconds)
{
    return poll(&(struct pollfd){.fd = file, .events = POLLIN}, 1, milliseconds) > 0;
}

static threading_status read_chunk(Input *input, Text *bytes, Error *error)
{
    if (input->file < 0) {
        Span chunk = span_head(input->memory, CHUNK);
        text_span(bytes, chunk);
        input->memory.at = chunk.end;
        input->is_drained = span_is_empty(input->memory);
        return text_status(bytes);
    }
    if (!text_reserve(bytes, CHUNK)) {
        return THREADING_NO_MEMORY;
    }
    ssize_t count = 0;
    while ((count = read(input->file, bytes->bytes + bytes->size, CHUNK)) < 0) {
        if (errno == EAGAIN) {
            wait_for(input->file, -1); /* our parent left the pipe non-blocking */
        } else if (errno != EINTR) {
            return fail_with_errno(error);
        }
    }
    text_resize(bytes, bytes->size + (size_t)count);
    input->is_drained = count == 0;
    return THREADING_OK;
}

static void feed_stream(Input *input)
{
    input->stream.next_in = (Bytef *)input->packed.bytes;
    input->stream.avail_in = (uInt)input->packed.size;
}

/* Reads the first bytes, which tell whether the file is gzip. */
static threading_status begin(Input *input, Text *bytes, Error *error)
{
    Text *packed = &input->packed;
    TRY(read_chunk(input, packed, error));
    input->is_known = packed->size >= 2 || input->is_drained;
    if (strncmp(text_string(packed), gzip_mark, 2) == 0) {
        feed_stream(input);
        input->is_gzip = inflateInit2(&input->stream, GZIP_WINDOW) == Z_OK;
        return input->is_gzip ? THREADING_OK : THREADING_NO_MEMORY;
    }
    if (input->is_known) {
        text_move(bytes, packed);
    }
    return text_status(bytes);
}

static bool has_packed_bytes(const Input *input)
{
    return input->stream.avail_in > 0 || input->has_more;
}

/* After a member, gzip itself ignores padding, and passes over all else that is no member with a warning. */
static void look_past_member(Input *input)
{
    z_stream *stream = &input->stream;
    for (; input->is_between && stream->avail_in > 0 && *stream->next_in == 0; stream->avail_in--) {
        stream->next_in++;
    }
    if (input->is_between && stream->avail_in > 0 &&
        memcmp(stream->next_in, gzip_mark, stream->avail_in > 1 ? 2 : 1) != 0) {
        input->has_tail = input->is_drained = true;
        stream->avail_in = 0;
    }
}

static threading_status unpack(Input *input, Text *bytes, Error *error)
{
    z_stream *stream = &input->stream;
    if (!has_packed_bytes(input) && !input->is_drained) {
        text_clear(&input->packed);
        TRY(read_chunk(input, &input->packed, error));
        feed_stream(input);
    }
    look_past_member(input);
    if (!has_packed_bytes(input)) {
        input->has_ended = input->is_drained;
        bool is_cut_short = input->has_ended && !input->is_between;
        return is_cut_short ? FAIL(error, THREADING_INVALID, "the gzip data is cut short") : THREADING_OK;
    }
    if (!text_reserve(bytes, CHUNK)) {
        return THREADING_NO_MEMORY;
    }
    stream->next_out = (Bytef *)bytes->bytes + bytes->size;
    stream->avail_out = CHUNK;
    int outcome = inflate(stream, Z_SYNC_FLUSH);
    text_resize(bytes, bytes->size + CHUNK - stream->avail_out);
    input->is_between = outcome == Z_STREAM_END;
    input->has_more = stream->avail_out == 0 && !input->is_between;
    if (input->is_between) {
        outcome = inflateReset(stream);
        look_past_member(input);
    }
    if (outcome == Z_OK || outcome == Z_BUF_ERROR) {
        return THREADING_OK;
    }
    return outcome == Z_MEM_ERROR ? THREADING_NO_MEMORY
                                  : FAIL(error, THREADING_INVALID, "the gzip data is damaged");
}

threading_status input_read(Input *input, Text *bytes, Error *error)
{
    if (input->is_gzip) {
        return unpack(input, bytes, error);
    }
    TRY(input->is_known ? read_chunk(input, bytes, error) : begin(input, bytes, error));
    input->has_ended = input->is_drained && !input->is_gzip;
    return THREADING_OK;
}

bool input_is_ready(const Input *input)
{
    return input->size >= 0 || input->is_drained || has_packed_bytes(input) || wait_for(input->file, 0);
}

void input_free(Input *input)
{
    if (input->is_gzip) {
        inflateEnd(&input->stream);
    }
    text_free(&input->packed);
}
