/*
 * Where a cheapest answer could turn back into the tube that it came from, if it were not told not to (C3).
 * That takes a junction with at least two tokens more than its neighbour, so meshes have few such places.
 */
#pragma once

#include "solve/passes/network.h"

/* Marks those tube ends in `is_guarded`. Every degree is 3 or more. docs/method.md has the argument. */
threading_status u_turns_find(const Network *network, Arena *scratch, bool *is_guarded);

/* Whether some tube has more passes than the others at a junction together, against C3. */
bool makes_u_turn(const Network *network, const int32_t *extra);
