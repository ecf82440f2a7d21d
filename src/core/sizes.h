/* The largest graph. These keep every index of a tube end, a corner or a strand inside 32 bits. */
#pragma once

enum {
    MAX_JUNCTIONS = 20000000,
    MAX_TUBES = 20000000,
    MAX_CORNERS = 120000000, /* of all faces together */
    MAX_PASSES = 500000000,  /* of all tubes together */
};
