#include "paths/untangle.h"

#include <math.h>

void path_pair_free(PathPair *pair) {
    LIST_FREE(pair->paths[0]);
    LIST_FREE(pair->paths[1]);
}

Tangle tangle_new(int32_t node_count) {
    return (Tangle){.first = ints_filled(node_count, -1), .on_path = NEW(bool, node_count)};
}

void tangle_free(Tangle *tangle) {
    LIST_FREE(tangle->flow);
    LIST_FREE(tangle->next);
    free(tangle->first);
    free(tangle->on_path);
}

/* Lists the step under its start, unless it cancels one that is listed under its end. */
static void add_or_cancel(Tangle *tangle, int32_t index) {
    const Step step = tangle->flow.items[index];
    int32_t *next = tangle->next.items;
    for (int32_t *other = &tangle->first[step.to]; *other >= 0; other = &next[*other])
        if (tangle->flow.items[*other].link == step.link) {
            *other = next[*other];
            return;
        }
    next[index] = tangle->first[step.from];
    tangle->first[step.from] = index;
}

static void list_flow(Tangle *tangle) {
    LIST_RESERVE(tangle->next, tangle->flow.count);
    for (int32_t i = 0; i < tangle->flow.count; i++)
        add_or_cancel(tangle, i);
}

static void drop_flow(Tangle *tangle) {
    while (tangle->flow.count)
        tangle->first[POP(tangle->flow).from] = -1;
}

/* What flows into a node flows out again, so a walk can only end at the sink. */
static Step take_step(Tangle *tangle, int32_t node) {
    const int32_t index = tangle->first[node];
    tangle->first[node] = tangle->next.items[index];
    return tangle->flow.items[index];
}

static void take_path(Tangle *tangle, int32_t source, int32_t sink, Steps *path) {
    for (int32_t node = source; node != sink;) {
        tangle->on_path[node] = true;
        PUSH(*path, take_step(tangle, node));
        node = LAST(*path).to;
        while (tangle->on_path[node])
            tangle->on_path[POP(*path).from] = false;
    }
    for (int32_t i = 0; i < path->count; i++)
        tangle->on_path[path->items[i].from] = false;
}

void untangle(Tangle *tangle, const Digraph *graph, int32_t source, int32_t sink, PathPair *pair) {
    pair->paths[0].count = pair->paths[1].count = 0;
    pair->cost = INFINITY;
    if (!tangle->flow.count)
        return;
    list_flow(tangle);
    for (int32_t i = 0; i < 2; i++) {
        take_path(tangle, source, sink, &pair->paths[i]);
        pair->lengths[i] = steps_length(graph, &pair->paths[i]);
    }
    if (pair->lengths[1] < pair->lengths[0]) {
        SWAP(Steps, pair->paths[0], pair->paths[1]);
        SWAP(double, pair->lengths[0], pair->lengths[1]);
    }
    pair->cost = pair->lengths[0] + pair->lengths[1];
    drop_flow(tangle);
}

Steps untangle_walk(Tangle *tangle, int32_t source, int32_t sink) {
    Steps walk = {0};
    list_flow(tangle);
    for (int32_t node = source; node != sink; node = LAST(walk).to)
        PUSH(walk, take_step(tangle, node));
    drop_flow(tangle);
    return walk;
}
