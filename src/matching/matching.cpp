#include "matching/matching.h"

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include "matching/shim.hpp"

namespace
{

using Lemon = lemon::SmartGraph;

void build(const MatchGraph &graph, Lemon &lemon)
{
    lemon.reserveNode(graph.vertex_count);
    lemon.reserveEdge(graph.edge_count);
    for (int32_t vertex = 0; vertex < graph.vertex_count; vertex++) {
        lemon.addNode();
    }
    for (int32_t edge = 0; edge < graph.edge_count; edge++) {
        lemon.addEdge(Lemon::nodeFromId(graph.edges[edge].u), Lemon::nodeFromId(graph.edges[edge].v));
    }
}

/* LEMON maximises. */
struct Gains {
    using Key = Lemon::Edge;
    using Value = int64_t;
    const MatchEdge *edges;
    Value operator[](Key edge) const
    {
        return -edges[Lemon::id(edge)].cost;
    }
};

template <typename Matching> bool copy_out(const Matching &matching, int32_t vertex_count, int32_t *matched)
{
    bool perfect = true;
    for (int32_t vertex = 0; vertex < vertex_count; vertex++) {
        Lemon::Arc arc = matching.matching(Lemon::nodeFromId(vertex));
        matched[vertex] = arc == lemon::INVALID ? -1 : Lemon::id(Lemon::Edge(arc));
        perfect = perfect && matched[vertex] >= 0;
    }
    return perfect;
}

} // namespace

threading_status match_cheapest(const MatchGraph *graph, int32_t *matched)
{
    return shim::run(std::size_t{512} * graph->vertex_count, [&] {
        Lemon lemon;
        build(*graph, lemon);
        Gains gains{graph->edges};
        lemon::MaxWeightedPerfectMatching<Lemon, Gains> matching(lemon, gains);
        return matching.run() && copy_out(matching, graph->vertex_count, matched) ? THREADING_OK
                                                                                  : THREADING_INFEASIBLE;
    });
}

threading_status match_all(const MatchGraph *graph, int32_t *matched)
{
    return shim::run(0, [&] {
        Lemon lemon;
        build(*graph, lemon);
        Lemon::EdgeMap<bool> start(lemon, false);
        for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
            if (matched[vertex] >= 0) {
                start[Lemon::edgeFromId(matched[vertex])] = true;
            }
        }
        lemon::MaxMatching<Lemon> matching(lemon);
        matching.matchingInit(start);
        matching.startSparse();
        return copy_out(matching, graph->vertex_count, matched) ? THREADING_OK : THREADING_INFEASIBLE;
    });
}

double match_memory(double vertex_count, double edge_count)
{
    return 700 * vertex_count + 100 * edge_count;
}
