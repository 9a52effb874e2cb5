#include "paths/route.h"

#include "paths/blockers.h"

/* The methods for all sinks never see P2, so it is taken as the pair less P1. Going back comes
 * first, since a vertex-disjoint P2 that meets P1 has to. */
static Steps second_path(const Pairs *pairs, const Route *route) {
    Tangle tangle = tangle_new(pairs->graph->node_count);
    for (int32_t i = 0; i < 2; i++)
        LIST_APPEND(tangle.flow, route->pair.paths[i].items, route->pair.paths[i].count);
    Steps back = steps_reversed(&route->first);
    LIST_APPEND(tangle.flow, back.items, back.count);
    LIST_FREE(back);
    const Steps second = untangle_walk(&tangle, pairs->tree.source, route->sink);
    tangle_free(&tangle);
    return second;
}

static void price_second_path(const Pairs *pairs, Route *route) {
    const Links *links = &pairs->graph->links;
    bool *on_first = NEW(bool, links->count);
    for (int32_t i = 0; i < route->first.count; i++)
        on_first[route->first.items[i].link] = true;
    for (int32_t i = 0; i < route->second.count; i++) {
        const Step step = route->second.items[i];
        const OutArc arc = {step.to, step.link, links->items[step.link].length};
        if (on_first[step.link])
            PUSH(route->cancelled, step);
        PUSH(route->reduced, on_first[step.link] ? 0 : reduced_cost(&pairs->tree, step.from, &arc));
    }
    free(on_first);
}

Route route_new(const Pairs *pairs, int32_t sink) {
    Route route = {.sink = sink, .pair = pairs_trace(pairs, sink)};
    path_tree_path(&pairs->tree, sink, &route.first);
    if (route_has_pair(&route)) {
        route.second = second_path(pairs, &route);
        price_second_path(pairs, &route);
    } else {
        route.blockers = blockers_find(pairs->graph, &pairs->tree, pairs->disjoint, sink);
    }
    return route;
}

void route_free(Route *route) {
    path_pair_free(&route->pair);
    LIST_FREE(route->blockers);
    LIST_FREE(route->first);
    LIST_FREE(route->second);
    LIST_FREE(route->cancelled);
    LIST_FREE(route->reduced);
}
