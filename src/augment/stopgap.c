#include "augment/stopgap.h"

#include "augment/listing.h"
#include "augment/merger.h"

#include <math.h>

/* Up one strip of the map and down the next. */
static void order_in_strips(const Network *network, Ints *nodes) {
    const Point *points = network->points.items;
    const int32_t per_strip = 1 + (int32_t)sqrt(3.0 * nodes->count);
    double *key = NEW(double, network->node_count);
    for (int32_t i = 0; i < nodes->count; i++)
        key[nodes->items[i]] = points[nodes->items[i]].x;
    order_by(nodes->items, nodes->count, key);
    for (int32_t i = 0; i < nodes->count; i++)
        key[nodes->items[i]] = (i / per_strip % 2 ? -1 : 1) * points[nodes->items[i]].y;
    for (int32_t first = 0; first < nodes->count; first += per_strip)
        order_by(nodes->items + first, MIN(per_strip, nodes->count - first), key);
    free(key);
}

static Ints nodes_in_leaves(const Network *network, const CoverTree *cover) {
    int32_t *inner = inner_nodes(cover, network->node_count);
    Ints nodes = {0};
    for (int32_t node = 0; node < cover->tree.count; node++)
        if (tree_is_leaf(&cover->tree, node))
            PUSH(nodes, inner[node]);
    free(inner);
    if (nodes.count && metric_uses_points(network->metric))
        order_in_strips(network, &nodes);
    return nodes;
}

/* Each side of a weak point has a leaf, so a chain through the leaves in any order is a solution.
 */
static void chain_leaves(const Instance *instance, const CoverTree *cover, Links *links) {
    Ints nodes = nodes_in_leaves(instance->network, cover);
    for (int32_t i = 1; i < nodes.count; i++)
        if (!key_map_get(&instance->barred, pair_key(nodes.items[i - 1], nodes.items[i])))
            PUSH(*links, network_pair(instance->network, nodes.items[i - 1], nodes.items[i]));
    if (links->count < nodes.count - 1)
        complete_with_pairs(instance, NULL, links);
    LIST_FREE(nodes);
}

static void take_cheapest_first(const Links *candidates, const CoverTree *cover, Links *links) {
    double *cost = NEW(double, candidates->count);
    for (int32_t i = 0; i < candidates->count; i++)
        cost[i] = candidates->items[i].cost;
    int32_t *order = order_of(cost, candidates->count);
    Merger merger = merger_new(cover);
    for (int32_t i = 0; i < candidates->count; i++) {
        const Link link = candidates->items[order[i]];
        if (merger_add(&merger, span_of(cover, link.u, link.v)))
            PUSH(*links, link);
    }
    merger_free(&merger);
    free(order);
    free(cost);
}

Links stopgap_links(const Instance *instance) {
    CoverTree cover = instance_tree(instance, NULL, TREE_COMPACT);
    Links links = {0};
    if (instance->network->all_pairs)
        chain_leaves(instance, &cover, &links);
    else
        take_cheapest_first(&instance->candidates, &cover, &links);
    cover_tree_free(&cover);
    return links;
}
