/* Links between numbered nodes. */
#pragma once

#include "base/key_map.h"
#include "base/list.h"
#include "base/sort.h"

typedef struct {
    int32_t u, v;
    double cost, length;
} Link;

typedef LIST(Link) Links;

double links_cost(const Links *links);

/* By cost, then the earlier end, then the later end: the order that breaks every tie. */
bool link_precedes(const Link *a, const Link *b);
void links_sort(Links *links);

static inline bool link_joins(const Link *link, int32_t u, int32_t v) {
    return pair_key(link->u, link->v) == pair_key(u, v);
}

/* The cheapest link between the two nodes, or -1. */
int32_t links_find(const Links *links, int32_t u, int32_t v);

/* Adds one to the count of each link's pair of ends. */
void links_count_pairs(const Links *links, KeyMap *pairs);

/* Pairs each link off with one in the other direction, keeping the cheaper; returns how many. */
int32_t links_merge_directions(Links *links);

/* Keeps the cheapest of the links with one key, pair_key or arc_key; returns how many went. */
int32_t links_merge_parallel(Links *links, uint64_t (*key)(int32_t, int32_t));

/* Groups the link ends by node. End h belongs to link h / 2; see link_far_end. */
Groups links_by_node(const Links *links, int32_t node_count);

static inline int32_t link_far_end(const Links *links, int32_t end) {
    return end % 2 ? links->items[end / 2].u : links->items[end / 2].v;
}

/* The far end of each item of `ends`, for the caller to free. One pass finds them far sooner than a
 * search that waits for each. */
int32_t *links_far_ends(const Links *links, const Groups *ends);

/* A new list of both, for the caller to free. */
Links links_concat(const Links *first, const Links *second);
