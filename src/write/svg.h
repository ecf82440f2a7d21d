/* A still picture of a threading. */
#pragma once

#include "solve/solve.h"
#include "write/report.h"

/* Shows the passes of each tube as strands, a number and a colour. Fails as scene_build() does. */
threading_status write_threading_svg(Report *report, const Graph *graph, const Threading *threading,
                                     Arena *scratch, Error *error);
