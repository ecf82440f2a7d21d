/*
 * The token route, for a network without caps: the extra passes are a cheapest perfect matching of the
 * tokens, where a pair costs its cheapest walk without U-turns. docs/method.md has the argument.
 */
#pragma once

#include "solve/network.h"

/* The network is connected, and every degree is 3 or more. Its caps are ignored. */
threading_status tokens_cheapest(const Network *network, const Workspace *work, int32_t *extra);
