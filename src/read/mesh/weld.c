#include "read/mesh/weld.h"

#include "core/random.h"
#include "core/sets.h"

/*
 * Space is cut into cubic cells, small enough that all points of a cell are joined, so a crowded cell costs
 * no more than a single point. A point's partners lie at most REACH cells away. Cells are hashed by blocks of
 * BLOCK cells a side, so that eight look-ups find all of those.
 */
static const double cell_share = 0.55; /* of the distance: between 1 / REACH and 1 / sqrt(3) */

enum {
    REACH = 2,
    BLOCK = 2 * REACH,
};

typedef struct {
    uint64_t x, y, z;
} Cell;

typedef struct {
    const Point *points;
    double distance;
    size_t mask;
    int32_t *buckets;      /* by hash of a block: the first point of a cell, or -1 */
    int32_t *next_cell;    /* by first point of a cell: that of the next cell in its bucket */
    int32_t *next_in_cell; /* by point */
    Cell *cells;           /* by point */
    int32_t *sets;
} Grid;

static int32_t *new_table(Arena *scratch, int32_t count, size_t *mask)
{
    size_t size = 16;
    while (size < 2 * (size_t)count) {
        size *= 2;
    }
    *mask = size - 1;
    int32_t *table = NEW(scratch, int32_t, size);
    return table == NULL ? NULL : memset(table, 0xFF, size * sizeof *table);
}

static uint64_t hash_of(uint64_t x, uint64_t y, uint64_t z)
{
    return scramble(scramble(scramble(x) + y) + z);
}

static uint64_t bits_of(double coordinate)
{
    uint64_t bits = 0;
    coordinate += 0.0; /* -0 becomes 0 */
    memcpy(&bits, &coordinate, sizeof bits);
    return bits;
}

static threading_status weld_equal(const Point *points, int32_t count, Arena *scratch, int32_t *keeper)
{
    size_t mask = 0;
    int32_t *table = new_table(scratch, count, &mask);
    TRY(arena_status(scratch));
    for (int32_t i = 0; i < count; i++) {
        if (keeper[i] < 0) {
            continue;
        }
        Point point = points[i];
        size_t slot = hash_of(bits_of(point.x), bits_of(point.y), bits_of(point.z)) & mask;
        for (; table[slot] >= 0; slot = (slot + 1) & mask) {
            Point other = points[table[slot]];
            if (other.x == point.x && other.y == point.y && other.z == point.z) {
                break;
            }
        }
        keeper[i] = table[slot] = table[slot] < 0 ? i : table[slot];
    }
    return THREADING_OK;
}

static uint64_t cell_number(double coordinate, double distance)
{
    double number = floor(coordinate / distance / cell_share);
    /* Any farther out, no two doubles lie within the distance, so each may have a cell of its own. */
    return fabs(number) < 0x1p60 ? (uint64_t)(int64_t)number : scramble(bits_of(coordinate));
}

static int32_t *bucket_of(const Grid *grid, Cell cell)
{
    return &grid->buckets[hash_of(cell.x / BLOCK, cell.y / BLOCK, cell.z / BLOCK) & grid->mask];
}

/* Cell numbers wrap round, so one comparison covers both directions. */
static bool are_in_reach(Cell a, Cell b)
{
    return a.x - b.x + REACH <= BLOCK && a.y - b.y + REACH <= BLOCK && a.z - b.z + REACH <= BLOCK;
}

static void join_to_cell(Grid *grid, int32_t point, int32_t first)
{
    if (sets_find(grid->sets, point) == sets_find(grid->sets, first)) {
        return;
    }
    for (int32_t other = first; other >= 0; other = grid->next_in_cell[other]) {
        if (point_distance(grid->points[point], grid->points[other]) <= grid->distance) {
            sets_join(grid->sets, point, other);
            return;
        }
    }
}

static void join_to_neighbours(Grid *grid, int32_t point)
{
    Cell cell = grid->cells[point];
    for (int corner = 0; corner < 8; corner++) {
        Cell far = {cell.x + (corner & 1 ? REACH : -REACH), cell.y + (corner & 2 ? REACH : -REACH),
                    cell.z + (corner & 4 ? REACH : -REACH)};
        for (int32_t first = *bucket_of(grid, far); first >= 0; first = grid->next_cell[first]) {
            if (are_in_reach(cell, grid->cells[first])) {
                join_to_cell(grid, point, first);
            }
        }
    }
}

static void add_to_cell(Grid *grid, int32_t point)
{
    int32_t *bucket = bucket_of(grid, grid->cells[point]);
    for (int32_t first = *bucket; first >= 0; first = grid->next_cell[first]) {
        if (memcmp(&grid->cells[first], &grid->cells[point], sizeof(Cell)) == 0) {
            join_to_cell(grid, point,
                         first); /* which spares a search of every cell that is joined to this one */
            grid->next_in_cell[point] = grid->next_in_cell[first];
            grid->next_in_cell[first] = point;
            return;
        }
    }
    grid->next_in_cell[point] = -1;
    grid->next_cell[point] = *bucket;
    *bucket = point;
}

/* Goes on from weld_equal(), so only the points that it kept need a cell. */
static threading_status weld_near(const Point *points, int32_t count, double distance, Arena *scratch,
                                  int32_t *keeper)
{
    Grid grid = {.points = points,
                 .distance = distance,
                 .next_cell = NEW(scratch, int32_t, count),
                 .next_in_cell = NEW(scratch, int32_t, count),
                 .cells = NEW(scratch, Cell, count),
                 .sets = sets_new(scratch, count)};
    grid.buckets = new_table(scratch, count, &grid.mask);
    int32_t *first_of_set = NEW(scratch, int32_t, count);
    TRY(arena_status(scratch));
    for (int32_t i = 0; i < count; i++) {
        if (keeper[i] == i) {
            grid.cells[i] = (Cell){cell_number(points[i].x, distance), cell_number(points[i].y, distance),
                                   cell_number(points[i].z, distance)};
            add_to_cell(&grid, i);
            join_to_neighbours(&grid, i);
        }
    }
    for (int32_t i = count - 1; i >= 0; i--) {
        first_of_set[sets_find(grid.sets, i)] = i;
    }
    for (int32_t i = 0; i < count; i++) {
        if (keeper[i] >= 0) {
            keeper[i] = first_of_set[sets_find(grid.sets, keeper[i])];
        }
    }
    return THREADING_OK;
}

threading_status weld_points(const Point *points, int32_t count, double distance, Arena *scratch,
                             int32_t *keeper)
{
    ArenaMark mark = arena_mark(scratch);
    TRY(weld_equal(points, count, scratch, keeper));
    arena_release(scratch, mark);
    if (distance > 0) {
        TRY(weld_near(points, count, distance, scratch, keeper));
        arena_release(scratch, mark);
    }
    return THREADING_OK;
}
