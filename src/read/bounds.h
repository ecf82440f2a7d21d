/* The largest input. docs/limits.md states these, and those of core/sizes.h. */
#pragma once

enum {
    MEGABYTE = 1 << 20,
    MAX_RECORD_BYTES = 2000 * MEGABYTE, /* of one graph, unpacked; a stream may hold any number */
    MAX_LINE_BYTES = 200 * MEGABYTE,    /* but for JSON, which often has no line breaks */
    MAX_NESTING = 200,                  /* of JSON's lists and objects */
};
