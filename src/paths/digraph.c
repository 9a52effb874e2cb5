#include "paths/digraph.h"

Digraph digraph_new(int32_t node_count, Links *links, int32_t one_way) {
    Digraph graph = {node_count, *links, one_way, NEW(int32_t, node_count + 2),
                     NEW(OutArc, 2 * links->count - one_way)};
    *links = (Links){0};
    const Link *items = graph.links.items;
    for (int32_t i = 0; i < graph.links.count; i++) {
        graph.start[items[i].u + 2]++;
        graph.start[items[i].v + 2] += i >= one_way;
    }
    for (int32_t node = 0; node < node_count; node++)
        graph.start[node + 2] += graph.start[node + 1];
    for (int32_t i = 0; i < graph.links.count; i++) {
        graph.arcs[graph.start[items[i].u + 1]++] = (OutArc){items[i].v, i, items[i].length};
        if (i >= one_way)
            graph.arcs[graph.start[items[i].v + 1]++] = (OutArc){items[i].u, i, items[i].length};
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

Steps steps_reversed(const Steps *steps) {
    Steps back = {0};
    for (int32_t i = steps->count - 1; i >= 0; i--)
        PUSH(back, (Step){steps->items[i].to, steps->items[i].from, steps->items[i].link});
    return back;
}
