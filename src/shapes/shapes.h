/* The built-in shapes. */
#pragma once

#include "core/graph.h"
#include "core/options.h"

enum {
    MAX_SHAPE_SIZES = 3
};

typedef struct {
    const char *name;
    const char *parameters; /* as the list of shapes shows them: "A B" */
    const char *summary;
    int32_t size_count, least_size; /* of the sizes that it takes */
    int32_t defaults[MAX_SHAPE_SIZES];
    double (*count_tubes)(const int32_t *sizes);
    threading_status (*build)(const int32_t *sizes, Graph *graph);
} Shape;

/* Ends with an entry that has no name. */
extern const Shape shapes[];

/*
 * Empties `graph` and fills it with a shape: junctions named from 0, with positions, tubes with lengths, and
 * faces that run anticlockwise seen from outside. Sizes past `size_count` take their defaults. `options`,
 * which may be NULL, gives the limit on memory.
 */
threading_status shape_build(const char *name, const int32_t *sizes, int32_t size_count,
                             const Options *options, Graph *graph, Error *error);
