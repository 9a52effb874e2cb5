/* Joining pieces at least cost. Ties go by link_precedes, so the result is unique. */
#pragma once

#include "base/union_find.h"
#include "graph/spatial.h"

/* The pieces that the links leave. */
UnionFind pieces_of(const Links *links, int32_t node_count);

/* Kruskal: moves the links that join `pieces` from `pool` to `joins`, keeping the pool's order. */
void join_by_listed(UnionFind *pieces, Links *pool, Links *joins);

/* Borůvka over all pairs that are not barred. */
void join_by_pairs(UnionFind *pieces, const Spatial *spatial, const KeyMap *barred, Links *joins);

/* For each label, the cheapest pair from a node with it to a node with another; u is -1 if there
 * is none. Nodes labelled -1 take no part. The caller frees the result, which is NULL if the
 * index's stop came first. */
Link *cheapest_exits(const Spatial *spatial, const int32_t *label, int32_t label_count,
                     const KeyMap *barred);
