#include "paths/dijkstra.h"

#include "base/heap.h"

#include <math.h>

PathTree path_tree_new(const Digraph *graph, int32_t source) {
    PathTree tree = {.source = source, .reach = NEW(Reach, graph->node_count)};
    LIST_RESERVE(tree.order, graph->node_count);
    for (int32_t node = 0; node < graph->node_count; node++)
        tree.reach[node] = (Reach){node == source ? 0 : INFINITY, -1, -1};
    Heap heap = heap_new(graph->node_count);
    heap_lower(&heap, source, 0);
    while (heap.count) {
        const HeapEntry nearest = heap_pop(&heap);
        tree.order.items[tree.order.count++] = nearest.item;
        const OutArc *end = graph->arcs + graph->start[nearest.item + 1];
        for (const OutArc *arc = graph->arcs + graph->start[nearest.item]; arc < end; arc++) {
            const double distance = nearest.key + arc->length;
            if (distance < tree.reach[arc->head].distance) {
                tree.reach[arc->head] = (Reach){distance, nearest.item, arc->link};
                heap_lower(&heap, arc->head, distance);
            }
        }
    }
    heap_free(&heap);
    return tree;
}

void path_tree_free(PathTree *tree) {
    free(tree->reach);
    LIST_FREE(tree->order);
    *tree = (PathTree){0};
}

void path_tree_path(const PathTree *tree, int32_t node, Steps *path) {
    path->count = 0;
    for (; tree->reach[node].parent >= 0; node = tree->reach[node].parent)
        PUSH(*path, (Step){tree->reach[node].parent, node, tree->reach[node].link});
    for (int32_t low = 0, high = path->count - 1; low < high; low++, high--)
        SWAP(Step, path->items[low], path->items[high]);
}
