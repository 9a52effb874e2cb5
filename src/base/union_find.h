/* Disjoint sets over 0..count-1, by size with path halving. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int32_t *parent; /* minus the size at a root */
    int32_t sets;
} UnionFind;

UnionFind union_find_new(int32_t count);

/* Starts again on at most the count it was made with. */
void union_find_reset(UnionFind *sets, int32_t count);
void union_find_free(UnionFind *sets);

static inline int32_t union_find_root(UnionFind *sets, int32_t item) {
    int32_t *parent = sets->parent;
    while (parent[item] >= 0) {
        if (parent[parent[item]] >= 0)
            parent[item] = parent[parent[item]];
        item = parent[item];
    }
    return item;
}

/* Joins the sets of two different roots, whatever their sizes, under the second. */
void union_find_attach(UnionFind *sets, int32_t root, int32_t staying);

/* False if they were together already. */
bool union_find_join(UnionFind *sets, int32_t a, int32_t b);

/* Numbers the sets from 0 in the order of their first items. */
void union_find_label(UnionFind *sets, int32_t count, int32_t *label);
