#include "graph/spanning.h"

#include <math.h>

enum { IGNORED = -1, MIXED = -2 };

UnionFind pieces_of(const Links *links, int32_t node_count) {
    UnionFind pieces = union_find_new(node_count);
    for (int32_t i = 0; i < links->count; i++)
        union_find_join(&pieces, links->items[i].u, links->items[i].v);
    return pieces;
}

void join_by_listed(UnionFind *pieces, Links *pool, Links *joins) {
    Links sorted = {0};
    LIST_ASSIGN(sorted, *pool);
    links_sort(&sorted);
    KeyMap taken = {0}; /* the place in `joins`, plus one, until the pool's copy is found */
    for (int32_t i = 0; i < sorted.count && pieces->sets > 1; i++) {
        const Link link = sorted.items[i];
        if (!union_find_join(pieces, link.u, link.v))
            continue;
        PUSH(*joins, link);
        *key_map_at(&taken, pair_key(link.u, link.v)) = joins->count;
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < pool->count; i++) {
        const Link link = pool->items[i];
        const int32_t place = key_map_get(&taken, pair_key(link.u, link.v));
        if (place && joins->items[place - 1].cost == link.cost)
            *key_map_at(&taken, pair_key(link.u, link.v)) = 0;
        else
            pool->items[kept++] = link;
    }
    pool->count = kept;
    key_map_free(&taken);
    LIST_FREE(sorted);
}

typedef struct {
    const Spatial *spatial;
    const KeyMap *barred;
    const int32_t *label, *box_label;
    int32_t from;
    Link *best;
} Exit;

static int32_t common_label(int32_t a, int32_t b) {
    if (a == IGNORED || b == IGNORED)
        return a == IGNORED ? b : a;
    return a == b ? a : MIXED;
}

static int32_t *label_boxes(const Spatial *spatial, const int32_t *label) {
    int32_t *common = ints_filled(spatial->boxes.count, IGNORED);
    for (int32_t at = spatial->boxes.count - 1; at >= 0; at--) {
        const Box *box = &spatial->boxes.items[at];
        if (box->left)
            common[at] = common_label(common[box->left], common[box->right]);
        else
            for (int32_t i = box->first; i < box->end; i++)
                common[at] = common_label(common[at], label[spatial->nodes[i]]);
    }
    return common;
}

static bool may_hold_exit(void *context, int32_t box, double floor) {
    const Exit *query = context;
    if (query->box_label[box] == IGNORED || query->box_label[box] == query->label[query->from])
        return false;
    const Link best = {query->from, query->spatial->boxes.items[box].least, floor, 0};
    return link_precedes(&best, query->best);
}

static void keep_if_cheaper(void *context, int32_t node) {
    const Exit *query = context;
    if (query->label[node] == IGNORED || query->label[node] == query->label[query->from])
        return;
    const Link link = network_pair(query->spatial->network, query->from, node);
    if (link_precedes(&link, query->best) && !key_map_get(query->barred, pair_key(link.u, link.v)))
        *query->best = link;
}

Link *cheapest_exits(const Spatial *spatial, const int32_t *label, int32_t label_count,
                     const KeyMap *barred) {
    Link *exits = NEW(Link, label_count);
    for (int32_t i = 0; i < label_count; i++)
        exits[i] = (Link){-1, -1, INFINITY, INFINITY};
    int32_t *box_label = label_boxes(spatial, label);
    for (int32_t i = 0; i < spatial->network->node_count; i++) {
        if (stop_due_at(spatial->stop, i)) {
            free(box_label);
            free(exits);
            return NULL;
        }
        const int32_t node = spatial->nodes[i];
        if (label[node] == IGNORED)
            continue;
        Exit query = {spatial, barred, label, box_label, node, &exits[label[node]]};
        spatial_search(spatial, node, &(Visitor){may_hold_exit, keep_if_cheaper, &query});
    }
    free(box_label);
    return exits;
}

void join_by_pairs(UnionFind *pieces, const Spatial *spatial, const KeyMap *barred, Links *joins) {
    int32_t *label = NEW(int32_t, spatial->network->node_count);
    for (int32_t before = 0; pieces->sets > 1 && pieces->sets != before;) {
        before = pieces->sets;
        union_find_label(pieces, spatial->network->node_count, label);
        Link *exits = cheapest_exits(spatial, label, before, barred);
        for (int32_t i = 0; exits && i < before; i++)
            if (exits[i].u >= 0 && union_find_join(pieces, exits[i].u, exits[i].v))
                PUSH(*joins, exits[i]);
        free(exits);
    }
    free(label);
}
