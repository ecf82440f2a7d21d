/* igraph's named graphs, such as Petersen's. They have no coordinates. */
#pragma once

#include "core/graph.h"

typedef struct {
    const char *name;
    const char *summary;
} NamedGraph;

/* Ends with an entry that has no name. Listing them does not load igraph. */
extern const NamedGraph named_graphs[];

/* Fills an empty graph: junctions named from 0, and tubes of length 1. */
threading_status named_graph_build(const NamedGraph *named, Graph *graph, Error *error);
