/*
 * A U-turn gets rid of two tokens. So does any other outlet: a closed walk, or a walk there and back along
 * junctions whose own tokens take the passes. So without caps a junction sends passes to a U-turn no further
 * than half the length of its nearest outlet. This is what keeps a hub's guards few.
 */
#pragma once

#include "solve/passes/network.h"

/* Where a tube end lies, for the junction whose radius reaches furthest over it. */
enum {
    BEYOND_RADIUS,
    ON_RADIUS, /* a U-turn here can only tie */
    WITHIN_RADIUS
};

/* Fills `places`, by end. If the searches take too long, every end counts as within. */
threading_status u_turns_place_ends(const Network *network, Arena *scratch, uint8_t *places);
