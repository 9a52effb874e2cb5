/* Whatever is on every path is on P1. Go along P1, and keep the farthest place on it to which some
 * detour leads from the part behind: what no detour passes is in the way. */
#include "paths/blockers.h"

typedef struct {
    const Digraph *graph;
    const PathTree *tree;
    int32_t *place; /* by node: how many steps along P1 it is; -1 off P1 */
    bool *seen;
    Ints stack;
    int32_t farthest;
} Sweep;

static void follow_detours(Sweep *sweep, int32_t from) {
    const Digraph *graph = sweep->graph;
    PUSH(sweep->stack, from);
    while (sweep->stack.count) {
        const int32_t node = POP(sweep->stack);
        for (int32_t i = graph->start[node]; i < graph->start[node + 1]; i++) {
            const int32_t head = graph->arcs[i].head;
            if (sweep->place[head] < 0 && !sweep->seen[head])
                PUSH(sweep->stack, head);
            sweep->seen[head] = true;
            if (!is_tree_arc(sweep->tree, &graph->arcs[i]))
                sweep->farthest = MAX(sweep->farthest, sweep->place[head]);
        }
    }
}

Links blockers_find(const Digraph *graph, const PathTree *tree, Disjoint disjoint, int32_t sink) {
    Steps first = {0};
    path_tree_path(tree, sink, &first);
    Sweep sweep = {.graph = graph,
                   .tree = tree,
                   .place = ints_filled(graph->node_count, -1),
                   .seen = NEW(bool, graph->node_count)};
    sweep.place[tree->source] = 0;
    for (int32_t i = 0; i < first.count; i++)
        sweep.place[first.items[i].to] = i + 1;
    const bool by_nodes = disjoint == DISJOINT_VERTEX && first.count > 1;
    Links blockers = {0};
    for (int32_t i = 0; i < first.count; i++) {
        const Step step = first.items[i];
        if (by_nodes && i > 0 && sweep.farthest <= i)
            PUSH(blockers, (Link){step.from, step.from, 0, 0});
        follow_detours(&sweep, step.from);
        if (!by_nodes && sweep.farthest <= i)
            PUSH(blockers, step_link(graph, step));
    }
    free(sweep.place);
    free(sweep.seen);
    LIST_FREE(sweep.stack);
    LIST_FREE(first);
    return blockers;
}
