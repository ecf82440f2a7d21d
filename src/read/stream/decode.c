#include "read/stream/decode.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD,
};

static uint32_t unit_at(const Decoder *decoder, const char *bytes)
{
    uint32_t unit = 0;
    for (int i = 0; i < decoder->unit_size; i++) {
        unit = unit << 8 | (unsigned char)bytes[decoder->is_big_endian ? i : decoder->unit_size - 1 - i];
    }
    return unit;
}

/* True if the first units have a byte-order mark, or much ASCII, or lines of other letters and no zero. */
static bool fits(const Decoder *decoder, Span head)
{
    size_t size = (size_t)decoder->unit_size;
    size_t count = span_size(head) / size;
    size_t ascii_count = 0;
    bool has_line_feed = false;
    bool has_zero = false;
    for (size_t i = 0; i < count; i++) {
        uint32_t unit = unit_at(decoder, head.at + i * size);
        ascii_count += unit > 0 && unit < 0x80;
        has_line_feed |= unit == '\n';
        has_zero |= unit == 0;
    }
    return (count > 0 && unit_at(decoder, head.at) == BYTE_ORDER_MARK) || 3 * ascii_count > count ||
           (ascii_count > 1 && has_line_feed && !has_zero);
}

static Decoder decoder_for(Span head)
{
    static const Decoder wide[] = {{4, false, false}, {4, true, false}, {2, false, false}, {2, true, false}};
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        if (fits(&wide[i], span_head(head, 1024))) {
            return wide[i];
        }
    }
    return (Decoder){.unit_size = 1};
}

static void decode_wide(const Decoder *decoder, Text *raw, bool is_last, Text *text)
{
    size_t size = (size_t)decoder->unit_size;
    size_t used = 0;
    for (; used + size <= raw->size; used += size) {
        uint32_t code = unit_at(decoder, raw->bytes + used);
        if (size == 2 && code - HIGH_SURROGATES < SURROGATE_COUNT) {
            bool has_next = used + 2 * size <= raw->size;
            if (!has_next && !is_last) {
                break;
            }
            uint32_t low =
                has_next ? unit_at(decoder, raw->bytes + used + size) - LOW_SURROGATES : UINT32_MAX;
            if (low < SURROGATE_COUNT) {
                code = 0x10000 + (code - HIGH_SURROGATES) * SURROGATE_COUNT + low;
                used += size;
            }
        }
        add_character(text, is_character(code) ? code : REPLACEMENT);
    }
    text_drop(raw, used);
    if (is_last && raw->size > 0) {
        add_character(text, REPLACEMENT);
        text_clear(raw);
    }
}

/* Turns CR LF and a lone CR into LF, from `start` on. */
static void end_lines_alike(Decoder *decoder, Text *text, size_t start)
{
    if (start == text->size ||
        (!decoder->is_after_return && memchr(text->bytes + start, '\r', text->size - start) == NULL)) {
        return;
    }
    size_t kept = start;
    for (size_t i = start; i < text->size; i++) {
        char byte = text->bytes[i];
        if (byte == '\r') {
            text->bytes[kept++] = '\n';
        } else if (byte != '\n' || !decoder->is_after_return) {
            text->bytes[kept++] = byte;
        }
        decoder->is_after_return = byte == '\r';
    }
    text_resize(text, kept);
}

threading_status decode(Decoder *decoder, Text *raw, bool is_last, Text *text)
{
    bool is_first = decoder->unit_size == 0;
    if (is_first) {
        *decoder = decoder_for(span_of_text(raw));
    }
    size_t start = text->size;
    if (decoder->unit_size == 1) {
        text_move(text, raw);
    } else {
        decode_wide(decoder, raw, is_last, text);
    }
    if (is_first) {
        Span rest = span_of_text(text);
        while (take_prefix(&rest, UTF8_MARK)) {
        }
        text_drop(text, text->size - span_size(rest));
    }
    end_lines_alike(decoder, text, start);
    return text_status(text);
}

void decode_windows_1252(Span text, Text *result)
{
    /* The bytes 0x80 to 0x9F. Those above are their own code, as in Latin-1. */
    static const uint16_t codes[] = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                     0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
                                     0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                     0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    while (!span_is_empty(text)) {
        size_t size = character_size(text);
        if (size > 0) {
            text_append(result, text.at, size);
            text.at += size;
        } else {
            unsigned char byte = (unsigned char)*text.at++;
            add_character(result, byte < 0xA0 ? codes[byte - 0x80] : byte);
        }
    }
}
