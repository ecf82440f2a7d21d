/*
 * Visits every edge of a square grid on a torus. The grid is never stored: its arcs are numbers, and the
 * callbacks are arithmetic. Build it with
 *
 *     cc torus.c $(pkg-config --cflags --libs threading)
 */
#include <inttypes.h>
#include <stdio.h>

#include <threading/traverse.h>

/* Arc 4s + k is side k of square s. The squares are numbered row by row, and the sides anticlockwise. */
enum {
    SOUTH,
    EAST,
    NORTH,
    WEST
};

typedef struct {
    uint64_t width; /* squares each way */
    uint64_t edge_count;
} Grid;

static threading_arc next(void *grid, threading_arc arc)
{
    (void)grid;
    return arc - arc % 4 + (arc + 1) % 4;
}

static threading_arc previous(void *grid, threading_arc arc)
{
    (void)grid;
    return arc - arc % 4 + (arc + 3) % 4;
}

static threading_arc reverse(void *grid, threading_arc arc)
{
    uint64_t width = ((const Grid *)grid)->width;
    uint64_t side = arc % 4;
    uint64_t column = (arc / 4 + width + (side == EAST) - (side == WEST)) % width;
    uint64_t row = (arc / 4 / width + width + (side == NORTH) - (side == SOUTH)) % width;
    return 4 * (row * width + column) + (side + 2) % 4;
}

/*
 * An edge ranks as its lower arc. Every square but the first has a neighbour with a lower number, and that
 * one has a still earlier edge or is the first square, so there is no false minimum.
 */
static threading_arc rank(void *grid, threading_arc arc)
{
    threading_arc opposite = reverse(grid, arc);
    return arc < opposite ? 2 * arc : 2 * opposite + 1;
}

static bool precedes(void *grid, threading_arc arc, threading_arc other)
{
    return rank(grid, arc) < rank(grid, other);
}

static bool count_edge(void *grid, threading_arc arc)
{
    (void)arc;
    ((Grid *)grid)->edge_count++;
    return true;
}

int main(void)
{
    Grid grid = {.width = 300};
    threading_cover cover = {next, previous, reverse, precedes, &grid};
    uint64_t moves = 0;
    threading_error error;
    if (threading_traverse_cover(&cover, 12345, count_edge, &moves, &error) != THREADING_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("%" PRIu64 " edges in %" PRIu64 " moves\n", grid.edge_count, moves);
    return 0;
}
