/* The labels of Dijkstra's search. Clearing takes time only for the nodes that it reached, so a
 * search that stops early is cheap however large the graph is. */
#pragma once

#include "base/heap.h"
#include "base/list.h"

#include <math.h>

typedef struct {
    Heap heap;
    double *distance; /* infinite until a node is reached */
    int32_t *via;     /* what the caller reached it by */
    Ints reached;
} Frontier;

Frontier frontier_new(int32_t node_count);
void frontier_clear(Frontier *frontier);
void frontier_free(Frontier *frontier);

static inline bool frontier_is_open(const Frontier *frontier, int32_t node) {
    return frontier->heap.place[node] != 0;
}

/* A settled node keeps its label, so rounding cannot close a cycle. */
static inline void frontier_offer(Frontier *frontier, int32_t node, double distance, int32_t via) {
    if (!(distance < frontier->distance[node]))
        return;
    if (isinf(frontier->distance[node]))
        PUSH(frontier->reached, node);
    else if (!frontier_is_open(frontier, node))
        return;
    frontier->distance[node] = distance;
    frontier->via[node] = via;
    heap_lower(&frontier->heap, node, distance);
}
