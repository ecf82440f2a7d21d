#include "matching/planar.h"

#include <vector>

#include "matching/lemon/no_streams.hpp"

#include <lemon/planarity.h>
#include <lemon/smart_graph.h>

#include "matching/lemon/shim.hpp"
#include "matching/lemon/vector_map.hpp"

namespace
{

struct Lemon : lemon::SmartGraph {
    template <typename V> using NodeMap = shim::VectorMap<SmartGraph, Node, V>;
    template <typename V> using EdgeMap = shim::VectorMap<SmartGraph, Edge, V>;
    template <typename V> using ArcMap = shim::VectorMap<SmartGraph, Arc, V>;
};

/* LEMON draws simple graphs only, so a multiple edge becomes a path of three. Returns the arc at each end. */
std::vector<Lemon::Arc> build(const PlanarGraph &graph, Lemon &lemon)
{
    for (int32_t vertex = 0; vertex < graph.vertex_count; vertex++) {
        lemon.addNode();
    }
    std::vector<Lemon::Arc> arcs(std::size_t{2} * graph.edge_count);
    for (int32_t edge = 0; edge < graph.edge_count; edge++) {
        Lemon::Node from = Lemon::nodeFromId(graph.ends[2 * edge]);
        Lemon::Node to = Lemon::nodeFromId(graph.ends[2 * edge + 1]);
        Lemon::Node after_from = graph.is_multiple[edge] ? lemon.addNode() : to;
        Lemon::Edge first = lemon.addEdge(from, after_from);
        Lemon::Edge last = first;
        if (graph.is_multiple[edge]) {
            Lemon::Node before_to = lemon.addNode();
            lemon.addEdge(after_from, before_to);
            last = lemon.addEdge(before_to, to);
        }
        arcs[2 * edge] = lemon.direct(first, from);
        arcs[2 * edge + 1] = lemon.direct(last, to);
    }
    return arcs;
}

} // namespace

threading_status planar_faces(const PlanarGraph *graph, int32_t *next)
{
    /* LEMON's embedding keeps its own stacks on the heap. */
    return shim::guarded([&] {
        Lemon lemon;
        std::vector<Lemon::Arc> arcs = build(*graph, lemon);
        lemon::PlanarEmbedding<Lemon> embedding(lemon);
        if (!embedding.run(false)) {
            return THREADING_INFEASIBLE;
        }
        Lemon::ArcMap<int32_t> end_of(lemon);
        for (int32_t end = 0; end < 2 * graph->edge_count; end++) {
            end_of[arcs[end]] = end;
        }
        for (int32_t end = 0; end < 2 * graph->edge_count; end++) {
            next[end] = end_of[embedding.next(arcs[end ^ 1])];
        }
        return THREADING_OK;
    });
}

double planar_memory(double vertex_count, double edge_count, double multiple_count)
{
    return 130 * (vertex_count + 2 * multiple_count) + 70 * (edge_count + 2 * multiple_count);
}
