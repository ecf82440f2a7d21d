#include "support/regular.h"

#include <stdlib.h>

#include "support/unit.h"

void graph_with_junctions(Graph *graph, int32_t count)
{
    graph_clear(graph);
    for (int32_t junction = 0; junction < count; junction++) {
        assert_ok(graph_add_numbered_junction(graph, junction, NULL));
    }
}

static int32_t draw(int32_t *items, size_t *count, Random *random)
{
    int32_t place = random_below(random, (int32_t)*count);
    int32_t item = items[place];
    items[place] = items[--*count];
    return item;
}

void random_multigraph(Graph *graph, Random *random, int32_t count, int32_t least, int32_t most,
                       int32_t longest)
{
    graph_with_junctions(graph, count);
    LIST(int32_t) ends = {0};
    for (int32_t junction = 0; junction < count; junction++) {
        for (int32_t degree = least + random_below(random, most - least + 1); degree > 0; degree--) {
            assert_ok(LIST_PUSH(&ends, junction));
        }
    }
    while (ends.count >= 2) {
        int32_t from = draw(ends.items, &ends.count, random);
        int32_t to = draw(ends.items, &ends.count, random);
        assert_ok(
            graph_add_tube(graph, from, to, longest == 0 ? 1 : random_below(random, longest + 1), NULL));
    }
    free(ends.items);
}
