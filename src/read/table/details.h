/* What a row says of its edge besides the ends: the length, the cap on passes, and whether it is forced. */
#pragma once

#include "read/table/columns.h"
#include "read/table/decimals.h"

/*
 * Adds a tube with the `values` from COLUMN_LENGTH on, which are empty where nothing is stated. In place of
 * the length there may be a Python dictionary of them all.
 */
threading_status add_detailed_tube(Reader *reader, Decimals *decimals, int32_t from, int32_t to,
                                   Span values[COLUMN_KINDS]);
