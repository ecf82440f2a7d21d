/* cmocka, after the headers that it needs first. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/graph.h"

/* Fails the test unless `call` returns THREADING_OK. */
#define assert_ok(call) assert_int_equal((call), THREADING_OK)

/* Fails the test unless `text` holds `part`. */
void assert_contains(const char *text, const char *part);

/* Fills `graph` from tubes written as "a-b b-c:2.5 c-a:1/2": from-to, then :length (1) and /cap (none). */
void graph_from_tubes(Graph *graph, const char *tubes);
