/* Steps 1 and 2 of every method: the shortest-path tree T, and the reduced costs it gives. */
#pragma once

#include "paths/digraph.h"

typedef struct {
    double distance;      /* C(s, x); infinite if the node cannot be reached */
    int32_t parent, link; /* -1 at the source, and if it cannot be reached */
} Reach;

typedef struct {
    int32_t source;
    Reach *reach; /* by node */
    Ints order;   /* the nodes that can be reached, nearest first: parents come first */
} PathTree;

/* Dijkstra's search, in O(m log n). */
PathTree path_tree_new(const Digraph *graph, int32_t source);
void path_tree_free(PathTree *tree);

/* P1: sets `path` to the way down the tree, which is empty if the node cannot be reached. */
void path_tree_path(const PathTree *tree, int32_t node, Steps *path);

static inline bool is_tree_arc(const PathTree *tree, const OutArc *arc) {
    return tree->reach[arc->head].link == arc->link;
}

/* In either direction. */
static inline bool is_tree_link(const PathTree *tree, const Digraph *graph, int32_t link) {
    const Link *ends = &graph->links.items[link];
    return tree->reach[ends->u].link == link || tree->reach[ends->v].link == link;
}

/* c'(a, b) = c(a, b) + C(s, a) - C(s, b). The sum is rounded as it was in the search, so the
 * result is never below zero, and exactly zero on the tree. */
static inline double reduced_cost(const PathTree *tree, int32_t tail, const OutArc *arc) {
    const double through = tree->reach[tail].distance + arc->length;
    return through - tree->reach[arc->head].distance;
}
