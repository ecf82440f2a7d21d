/* Perfect threadings, in which every token is paired with one across a single tube (section 4.1). */
#pragma once

#include "solve/passes/network.h"

/*
 * A quick try for any perfect threading within the caps: greedily, then by augmenting walks. It may miss one,
 * but never in a plain ring. With `may_balance`, a bipartite network whose sides differ gets the nearest
 * thing, as two_sides.h has it. Either way, no threading has fewer passes.
 */
threading_status perfect_search(const Network *network, bool may_balance, Arena *arena, int32_t *extra,
                                bool *found);
