/* A rooted tree numbered in preorder, the largest child first. A subtree is then a range of
 * numbers, and any path is O(log n) ranges. An edge goes by the number of its lower node. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int32_t count;
    int32_t *parent; /* -1 at the root, node 0 */
    int32_t *depth, *size;
    int32_t *top; /* where its chain of largest children starts */
} Tree;

/* `parent` describes one tree in any numbering; number[old] receives the new one. */
Tree tree_new(const int32_t *parent, int32_t count, int32_t *number);
void tree_free(Tree *tree);

static inline bool tree_is_ancestor(const Tree *tree, int32_t above, int32_t node) {
    return (uint32_t)(node - above) < (uint32_t)tree->size[above];
}

static inline int32_t tree_lca(const Tree *tree, int32_t a, int32_t b) {
    while (tree->top[a] != tree->top[b]) {
        if (a > b)
            a = tree->parent[tree->top[a]];
        else
            b = tree->parent[tree->top[b]];
    }
    return a < b ? a : b;
}

/* The neighbour of `from` on the way to another node. */
int32_t tree_toward(const Tree *tree, int32_t from, int32_t to);
int32_t tree_distance(const Tree *tree, int32_t a, int32_t b);

/* Walks the edges between two nodes, a range at a time:
 * for (Walk walk = {a, b}; walk_next(tree, &walk);) for (e = walk.first; e < walk.end; e++) */
typedef struct {
    int32_t a, b, first, end;
} Walk;

static inline bool walk_next(const Tree *tree, Walk *walk) {
    const int32_t low = walk->a > walk->b ? walk->a : walk->b, high = walk->a + walk->b - low;
    if (low == high)
        return false;
    walk->first = tree->top[low] > high ? tree->top[low] : high + 1;
    walk->end = low + 1;
    walk->a = tree->parent[walk->first];
    walk->b = high;
    return true;
}

static inline Walk walk_between(int32_t a, int32_t b) {
    return (Walk){a, b, 0, 0};
}
