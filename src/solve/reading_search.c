/*
 * A step's choice matters only at its two junctions, so junctions that open steps tie together form clusters
 * that are searched one at a time: a small one by trying every reading, a large one by random repairs.
 */
#include "solve/reading_search.h"

#include "core/incidence.h"
#include "core/random.h"
#include "core/sets.h"
#include "solve/caps.h"

/* Work is counted in visits and tube ends looked at. */
static const double work_to_try_all = 3e7;
static const double rounds_of_repair = 3000;

/* One repair in so many is kept though it does harm, to get out of a local minimum. */
enum {
    HARM_ODDS = 40
};

typedef struct {
    const Graph *graph;
    const Options *options;
    const Choice *choices; /* by place in the walk, as are the next three */
    int32_t *steps, *previous, *picks;
    Incidence ends, visits; /* a visit is the place of the step that leaves the junction */
    int32_t *passes;        /* by tube */
    int32_t *sets;          /* by end */
    Random random;
    double work;
} Search;

typedef struct {
    const int32_t *junctions, *places;
    int32_t junction_count, place_count;
} Cluster;

static void pick(Search *search, int32_t place, int32_t way)
{
    search->passes[search->steps[place] / 2]--;
    search->picks[place] = way;
    search->steps[place] = search->choices[place].ways[way].step;
    search->passes[search->steps[place] / 2]++;
}

static int32_t passes_over_cap(const Search *search, int32_t tube)
{
    int32_t excess = search->passes[tube] - tube_cap(search->graph, search->options, tube);
    return excess > 0 ? excess : 0;
}

/* U-turns, passes over a cap, and the links that the junction lacks to hold together. */
static int64_t faults_at(Search *search, int32_t junction)
{
    int32_t degree = incidence_degree(&search->ends, junction);
    int64_t faults = degree > 0 ? degree - 1 : 0;
    for (int32_t i = search->ends.first[junction]; i < search->ends.first[junction + 1]; i++) {
        search->sets[search->ends.ends[i]] = -1;
        faults += passes_over_cap(search, search->ends.ends[i] / 2);
    }
    for (int32_t i = search->visits.first[junction]; i < search->visits.first[junction + 1]; i++) {
        int32_t place = search->visits.ends[i];
        int32_t arrival = search->steps[search->previous[place]] ^ 1;
        faults += arrival == search->steps[place] && degree > 1;
        faults -= sets_join(search->sets, arrival, search->steps[place]);
    }
    search->work += 1 + degree + incidence_degree(&search->visits, junction);
    return faults;
}

static int64_t faults_in(Search *search, const Cluster *cluster)
{
    int64_t faults = 0;
    for (int32_t i = 0; i < cluster->junction_count; i++) {
        faults += faults_at(search, cluster->junctions[i]);
    }
    return faults;
}

/* Moves to the next reading, as an odometer does. Returns false on coming round to the first. */
static bool advance(Search *search, const Cluster *cluster)
{
    for (int32_t i = 0; i < cluster->place_count; i++) {
        int32_t place = cluster->places[i];
        pick(search, place, (search->picks[place] + 1) % search->choices[place].count);
        if (search->picks[place] > 0) {
            return true;
        }
    }
    return false;
}

static double length_in(const Search *search, const Cluster *cluster)
{
    double length = 0;
    for (int32_t i = 0; i < cluster->place_count; i++) {
        length += search->graph->lengths[search->steps[cluster->places[i]] / 2];
    }
    return length;
}

static void go_to_reading(Search *search, const Cluster *cluster, int64_t number)
{
    for (int32_t i = 0; i < cluster->place_count; i++) {
        int32_t count = search->choices[cluster->places[i]].count;
        pick(search, cluster->places[i], (int32_t)(number % count));
        number /= count;
    }
}

/* Leaves the shortest of the readings with the fewest faults. */
static Outcome try_all(Search *search, const Cluster *cluster)
{
    int64_t best = 0;
    int64_t fewest = INT64_MAX;
    double shortest = INFINITY;
    int64_t number = 0;
    go_to_reading(search, cluster, 0);
    do {
        double length = length_in(search, cluster);
        int64_t faults = fewest == 0 && length >= shortest ? INT64_MAX : faults_in(search, cluster);
        if (faults < fewest || (faults == fewest && length < shortest)) {
            best = number;
            fewest = faults;
            shortest = length;
        }
        number++;
    } while (advance(search, cluster));
    go_to_reading(search, cluster, best);
    return fewest == 0 ? READING_VALID : READING_INVALID;
}

/* A random place whose step leaves or reaches a junction that is visited. */
static int32_t place_near(Search *search, int32_t junction)
{
    int32_t draw = random_below(&search->random, 2 * incidence_degree(&search->visits, junction));
    int32_t place = search->visits.ends[search->visits.first[junction] + draw / 2];
    return draw % 2 == 0 ? place : search->previous[place];
}

static int64_t faults_along(Search *search, const Way *way)
{
    return faults_at(search, way->from) + (way->to == way->from ? 0 : faults_at(search, way->to));
}

/*
 * Sends one step another way, or has it trade tubes with a parallel step. That is undone if it adds faults
 * and `may_harm` is false, or if it adds length and mends nothing. Returns the change in faults.
 */
static int64_t try_change(Search *search, int32_t junction, bool may_harm)
{
    int32_t place = place_near(search, junction);
    int32_t other = place_near(search, junction);
    const Choice *choice = &search->choices[place];
    search->work++;
    if (choice->count == 1) {
        return 0;
    }
    /* Ways in opposite directions are in the same order, so a pick means the same tube for both. */
    bool trades = other != place && search->choices[other].ways->step / 2 == choice->ways->step / 2;
    int32_t old_pick = search->picks[place];
    int32_t other_pick = search->picks[other];
    trades = trades && other_pick != old_pick && random_below(&search->random, 2) == 0;
    int32_t new_pick = trades ? other_pick : random_below(&search->random, choice->count);
    int64_t change = -faults_along(search, choice->ways);
    pick(search, other, trades ? old_pick : other_pick);
    pick(search, place, new_pick);
    change += faults_along(search, choice->ways);
    bool is_longer = !trades && choice->ways[new_pick].length > choice->ways[old_pick].length;
    if (!may_harm && (change > 0 || (change == 0 && is_longer))) {
        pick(search, other, other_pick);
        pick(search, place, old_pick);
        return 0;
    }
    return change;
}

static bool is_visited(const Search *search, int32_t junction)
{
    return incidence_degree(&search->visits, junction) > 0;
}

/* Changes steps at the junctions that have faults until none has, or the work allowed is spent. */
static bool repair(Search *search, const Cluster *cluster, double allowance)
{
    double limit = search->work + allowance;
    int64_t faults = faults_in(search, cluster);
    while (faults > 0 && search->work < limit) {
        /* The last rounds only improve, so that what is left to report is a real fault. */
        bool is_settling = limit - search->work < allowance / 10;
        for (int32_t i = 0; i < cluster->junction_count && faults > 0; i++) {
            int32_t junction = cluster->junctions[i];
            int32_t tries =
                faults_at(search, junction) > 0 ? 2 * incidence_degree(&search->visits, junction) : 0;
            for (int64_t change = 0; tries > 0 && change >= 0 && search->work < limit; tries--) {
                change = try_change(search, junction,
                                    !is_settling && random_below(&search->random, HARM_ODDS) == 0);
                faults += change;
            }
        }
    }
    return faults == 0;
}

static void shorten(Search *search, const Cluster *cluster, double allowance)
{
    for (double limit = search->work + allowance; search->work < limit; search->work++) {
        int32_t junction = cluster->junctions[random_below(&search->random, cluster->junction_count)];
        if (is_visited(search, junction)) {
            try_change(search, junction, false);
        }
    }
}

/* True of a fault that counting shows, or that no choice touches. Every tube has a step, if steps suffice. */
static bool is_beyond_repair(const Search *search, int32_t junction)
{
    int32_t degree = incidence_degree(&search->ends, junction);
    bool is_beyond = incidence_degree(&search->visits, junction) < degree - 1;
    for (int32_t i = search->ends.first[junction]; i < search->ends.first[junction + 1]; i++) {
        is_beyond |= search->passes[search->ends.ends[i] / 2] == 0;
    }
    for (int32_t i = search->visits.first[junction]; i < search->visits.first[junction + 1]; i++) {
        int32_t place = search->visits.ends[i];
        is_beyond |= degree > 1 && search->choices[place].count == 1 &&
                     search->steps[search->previous[place]] == (search->steps[place] ^ 1);
    }
    return is_beyond;
}

static Outcome search_cluster(Search *search, const Cluster *cluster)
{
    double readings = 1;
    bool lengths_differ = false;
    for (int32_t i = 0; i < cluster->place_count; i++) {
        const Choice *choice = &search->choices[cluster->places[i]];
        readings *= choice->count;
        lengths_differ |= choice->ways[choice->count - 1].length > choice->ways[0].length;
    }
    double start = search->work;
    if (faults_in(search, cluster) == 0 && !lengths_differ) {
        return READING_VALID;
    }
    double round = search->work - start;
    if (readings == 1 || readings * round <= work_to_try_all) {
        return try_all(search, cluster);
    }
    bool is_hopeless = false;
    for (int32_t i = 0; i < cluster->junction_count; i++) {
        is_hopeless |= is_beyond_repair(search, cluster->junctions[i]);
    }
    double allowance = work_to_try_all + rounds_of_repair * round;
    if (!repair(search, cluster, is_hopeless ? allowance / 10 : allowance)) {
        return is_hopeless ? READING_INVALID : READING_UNDECIDED;
    }
    if (lengths_differ) {
        shorten(search, cluster, allowance / 10);
    }
    return READING_VALID;
}

/* The first reading gives each tube one step, and the rest to the shortest. */
static void start_reading(Search *search, const Strings *strings, int32_t *uses)
{
    for (int32_t string = 0; string < strings->count; string++) {
        int32_t first = strings->first[string];
        for (int32_t place = first; place < strings->first[string + 1]; place++) {
            const Choice *choice = &search->choices[place];
            int32_t ways_a_tube = choice->ways->from == choice->ways->to ? 2 : 1;
            int32_t way = ways_a_tube * uses[choice->ways->step / 2]++;
            search->picks[place] = way < choice->count ? way : 0;
            search->steps[place] = choice->ways[search->picks[place]].step;
            search->passes[search->steps[place] / 2]++;
            search->previous[place] = (place == first ? strings->first[string + 1] : place) - 1;
        }
    }
}

/* Groups the junctions, and the places that have a choice, by their cluster's root. */
static threading_status find_clusters(const Search *search, int32_t place_count, Arena *scratch,
                                      Incidence *junctions, Incidence *places)
{
    int32_t count = search->graph->junction_count;
    int32_t *sets = sets_new(scratch, count);
    int32_t *root_of_junction = NEW(scratch, int32_t, count);
    int32_t *root_of_place = NEW(scratch, int32_t, place_count);
    TRY(arena_status(scratch));
    for (int32_t place = 0; place < place_count; place++) {
        const Choice *choice = &search->choices[place];
        if (choice->count > 1) {
            sets_join(sets, choice->ways->from, choice->ways->to);
        }
    }
    for (int32_t junction = 0; junction < count; junction++) {
        root_of_junction[junction] = sets_find(sets, junction);
    }
    for (int32_t place = 0; place < place_count; place++) {
        const Choice *choice = &search->choices[place];
        root_of_place[place] = choice->count > 1 ? root_of_junction[choice->ways->from] : count;
    }
    TRY(incidence_build(count, root_of_junction, count, scratch, junctions));
    return incidence_build(count + 1, root_of_place, place_count, scratch, places);
}

static threading_status prepare(Search *search, const Strings *strings, Arena *scratch)
{
    const Graph *graph = search->graph;
    int32_t place_count = strings->first[strings->count];
    search->previous = NEW(scratch, int32_t, place_count);
    search->picks = NEW(scratch, int32_t, place_count);
    search->passes = NEW_ZEROED(scratch, int32_t, graph->tube_count);
    search->sets = NEW(scratch, int32_t, 2 * graph->tube_count);
    int32_t *uses = NEW_ZEROED(scratch, int32_t, graph->tube_count);
    int32_t *junction_of_place = NEW(scratch, int32_t, place_count);
    TRY(arena_status(scratch));
    start_reading(search, strings, uses);
    for (int32_t place = 0; place < place_count; place++) {
        junction_of_place[place] = search->choices[place].ways->from;
    }
    TRY(incidence_build(graph->junction_count, graph->ends, 2 * graph->tube_count, scratch, &search->ends));
    return incidence_build(graph->junction_count, junction_of_place, place_count, scratch, &search->visits);
}

threading_status reading_search(const Graph *graph, const Choice *choices, const Options *options,
                                Arena *scratch, Strings *strings, Outcome *outcomes)
{
    Search search = {.graph = graph, .choices = choices, .steps = strings->steps, .options = options};
    Incidence junctions;
    Incidence places;
    TRY(prepare(&search, strings, scratch));
    TRY(find_clusters(&search, strings->first[strings->count], scratch, &junctions, &places));
    for (int32_t root = 0; root < graph->junction_count; root++) {
        Cluster cluster = {junctions.ends + junctions.first[root], places.ends + places.first[root],
                           incidence_degree(&junctions, root), incidence_degree(&places, root)};
        Outcome outcome = search_cluster(&search, &cluster);
        for (int32_t i = 0; i < cluster.junction_count; i++) {
            outcomes[cluster.junctions[i]] = outcome;
        }
    }
    return THREADING_OK;
}
