/* Reads the pairs or crossings of `thread connect`, and solves them, which checks the answer too. */
#include "fuzz.h"
#include "read/json/family.h"
#include "related/connect/connect.h"

static threading_status parse(const Record *record, const ReadOptions *options, Error *error)
{
    Arena arena = {0};
    Graph graph = {0};
    Family family;
    threading_status status = family_parse(record, options, &arena, &graph, &family, error);
    if (status == THREADING_OK) {
        REQUIRE(is_utf8(span_of_text(&graph.names)) && is_utf8(span_of_text(&graph.name)));
        Connection connection;
        REQUIRE(connect_family(&family, &default_options, &arena, &connection, error) == THREADING_OK);
    }
    graph_free(&graph);
    arena_free(&arena);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    parse_each(data, size, &(ReadOptions){.memory.most = FUZZ_MEMORY}, parse);
    return 0;
}
