/* For vertex-disjoint paths the paper splits each node v into v' -> v''. Here a node stands for
 * its v'': only on P1 does the split matter, and there the one way on from v' is back along P1. */
#include "paths/single_sink.h"

#include <math.h>

SecondSearch second_search_new(int32_t node_count) {
    SecondSearch search = {.heap = heap_new(node_count),
                           .distance = NEW(double, node_count),
                           .arrival = NEW(Step, node_count),
                           .on_first = NEW(bool, node_count)};
    for (int32_t node = 0; node < node_count; node++)
        search.distance[node] = INFINITY;
    return search;
}

void second_search_free(SecondSearch *search) {
    heap_free(&search->heap);
    free(search->distance);
    free(search->arrival);
    free(search->on_first);
    LIST_FREE(search->reached);
}

static Step step_back(const PathTree *tree, int32_t node) {
    return (Step){node, tree->reach[node].parent, tree->reach[node].link};
}

static void offer(SecondSearch *search, int32_t node, double distance, Step arrival) {
    if (distance >= search->distance[node])
        return;
    if (isinf(search->distance[node]))
        PUSH(search->reached, node);
    search->distance[node] = distance;
    search->arrival[node] = arrival;
    heap_lower(&search->heap, node, distance);
}

/* Step 3: the arcs out of a node in G_v. */
static void scan(SecondSearch *search, const Digraph *graph, const PathTree *tree,
                 Disjoint disjoint, int32_t sink, int32_t node) {
    const double distance = search->distance[node];
    if (search->on_first[node])
        offer(search, tree->reach[node].parent, distance, step_back(tree, node));
    for (int32_t i = graph->start[node]; i < graph->start[node + 1]; i++) {
        const OutArc *arc = &graph->arcs[i];
        const bool meets_first = search->on_first[arc->head];
        if (meets_first && is_tree_arc(tree, arc))
            continue;
        const bool turned_back = meets_first && disjoint == DISJOINT_VERTEX && arc->head != sink;
        offer(search, turned_back ? tree->reach[arc->head].parent : arc->head,
              distance + reduced_cost(tree, node, arc), (Step){node, arc->head, arc->link});
    }
}

static void add_second_path(const SecondSearch *search, const PathTree *tree, int32_t sink,
                            Steps *flow) {
    for (int32_t node = sink; node != tree->source; node = search->arrival[node].from) {
        const Step arrival = search->arrival[node];
        if (arrival.to != node)
            PUSH(*flow, step_back(tree, arrival.to));
        PUSH(*flow, arrival);
    }
}

static void mark_first_path(SecondSearch *search, const Steps *path, bool marked) {
    for (int32_t i = 0; i < path->count; i++)
        search->on_first[path->items[i].to] = marked;
}

double single_sink_flow(SecondSearch *search, const Digraph *graph, const PathTree *tree,
                        Disjoint disjoint, int32_t sink, Steps *flow) {
    path_tree_path(tree, sink, flow);
    if (!flow->count)
        return INFINITY;
    mark_first_path(search, flow, true);
    offer(search, tree->source, 0, (Step){0});
    for (int32_t node; search->heap.count && (node = heap_pop(&search->heap).item) != sink;)
        scan(search, graph, tree, disjoint, sink, node); /* step 4 */
    mark_first_path(search, flow, false);

    const double second = search->distance[sink];
    if (isinf(second))
        flow->count = 0;
    else
        add_second_path(search, tree, sink, flow);
    heap_clear(&search->heap);
    while (search->reached.count)
        search->distance[POP(search->reached)] = INFINITY;
    return second;
}
