#include "graph/link.h"

double links_cost(const Links *links) {
    long double sum = 0;
    for (int32_t i = 0; i < links->count; i++)
        sum += links->items[i].cost;
    return (double)sum;
}

bool link_precedes(const Link *a, const Link *b) {
    return a->cost != b->cost ? a->cost < b->cost : pair_key(a->u, a->v) < pair_key(b->u, b->v);
}

void links_sort(Links *links) {
    const int32_t count = links->count;
    Link *old = CLONE(Link, links->items, count);
    double *key = NEW(double, count);
    /* Exact in a double, since node numbers stay below 2^26. */
    for (int32_t i = 0; i < count; i++)
        key[i] = MIN(old[i].u, old[i].v) * 0x1p26 + MAX(old[i].u, old[i].v);
    int32_t *order = order_of(key, count);
    for (int32_t i = 0; i < count; i++)
        key[i] = old[i].cost;
    order_by(order, count, key);
    for (int32_t i = 0; i < count; i++)
        links->items[i] = old[order[i]];
    free(order);
    free(key);
    free(old);
}

int32_t links_find(const Links *links, int32_t u, int32_t v) {
    int32_t found = -1;
    for (int32_t i = 0; i < links->count; i++)
        if (link_joins(&links->items[i], u, v) &&
            (found < 0 || links->items[i].cost < links->items[found].cost))
            found = i;
    return found;
}

void links_count_pairs(const Links *links, KeyMap *pairs) {
    for (int32_t i = 0; i < links->count; i++)
        ++*key_map_at(pairs, pair_key(links->items[i].u, links->items[i].v));
}

Groups links_by_node(const Links *links, int32_t node_count) {
    int32_t *node = NEW(int32_t, 2 * (size_t)links->count);
    for (int32_t end = 0; end < 2 * links->count; end++)
        node[end] = link_far_end(links, end ^ 1);
    const Groups ends = groups_new(node, 2 * links->count, node_count);
    free(node);
    return ends;
}

int32_t *links_far_ends(const Links *links, const Groups *ends) {
    int32_t *far = NEW(int32_t, 2 * (size_t)links->count);
    for (int32_t i = 0; i < 2 * links->count; i++)
        far[i] = link_far_end(links, ends->item[i]);
    return far;
}

Links links_concat(const Links *first, const Links *second) {
    Links both = {0};
    LIST_RESERVE(both, (int64_t)first->count + second->count);
    LIST_APPEND(both, first->items, first->count);
    LIST_APPEND(both, second->items, second->count);
    return both;
}

static void keep_cheaper(Link *kept, const Link *other) {
    if (other->cost < kept->cost)
        *kept = (Link){kept->u, kept->v, other->cost, other->length};
}

int32_t links_merge_directions(Links *links) {
    KeyMap waiting = {0}; /* by pair: the latest link without a partner, plus one */
    int32_t *earlier = NEW(int32_t, links->count), count = 0;
    for (int32_t i = 0; i < links->count; i++) {
        const Link link = links->items[i];
        int32_t *latest = key_map_at(&waiting, pair_key(link.u, link.v));
        if (*latest && links->items[*latest - 1].u == link.v) {
            keep_cheaper(&links->items[*latest - 1], &link);
            *latest = earlier[*latest - 1];
            continue;
        }
        earlier[count] = *latest;
        links->items[count++] = link;
        *latest = count;
    }
    free(earlier);
    key_map_free(&waiting);
    const int32_t merged = links->count - count;
    links->count = count;
    return merged;
}

int32_t links_merge_parallel(Links *links, uint64_t (*key)(int32_t, int32_t)) {
    KeyMap place = {0};
    int32_t count = 0;
    for (int32_t i = 0; i < links->count; i++) {
        const Link link = links->items[i];
        int32_t *first = key_map_at(&place, key(link.u, link.v));
        if (*first) {
            keep_cheaper(&links->items[*first - 1], &link);
            continue;
        }
        links->items[count++] = link;
        *first = count;
    }
    key_map_free(&place);
    const int32_t merged = links->count - count;
    links->count = count;
    return merged;
}
