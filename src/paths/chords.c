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

static bool is_chord(const PathTree *paths, const OutArc *arc) {
    return !is_tree_arc(paths, arc) && arc->head != paths->source;
}

/* Leaves the start of x's chords at x + 1, from where placing them moves it on. Both passes go by
 * the graph's own numbers, in which its arcs lie in memory. */
static void count_chords(ChordedTree *tree, const Digraph *graph, const PathTree *paths) {
    for (int32_t node = 0; node < graph->node_count; node++) {
        const int32_t x = tree->number[node];
        for (int32_t i = graph->start[node]; x >= 0 && i < graph->start[node + 1]; i++) {
            const bool counts = is_chord(paths, &graph->arcs[i]);
            tree->out[x + 2] += counts;
            tree->in[tree->number[graph->arcs[i].head] + 2] += counts;
        }
    }
    for (int32_t x = 0; x < tree->count; x++) {
        tree->out[x + 2] += tree->out[x + 1];
        tree->in[x + 2] += tree->in[x + 1];
    }
}

static void place_chords(ChordedTree *tree, const Digraph *graph, const PathTree *paths) {
    tree->chords = NEW(Chord, tree->out[tree->count + 1]);
    tree->entering = NEW(InChord, tree->in[tree->count + 1]);
    for (int32_t node = 0; node < graph->node_count; node++) {
        const int32_t x = tree->number[node];
        for (int32_t i = graph->start[node]; x >= 0 && i < graph->start[node + 1]; i++) {
            const OutArc *arc = &graph->arcs[i];
            if (!is_chord(paths, arc))
                continue;
            const int32_t chord = tree->out[x + 1]++, head = tree->number[arc->head];
            tree->chords[chord] = (Chord){head, arc->link, reduced_cost(paths, node, arc)};
            tree->entering[tree->in[head + 1]++] = (InChord){x, chord};
        }
    }
}

ChordedTree chorded_tree_new(const Digraph *graph, const PathTree *paths) {
    const int32_t count = paths->order.count;
    ChordedTree tree = {.graph = graph,
                        .count = count,
                        .number = ints_filled(graph->node_count, -1),
                        .node = NEW(int32_t, count),
                        .parent = NEW(int32_t, count),
                        .end = NEW(int32_t, count),
                        .out = NEW(int32_t, count + 2),
                        .in = NEW(int32_t, count + 2)};
    number_in_preorder(&tree, paths, graph->node_count);
    count_chords(&tree, graph, paths);
    place_chords(&tree, graph, paths);
    return tree;
}

void chorded_tree_free(ChordedTree *tree) {
    free(tree->number);
    free(tree->node);
    free(tree->parent);
    free(tree->end);
    free(tree->chords);
    free(tree->entering);
    free(tree->out);
    free(tree->in);
    *tree = (ChordedTree){0};
}
