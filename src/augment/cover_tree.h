/* The tree on which a problem is solved: the bridge tree, or the block-cut tree.
 *
 * A link spans a path of it. The edge problem asks that every tree edge lies on a chosen span.
 * The vertex problem asks that at each cut-node the spans join all of its sides. A span never ends
 * at a cut-node, since a link does nothing for a cut-point that it touches. The root is a block. */
#pragma once

#include "augment/solution.h"
#include "graph/tree.h"

typedef struct {
    int32_t a, b; /* a <= b */
} Span;

typedef struct {
    Tree tree;
    bool *is_cut; /* by tree node */
    Link *weak;   /* by tree edge: its bridge; or its cut-point, as both ends */

    /* By network node. */
    int32_t *home;
    bool *on_edge; /* a cut-point without a node of its own: it lies on the edge above `home` */
} CoverTree;

typedef enum {
    TREE_FULL,
    TREE_COMPACT /* a cut-node with two sides becomes one edge, which asks the same */
} TreeShape;

/* The graph must be connected. Linear time. */
CoverTree cover_tree_new(const Links *graph, int32_t node_count, Problem problem, TreeShape shape);
void cover_tree_free(CoverTree *cover);

/* The block at which a link from `node` to `other` starts. */
static inline int32_t span_end(const CoverTree *cover, int32_t node, int32_t other) {
    const int32_t home = cover->home[node], far = cover->home[other];
    if (cover->on_edge[node])
        return tree_is_ancestor(&cover->tree, home, far) ? home : cover->tree.parent[home];
    return cover->is_cut[home] ? tree_toward(&cover->tree, home, far) : home;
}

static inline Span span_of(const CoverTree *cover, int32_t u, int32_t v) {
    const int32_t a = span_end(cover, u, v), b = span_end(cover, v, u);
    return (Span){MIN(a, b), MAX(a, b)};
}

/* For the caller to free. */
Span *spans_of(const CoverTree *cover, const Links *links);

/* By leaf: a network node in it that is no cut-point. If it can be helped it is no end of the first
 * bridge either, or a tree of two nodes would ask for that bridge again. For the caller to free. */
int32_t *inner_nodes(const CoverTree *cover, int32_t node_count);

/* The edge by which the way from a tree node to another leaves it. */
static inline int32_t side_toward(const Tree *tree, int32_t node, int32_t other) {
    return tree_is_ancestor(tree, node, other) ? tree_toward(tree, node, other) : node;
}

/* Adds the edges at a node, the one to its parent first. */
void tree_sides(const Tree *tree, int32_t node, Ints *sides);

static inline bool tree_is_leaf(const Tree *tree, int32_t node) {
    return node ? tree->size[node] == 1 : tree->count > 1 && tree->size[1] == tree->count - 1;
}
