#include "read/table/details.h"

#include <limits.h>

/* Picks the values out of NetworkX's {'weight': 2, 'color': 'red'}. */
static threading_status read_dictionary(Reader *reader, Span dictionary, Span values[COLUMN_KINDS])
{
    if (dictionary.end[-1] != '}') {
        return FAIL_AT(reader, dictionary.at, "%s has no closing brace", quoted(dictionary).text);
    }
    int length_rank = INT_MAX;
    values[COLUMN_LENGTH] = span_head(dictionary, 0);
    Span rest = {dictionary.at + 1, dictionary.end - 1};
    for (bool is_ragged = false; !span_is_empty(rest);) {
        Span entry = {rest.at, find_outside_brackets(rest, ',', &is_ragged)};
        rest.at = entry.end + (entry.end < rest.end);
        Span key = span_before(entry, ':');
        Span value = span_trim((Span){key.end + (key.end < entry.end), entry.end});
        if (span_has(value, '(')) { /* np.float64(2.5) */
            value = span_before((Span){span_find(value, '(') + 1, value.end}, ')');
        }
        int rank = 0;
        ColumnKind kind = column_kind(key, &rank);
        if (kind == COLUMN_CAP || kind == COLUMN_FORCED || (kind == COLUMN_LENGTH && rank < length_rank)) {
            values[kind] = span_is(value, "None") ? span_head(value, 0) : value;
            length_rank = kind == COLUMN_LENGTH ? rank : length_rank;
        }
    }
    return THREADING_OK;
}

static threading_status read_length(Reader *reader, Decimals *decimals, Span word, double *length)
{
    *length = NAN;
    if (span_is_empty(word) || reader->options->unit) {
        return THREADING_OK;
    }
    if (!decimals_parse(decimals, word, length) || isnan(*length)) {
        return FAIL_AT(reader, word.at, "length %s is not a number", quoted(word).text);
    }
    return THREADING_OK;
}

static threading_status read_cap_and_forced(Reader *reader, Span cap, Span forced)
{
    if (!span_is_empty(cap)) {
        double value = 0;
        TRY(read_number(reader, cap, "max_passes", &value));
        TRY(reader_cap_tube(reader, value));
    }
    if (span_is_empty(forced) || span_is_among(forced, "false no n 0")) {
        return THREADING_OK;
    }
    if (!span_is_among(forced, "true yes y x 1")) {
        return FAIL_AT(reader, forced.at, "forced %s is neither true nor false", quoted(forced).text);
    }
    reader->graph->forced[reader->graph->tube_count - 1] = true;
    return THREADING_OK;
}

threading_status add_detailed_tube(Reader *reader, Decimals *decimals, int32_t from, int32_t to,
                                   Span values[COLUMN_KINDS])
{
    if (!span_is_empty(values[COLUMN_LENGTH]) && *values[COLUMN_LENGTH].at == '{') {
        TRY(read_dictionary(reader, values[COLUMN_LENGTH], values));
    }
    double length = 0;
    TRY(read_length(reader, decimals, values[COLUMN_LENGTH], &length));
    TRY(reader_add_tube(reader, from, to, length));
    return read_cap_and_forced(reader, values[COLUMN_CAP], values[COLUMN_FORCED]);
}
