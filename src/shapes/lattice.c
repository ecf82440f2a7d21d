/* The cubic lattice. */
#include "shapes/builders.h"

threading_status build_lattice(const int32_t *sizes, Graph *graph)
{
    const int32_t strides[] = {1, sizes[0], sizes[0] * sizes[1]};
    for (int32_t junction = 0; junction < strides[2] * sizes[2]; junction++) {
        const int32_t place[] = {junction % sizes[0], junction / strides[1] % sizes[1],
                                 junction / strides[2]};
        TRY(add_junction_at(graph, (Point){place[0], place[1], place[2]}));
        for (int axis = 0; axis < 3; axis++) {
            if (place[axis] > 0) {
                TRY(graph_add_tube(graph, junction - strides[axis], junction, 1, NULL));
            }
        }
    }
    return THREADING_OK;
}
