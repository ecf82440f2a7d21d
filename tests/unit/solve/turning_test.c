/* The least turning, against trying every count of passes and every junction graph. */
#include "support/unit.h"

#include "cbc/cbc.h"
#include "core/caps.h"
#include "core/least.h"
#include "core/sets.h"
#include "solve/solve.h"
#include "solve/turning/angles.h"
#include "support/networks.h"

enum {
    MOST_JUNCTIONS = 12,
    MOST_TUBES = 24,
    MOST_DEGREE = 10,
    MOST_PASSES = 4,        /* that the brute force tries in a tube */
    NO_ROOM_FOR_CBC = 40000 /* bytes */
};

#define TOLERANCE 1e-4

typedef struct {
    int32_t degree, ends[MOST_DEGREE], last_tube;
    double angles[MOST_DEGREE][MOST_DEGREE];
    double *known; /* by the passes as digits; 0 until it is, and then 1 more than the least turning */
} Junction;

typedef struct {
    const Options *options;
    Junction junctions[MOST_JUNCTIONS];
    int32_t passes[MOST_TUBES];
    double allowance, least;
} BruteForce;

static Graph graph;
static Arena arena;

static int tear_down(void **state)
{
    (void)state;
    graph_free(&graph);
    arena_free(&arena);
    return 0;
}

/* The cheapest way to use up `open` with links from (a, b) on, which must leave one piece. */
static double cheapest_links(const Junction *junction, int32_t *open, int32_t a, int32_t b,
                             const int32_t *sets)
{
    if (a == junction->degree) {
        int32_t pieces = 0;
        for (int32_t i = 0; i < junction->degree; i++) {
            pieces += sets[i] < 0;
        }
        return pieces == 1 ? 0 : INFINITY;
    }
    if (open[a] == 0) {
        return cheapest_links(junction, open, a + 1, a + 2, sets);
    }
    double cheapest = INFINITY;
    for (; b < junction->degree; b++) {
        if (open[b] > 0) {
            int32_t joined[MOST_DEGREE];
            memcpy(joined, sets, sizeof joined);
            sets_join(joined, a, b);
            open[a]--, open[b]--;
            cheapest = fmin(cheapest, junction->angles[a][b] + cheapest_links(junction, open, a, b, joined));
            open[a]++, open[b]++;
        }
    }
    return cheapest;
}

static double junction_least(const BruteForce *brute, const Junction *junction)
{
    int32_t open[MOST_DEGREE] = {0};
    int32_t sets[MOST_DEGREE];
    int32_t key = 0;
    int32_t sum = 0;
    memset(sets, 0xFF, sizeof sets);
    for (int32_t i = 0; i < junction->degree; i++) {
        sum += open[i] = brute->passes[junction->ends[i] / 2];
        key = key * MOST_PASSES + open[i] - 1;
    }
    if (sum % 2 == 1 || (brute->options->perfect && sum != 2 * (junction->degree - 1))) {
        return INFINITY;
    }
    if (junction->known[key] == 0) {
        junction->known[key] =
            1 + (junction->degree == 1 ? 90.0 * sum : cheapest_links(junction, open, 0, 1, sets));
    }
    return junction->known[key] - 1;
}

static void try_passes(BruteForce *brute, int32_t tube, double length, double turning)
{
    if (length > brute->allowance || turning >= brute->least) {
        return;
    }
    if (tube == graph.tube_count) {
        brute->least = turning;
        return;
    }
    bool is_double = brute->options->exactly_double;
    int32_t most = is_double ? 2 : least((int32_t)MOST_PASSES, tube_cap(&graph, brute->options, tube));
    for (int32_t passes = is_double ? 2 : 1; passes <= most; passes++) {
        brute->passes[tube] = passes;
        double sum = turning;
        for (int32_t i = 0; i < graph.junction_count; i++) {
            sum += brute->junctions[i].last_tube == tube ? junction_least(brute, &brute->junctions[i]) : 0;
        }
        try_passes(brute, tube + 1, length + passes * graph.lengths[tube], sum);
    }
}

static double least_by_brute_force(const Options *options, double allowance)
{
    BruteForce brute = {.options = options, .allowance = allowance, .least = INFINITY};
    for (int32_t end = 0; end < 2 * graph.tube_count; end++) {
        Junction *junction = &brute.junctions[graph.ends[end]];
        for (int32_t i = 0; i < junction->degree; i++) {
            junction->angles[i][junction->degree] =
                degrees_between(step_direction(&graph, junction->ends[i] ^ 1), step_direction(&graph, end));
        }
        junction->ends[junction->degree++] = end;
        junction->last_tube = end / 2;
    }
    for (int32_t i = 0; i < MOST_JUNCTIONS; i++) {
        brute.junctions[i].known = NEW_ZEROED(&arena, double, 1 << 2 * brute.junctions[i].degree);
    }
    assert_ok(arena_status(&arena));
    try_passes(&brute, 0, 0, 0);
    return brute.least;
}

static int32_t greatest_degree(void)
{
    int32_t degrees[MOST_JUNCTIONS] = {0};
    int32_t most = 0;
    for (int32_t end = 0; end < 2 * graph.tube_count; end++) {
        most = greatest(most, ++degrees[graph.ends[end]]);
    }
    return most;
}

/* A coarse grid gives ties, straight runs and tubes with no direction. */
static void make_model(Random *random, int32_t least_degree, int32_t most_degree)
{
    do {
        int32_t junction_count = 3 + random_below(random, 5);
        random_network(&graph, junction_count, junction_count + 2 + random_below(random, 4),
                       random_below(random, 4) == 0, random);
    } while (graph.tube_count > 12 || greatest_degree() < least_degree || greatest_degree() > most_degree);
    int32_t grid = random_below(random, 3) == 0 ? 3 : 1000;
    for (int32_t junction = 0; junction < graph.junction_count; junction++) {
        Point point;
        point.x = random_below(random, grid);
        point.y = random_below(random, grid);
        point.z = random_below(random, grid);
        assert_ok(graph_place(&graph, junction, point));
    }
    randomise_lengths(&graph, (LengthKind)random_below(random, LENGTH_KINDS), random);
}

static Options turning_options(void)
{
    Options options = default_options;
    options.objective = THREADING_MINIMIZE_TURNING;
    options.stop_beads = true;
    return options;
}

typedef struct {
    int32_t solved, least, proved, improved;
} Tally;

/* Checks all that is promised with or without CBC, and counts how often it did better than that. */
static void compare(const Options *options, Tally *tally)
{
    Options plain = *options;
    plain.objective = THREADING_MINIMIZE_LENGTH;
    plain.low_friction = true;
    Threading shortest;
    Threading found;
    arena_reset(&arena);
    threading_status status = solve_graph(&graph, &plain, &arena, &shortest, NULL);
    assert_int_equal(solve_graph(&graph, options, &arena, &found, NULL), status);
    if (status != THREADING_OK) {
        assert_int_equal(status, THREADING_INFEASIBLE);
        return;
    }
    double allowance =
        isfinite(options->within) ? shortest.length * (1 + options->within / 100 + 2e-10) : INFINITY;
    double least = least_by_brute_force(options, allowance);
    assert_true(fabs(found.shortest - shortest.length) <= 1e-12 * shortest.length);
    assert_true(found.length <= allowance);
    assert_true(found.perfect || !options->perfect);
    assert_true(found.turning <= shortest.turning + 1e-8);
    assert_true(found.turning_lower_bound <= fmin(found.turning, least + TOLERANCE));
    assert_true(found.turning >= least - TOLERANCE || found.max_passes > MOST_PASSES);
    assert_true(found.turning <= least + TOLERANCE || !found.is_optimal);
    tally->solved++;
    tally->least += found.turning <= least + TOLERANCE;
    tally->proved += found.is_optimal;
    tally->improved += found.turning < shortest.turning - 1;
}

static Tally compare_many(uint64_t seed, int32_t count, uint64_t max_memory)
{
    static const double percents[] = {INFINITY, INFINITY, 0, 3, 15};
    Random random = {seed};
    Tally tally = {0};
    for (int32_t i = 0; i < count; i++) {
        Options options = turning_options();
        options.memory.most = max_memory;
        options.effort = max_memory == 0 ? 1 : 0.1;
        options.within = percents[i % 5];
        options.perfect = i % 11 == 0;
        bool is_crowded = i % 7 == 0;
        options.max_passes = is_crowded ? 2 : i % 3 == 0 ? 2 + random_below(&random, 2) : 0;
        make_model(&random, is_crowded ? 7 : 4, is_crowded ? 8 : 5);
        if (i % 4 == 0) {
            randomise_caps(&graph, 3, 1, &random);
        }
        compare(&options, &tally);
    }
    assert_true(tally.solved > count / 2 && tally.improved > count / 5);
    return tally;
}

static void brute_force_agrees(void **state)
{
    (void)state;
    if (!cbc_is_available()) {
        skip();
    }
    Tally tally = compare_many(1, 120, 0);
    assert_int_equal(tally.proved, tally.solved);
}

static void the_local_search_alone_is_sound_and_mostly_least(void **state)
{
    (void)state;
    Tally tally = compare_many(2, 300, NO_ROOM_FOR_CBC);
    assert_true(tally.least > 0.8 * tally.solved);
    assert_true(tally.proved < tally.solved);
}

/* Lengths that differ in the sixth digit or beyond try CBC's tolerances. */
static void lengths_that_nearly_tie_give_no_false_proof(void **state)
{
    (void)state;
    Random random = {3};
    Tally tally = {0};
    for (int32_t i = 0; i < 40; i++) {
        Options options = turning_options();
        options.within = 0;
        options.effort = 0.01;
        make_model(&random, 4, 5);
        for (int32_t tube = 0; tube < graph.tube_count; tube++) {
            graph.lengths[tube] = 1 + pow(10, -5 - i % 3) * random_below(&random, 4);
        }
        compare(&options, &tally);
    }
    assert_true(tally.improved > 0);
}

static void exactly_double_takes_the_best_ring_at_each_junction(void **state)
{
    (void)state;
    Random random = {4};
    Tally tally = {0};
    for (int32_t degree = 3; degree < MOST_DEGREE; degree++) {
        for (int32_t i = 0; i < 6; i++) {
            Options options = turning_options();
            options.exactly_double = true;
            options.memory.most = i % 3 == 0 ? NO_ROOM_FOR_CBC : 0;
            make_model(&random, degree, degree);
            int32_t proved = tally.proved;
            compare(&options, &tally);
            assert_true(tally.proved > proved || (degree > 8 && (i % 3 == 0 || !cbc_is_available())));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(brute_force_agrees),
        cmocka_unit_test(the_local_search_alone_is_sound_and_mostly_least),
        cmocka_unit_test(lengths_that_nearly_tie_give_no_false_proof),
        cmocka_unit_test(exactly_double_takes_the_best_ring_at_each_junction),
    };
    return cmocka_run_group_tests(tests, NULL, tear_down);
}
