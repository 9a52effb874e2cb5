#include "paths/digraph.h"

Digraph digraph_new(int32_t node_count, Links *links, int32_t one_way) {
    Digraph graph = {node_count, *links, one_way, NEW(int32_t, node_count + 2),
                     NEW(Arc, 2 * links->count - one_way)};
    *links = (Links){0};
    const Link *items = graph.links.items;
    for (int32_t i = 0; i < graph.links.count; i++) {
        graph.start[items[i].u + 2]++;
        graph.start[items[i].v + 2] += i >= one_way;
    }
    for (int32_t node = 0; node < node_count; node++)
        graph.start[node + 2] += graph.start[node + 1];
    for (int32_t i = 0; i < graph.links.count; i++) {
        graph.arcs[graph.start[items[i].u + 1]++] = (Arc){items[i].v, i, items[i].length};
        if (i >= one_way)
            graph.arcs[graph.start[items[i].v + 1]++] = (Arc){items[i].u, i, items[i].length};
    }
    return graph;
}

void digraph_free(Digraph *graph) {
    LIST_FREE(graph->links);
    free(graph->start);
    free(graph->arcs);
    *graph = (Digraph){0};
}

Link step_link(const Digraph *graph, Step step) {
    const Link *link = &graph->links.items[step.link];
    return (Link){step.from, step.to, link->cost, link->length};
}

double steps_length(const Digraph *graph, const Steps *steps) {
    long double sum = 0;
    for (int32_t i = 0; i < steps->count; i++)
        sum += graph->links.items[steps->items[i].link].length;
    return (double)sum;
}

void steps_reverse(Steps *steps) {
    for (int32_t low = 0, high = steps->count - 1; low < high; low++, high--)
        SWAP(Step, steps->items[low], steps->items[high]);
}

Ints path_nodes(const Steps *path) {
    Ints nodes = {0};
    LIST_RESERVE(nodes, path->count + 1);
    PUSH(nodes, path->items[0].from);
    for (int32_t i = 0; i < path->count; i++)
        PUSH(nodes, path->items[i].to);
    return nodes;
}
