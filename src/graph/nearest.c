#include "graph/nearest.h"

typedef struct {
    double distance;
    int32_t node;
} Neighbour;

typedef struct {
    const Spatial *spatial;
    int32_t from, k, count;
    Neighbour *found; /* nearest first */
} Query;

static bool nearer(Neighbour a, Neighbour b) {
    return a.distance != b.distance ? a.distance < b.distance : a.node < b.node;
}

static bool may_hold_nearer(void *context, int32_t box, double floor) {
    const Query *query = context;
    const Neighbour best = {floor, query->spatial->boxes.items[box].least};
    return query->count < query->k || nearer(best, query->found[query->k - 1]);
}

static void keep_if_nearer(void *context, int32_t node) {
    Query *query = context;
    const Neighbour neighbour = {network_distance(query->spatial->network, query->from, node),
                                 node};
    if (query->count == query->k && !nearer(neighbour, query->found[query->k - 1]))
        return;
    int32_t at = query->count < query->k ? query->count++ : query->k - 1;
    for (; at > 0 && nearer(neighbour, query->found[at - 1]); at--)
        query->found[at] = query->found[at - 1];
    query->found[at] = neighbour;
}

void nearest_links(const Spatial *spatial, int32_t k, const KeyMap *barred, Links *links) {
    const int32_t nodes = spatial->network->node_count;
    if (k >= nodes - 1) {
        all_links(spatial->network, barred, links);
        return;
    }
    Query query = {.spatial = spatial, .k = k, .found = NEW(Neighbour, k)};
    Neighbour *farthest = NEW(Neighbour, nodes);
    for (int32_t u = 0; u < nodes && !stop_due_at(spatial->stop, u); u++) {
        query.from = u;
        query.count = 0;
        spatial_search(spatial, u, &(Visitor){may_hold_nearer, keep_if_nearer, &query});
        farthest[u] = query.found[k - 1];
        for (int32_t i = 0; i < k; i++) {
            const int32_t v = query.found[i].node;
            const double distance = query.found[i].distance;
            const bool listed = v < u && !nearer(farthest[v], (Neighbour){distance, u});
            if (!listed && !key_map_get(barred, pair_key(u, v)))
                PUSH(*links, (Link){MIN(u, v), MAX(u, v), distance, distance});
        }
    }
    free(farthest);
    free(query.found);
}

void all_links(const Network *network, const KeyMap *barred, Links *links) {
    for (int32_t u = 0; u < network->node_count; u++)
        for (int32_t v = u + 1; v < network->node_count; v++)
            if (!key_map_get(barred, pair_key(u, v)))
                PUSH(*links, network_pair(network, u, v));
}
