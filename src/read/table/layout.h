/* How a table is laid out: its delimiter, its header if it has one, and where its edges begin. */
#pragma once

#include "read/table/columns.h"

typedef struct {
    Dialect dialect;
    Columns columns;
    Span header;         /* its text, which is empty if there is none */
    const char *skipped; /* the last unknown heading with several cells, or NULL */
    Span body;
} TableLayout;

/* Judges by the first rows. Returns false if they do not look like edges, and stores its best guess. */
bool table_find_layout(Span text, TableLayout *layout);
