/* Edge lists and CSV: an edge on each row. */
#include <limits.h>

#include "read/format.h"
#include "read/table/decimals.h"
#include "read/table/layout.h"

typedef struct {
    Reader *reader;
    TableLayout layout;
    Row header; /* with no cells if there is none */
    Decimals decimals;
    Text name;
} Table;

static threading_status find_junction(Table *table, Cell cell, int32_t *junction)
{
    Span name = cell.text;
    if (cell.quote != 0 && span_has(name, cell.quote)) {
        text_clear(&table->name);
        for (const char *byte = name.at; byte < name.end; byte++) {
            text_char(&table->name, *byte);
            byte += *byte == cell.quote && byte + 1 < name.end && byte[1] == cell.quote;
        }
        TRY(text_status(&table->name));
        name = span_of_text(&table->name);
    }
    Reader *reader = table->reader;
    return graph_intern_junction(reader->graph, name.at, span_size(name), junction, reader->error);
}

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

static threading_status read_length(Table *table, Span word, double *length)
{
    *length = NAN;
    if (span_is_empty(word) || table->reader->options->unit) {
        return THREADING_OK;
    }
    if (!decimals_parse(&table->decimals, word, length) || isnan(*length)) {
        return FAIL_AT(table->reader, word.at, "length %s is not a number", quoted(word).text);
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

/* A number that no column accounts for may be half of a length, or show that this is no list of edges. */
static threading_status check_shape(const Table *table, const Row *row)
{
    const int *place = table->layout.columns.place;
    if (row->open_quote != NULL) {
        return FAIL_AT(table->reader, row->open_quote, "this quote is never closed");
    }
    if (!row_has(row, place[COLUMN_FROM]) || !row_has(row, place[COLUMN_TO])) {
        Span line = span_trim(span_before((Span){row->start, table->reader->text.end}, '\n'));
        return FAIL_AT(table->reader, row->start, "an edge needs two junctions, and this row is %s",
                       quoted(line).text);
    }
    bool has_header = table->header.count > 0;
    for (int column = has_header ? table->header.count : place[COLUMN_LENGTH] + 1; column < row->count;
         column++) {
        if (looks_like_number(row->cells[column].text)) {
            return FAIL_AT(
                table->reader, row->start,
                has_header
                    ? "the header has no column for %s; put quotes round a value that holds the delimiter"
                    : "%s follows two junctions and a length; add a header that names the columns source, "
                      "target and length",
                quoted(row->cells[column].text).text);
        }
    }
    return THREADING_OK;
}

static threading_status add_row(Table *table, const Row *row)
{
    Reader *reader = table->reader;
    const int *place = table->layout.columns.place;
    reader->place = row->start;
    TRY(check_shape(table, row));
    Span values[COLUMN_KINDS];
    for (ColumnKind kind = COLUMN_LENGTH; kind < COLUMN_KINDS; kind++) {
        values[kind] = span_trim(row_cell(row, place[kind]).text);
    }
    if (!span_is_empty(values[COLUMN_LENGTH]) && *values[COLUMN_LENGTH].at == '{') {
        TRY(read_dictionary(reader, values[COLUMN_LENGTH], values));
    }
    int32_t from = 0;
    int32_t to = 0;
    double length = 0;
    TRY(find_junction(table, row->cells[place[COLUMN_FROM]], &from));
    TRY(find_junction(table, row->cells[place[COLUMN_TO]], &to));
    TRY(read_length(table, values[COLUMN_LENGTH], &length));
    TRY(reader_add_tube(reader, from, to, length));
    return read_cap_and_forced(reader, values[COLUMN_CAP], values[COLUMN_FORCED]);
}

/* As it does where tables were joined, or printed on pages. */
static bool repeats_header(const Table *table, const Row *row)
{
    for (int column = 0; column < table->header.count; column++) {
        if (!span_equals(row_cell(row, column).text, table->header.cells[column].text)) {
            return false;
        }
    }
    return table->header.count > 0;
}

/* True for a spreadsheet's row of units, which has no junctions and no length, or its row of totals. */
static bool is_aside(const Table *table, const Row *row)
{
    const int *place = table->layout.columns.place;
    int end_count = row_has(row, place[COLUMN_FROM]) + row_has(row, place[COLUMN_TO]);
    for (int column = 0; end_count < 2 && column < row->count; column++) {
        if (span_is_among(span_before(row->cells[column].text, ':'), "total sum summe gesamt")) {
            return true;
        }
    }
    return end_count == 0 && row->open_quote == NULL &&
           !looks_like_number(row_cell(row, place[COLUMN_LENGTH]).text);
}

/* Says what was passed over that might have been meant. */
static void warn_of_guesses(const Table *table)
{
    const TableLayout *layout = &table->layout;
    Reader *reader = table->reader;
    if (layout->skipped != NULL) {
        reader_warn(reader, layout->skipped,
                    "this line was taken as a heading, and the columns as source, target and length");
    }
    Span body = layout->body;
    Row first;
    if (layout->columns.place[COLUMN_LENGTH] >= 0 || reader->options->unit ||
        !take_row(&body, layout->dialect, &first)) {
        return;
    }
    for (int column = 0; column < table->header.count; column++) {
        int rank = 0;
        Span name = table->header.cells[column].text;
        if (!span_is_empty(name) && column_kind(name, &rank) == COLUMN_KINDS &&
            looks_like_number(row_cell(&first, column).text)) {
            reader_warn(reader, name.at, "column %s is not read; if it holds the lengths, call it \"length\"",
                        quoted(name).text);
            return;
        }
    }
}

static threading_status read_table(Table *table)
{
    Reader *reader = table->reader;
    TableLayout *layout = &table->layout;
    table_find_layout(reader->text, layout); /* if it is no table, its first bad row will say why */
    take_row(&layout->header, layout->dialect, &table->header);
    if (layout->columns.rival >= 0) {
        Span name = table->header.cells[layout->columns.rival].text;
        return FAIL_AT(reader, name.at, "column %s means the same as an earlier one; rename one of them",
                       quoted(name).text);
    }
    if (layout->columns.place[COLUMN_FROM] < 0 || layout->columns.place[COLUMN_TO] < 0) {
        return FAIL_AT(reader, table->header.start,
                       "the header needs a column called source and one called target");
    }
    Row row;
    for (Span body = layout->body; take_row(&body, layout->dialect, &row);) {
        TRY(repeats_header(table, &row) || is_aside(table, &row) ? THREADING_OK : add_row(table, &row));
    }
    if (reader->graph->tube_count == 0) {
        return FAIL_AT(reader, NULL, "the table has no edges");
    }
    TRY(decimals_check(&table->decimals, layout->dialect.delimiter == ';', reader));
    warn_of_guesses(table);
    return THREADING_OK;
}

static threading_status parse_table(Reader *reader)
{
    Table table = {.reader = reader};
    threading_status status = read_table(&table);
    text_free(&table.name);
    return status;
}

static Match detect_table(Span head)
{
    TableLayout layout;
    return table_find_layout(head, &layout) ? MATCH_LIKELY : MATCH_NONE;
}

const Format table_format = {.name = "table",
                             .endings = "csv tsv edges edgelist ncol",
                             .cut = CUT_WHOLE,
                             .detect = detect_table,
                             .parse = parse_table};
