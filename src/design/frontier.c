#include "design/frontier.h"

Frontier frontier_new(int32_t node_count) {
    Frontier frontier = {
        heap_new(node_count), NEW(double, node_count), ints_filled(node_count, -1), {0}};
    for (int32_t node = 0; node < node_count; node++)
        frontier.distance[node] = INFINITY;
    return frontier;
}

void frontier_clear(Frontier *frontier) {
    heap_clear(&frontier->heap);
    while (frontier->reached.count)
        frontier->distance[POP(frontier->reached)] = INFINITY;
}

void frontier_free(Frontier *frontier) {
    heap_free(&frontier->heap);
    free(frontier->distance);
    free(frontier->via);
    LIST_FREE(frontier->reached);
}
