/* Drawings in the plane, by LEMON. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "threading/status.h"

typedef struct {
    int32_t vertex_count, edge_count;
    const int32_t *ends;     /* edge e joins ends[2e] and ends[2e + 1] */
    const bool *is_multiple; /* by edge: it is a loop, or an earlier edge joins the same two vertices */
} PlanarGraph;

/*
 * Draws the graph with no crossings, in linear time. A face that is entered at end a, along its edge, goes
 * on at end next[a]. Returns THREADING_INFEASIBLE if the graph is not planar.
 */
threading_status planar_faces(const PlanarGraph *graph, int32_t *next);

/* The bytes that this takes. */
double planar_memory(double vertex_count, double edge_count, double multiple_count);

#ifdef __cplusplus
}
#endif
