/* Seeded graphs that are awkward to thread, and a comparison of the two methods on them. */
#pragma once

#include "core/graph.h"
#include "core/options.h"
#include "core/random.h"

typedef enum {
    LENGTHS_ALL_ONE,
    LENGTHS_SMALL, /* 0 to 4: ties and zeros */
    LENGTHS_CLOSE, /* 100 to 130, as on a mesh */
    LENGTHS_SPREAD,
    LENGTHS_SKEWED, /* powers of two up to a million */
    LENGTH_KINDS,
} LengthKind;

/* Gives every tube a new length. All are whole, so that sums compare exactly. */
void randomise_lengths(Graph *graph, LengthKind kind, Random *random);

/* Caps about one tube in `one_in` at `least` to `least` + 2 passes. */
void randomise_caps(Graph *graph, int32_t one_in, int32_t least, Random *random);

/*
 * A connected multigraph grown from a random tree, with loops, parallel tubes, chains, bridges and often a
 * hub. It has at least `tube_count` tubes of length 1, and no dead end unless `dead_ends`.
 */
void random_network(Graph *graph, int32_t junction_count, int32_t tube_count, bool dead_ends, Random *random);

/* The shortest length under `options`, or -1 if there is no threading. */
double shortest_length(const Graph *graph, const Options *options);

/* Fails the test unless both methods give the same length, which it returns. */
double assert_methods_agree(const Graph *graph, Options options);
