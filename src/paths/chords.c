#include "paths/chords.h"

static void number_in_preorder(ChordedTree *tree, const PathTree *paths, int32_t node_count) {
    const int32_t *order = paths->order.items;
    int32_t *size = NEW(int32_t, node_count);
    for (int32_t i = tree->count - 1; i > 0; i--)
        size[paths->reach[order[i]].parent] += ++size[order[i]];
    tree->number[paths->source] = 0;
    tree->node[0] = paths->source;
    tree->parent[0] = -1;
    tree->end[0] = 1;
    /* A subtree's range grows as its children are placed. */
    for (int32_t i = 1; i < tree->count; i++) {
        const int32_t node = order[i], above = tree->number[paths->reach[node].parent];
        const int32_t x = tree->number[node] = tree->end[above];
        tree->end[above] += size[node];
        tree->end[x] = x + 1;
        tree->node[x] = node;
        tree->parent[x] = above;
    }
    free(size);
}

static void list_chords(ChordedTree *tree, const Digraph *graph, const PathTree *paths) {
    int32_t count = 0;
    for (int32_t x = 0; x < tree->count; x++) {
        const int32_t node = tree->node[x];
        for (int32_t i = graph->start[node]; i < graph->start[node + 1]; i++) {
            const OutArc *arc = &graph->arcs[i];
            if (is_tree_arc(paths, arc) || arc->head == paths->source)
                continue;
            tree->link[count] = arc->link;
            tree->chords[count++] =
                (Chord){x, tree->number[arc->head], reduced_cost(paths, node, arc)};
        }
        tree->out[x + 1] = count;
    }
    tree->chord_count = count;
}

static Groups chords_by_head(const ChordedTree *tree) {
    int32_t *head = NEW(int32_t, tree->chord_count);
    for (int32_t i = 0; i < tree->chord_count; i++)
        head[i] = tree->chords[i].head;
    const Groups in = groups_new(head, tree->chord_count, tree->count);
    free(head);
    return in;
}

ChordedTree chorded_tree_new(const Digraph *graph, const PathTree *paths) {
    const int32_t count = paths->order.count;
    const int32_t most_chords = graph->start[graph->node_count] - (count - 1);
    ChordedTree tree = {.count = count,
                        .number = ints_filled(graph->node_count, -1),
                        .node = NEW(int32_t, count),
                        .parent = NEW(int32_t, count),
                        .end = NEW(int32_t, count),
                        .chords = NEW(Chord, most_chords),
                        .link = NEW(int32_t, most_chords),
                        .out = NEW(int32_t, count + 1)};
    number_in_preorder(&tree, paths, graph->node_count);
    list_chords(&tree, graph, paths);
    tree.in = chords_by_head(&tree);
    return tree;
}

void chorded_tree_free(ChordedTree *tree) {
    free(tree->number);
    free(tree->node);
    free(tree->parent);
    free(tree->end);
    free(tree->chords);
    free(tree->link);
    free(tree->out);
    groups_free(&tree->in);
    *tree = (ChordedTree){0};
}
