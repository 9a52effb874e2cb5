/* What the methods for all sinks work on: the tree T, and the nontree arcs, or chords, at their
 * reduced costs. The nodes that can be reached are numbered in preorder, so the source is 0 and a
 * subtree is a range of numbers. Everything here goes by those numbers. */
#pragma once

#include "paths/dijkstra.h"

typedef struct {
    int32_t head, link;
    double cost;
} Chord;

/* A chord as its head sees it. */
typedef struct {
    int32_t tail, chord;
} InChord;

typedef struct {
    const Digraph *graph;
    int32_t count;
    int32_t *number; /* by node of the graph; -1 if it cannot be reached */
    int32_t *node;   /* the inverse */
    int32_t *parent; /* -1 at the source */
    int32_t *end;    /* the subtree of x is x .. end[x] - 1 */

    /* The chords out of x are chords[out[x] .. out[x + 1] - 1], and those into it likewise
     * entering[in[x] ..]. None enters the source. */
    int32_t *out, *in;
    Chord *chords;
    InChord *entering;
} ChordedTree;

/* In linear time. */
ChordedTree chorded_tree_new(const Digraph *graph, const PathTree *paths);
void chorded_tree_free(ChordedTree *tree);

static inline bool in_subtree(const ChordedTree *tree, int32_t top, int32_t x) {
    return (uint32_t)(x - top) < (uint32_t)(tree->end[top] - top);
}

static inline int32_t chord_tail(const ChordedTree *tree, const Chord *chord) {
    const Link *link = &tree->graph->links.items[chord->link];
    return tree->number[link->v == tree->node[chord->head] ? link->u : link->v];
}
