#include "design/lots.h"

#include "graph/nearest.h"
#include "graph/spanning.h"

enum { MOST_SITE_PAIRS = 400000 };

static void add_pair(const Network *network, int32_t u, int32_t v, KeyMap *barred, Links *pairs) {
    if (u != v && (*key_map_at(barred, pair_key(u, v)))++ == 0)
        PUSH(*pairs, network_pair(network, u, v));
}

/* Long links pay where they lead straight to an outlet, or join sites that are few. */
static void add_site_pairs(const Network *network, KeyMap *barred, Links *pairs) {
    const Demand *demand = &network->demand;
    const int64_t sites = demand->sites.count, outlets = sites - demand_count(demand, SITE_SOURCE);
    const bool few_outlets = outlets == 1 || outlets * network->node_count <= MOST_SITE_PAIRS;
    for (int32_t i = 0; i < sites; i++) {
        const Site *site = &demand->sites.items[i];
        for (int32_t j = 0; sites <= MOST_NODES_FOR_ALL_PAIRS && j < i; j++)
            add_pair(network, site->node, demand->sites.items[j].node, barred, pairs);
        for (int32_t v = 0; site->kind != SITE_SOURCE && few_outlets && v < network->node_count;
             v++)
            add_pair(network, site->node, v, barred, pairs);
    }
    for (int32_t i = 0; i < demand->offers.count; i++)
        add_pair(network, demand->offers.items[i].u, demand->offers.items[i].v, barred, pairs);
}

static void add_promising_pairs(const Network *network, KeyMap *barred, Links *pairs) {
    Spatial spatial = spatial_new(network);
    nearest_links(&spatial, NEAREST_PAIRS, barred, pairs);
    UnionFind pieces = pieces_of(pairs, network->node_count);
    join_by_pairs(&pieces, &spatial, barred, pairs);
    links_count_pairs(pairs, barred);
    add_site_pairs(network, barred, pairs);
    union_find_free(&pieces);
    spatial_free(&spatial);
}

static void add_all_pairs(const Network *network, Lots *lots) {
    KeyMap barred = {0};
    Links pairs = {0};
    links_count_pairs(&network->edges, &barred);
    links_count_pairs(&network->forbidden, &barred);
    links_count_pairs(&network->forced, &barred);
    if (lots_are_complete(network))
        all_links(network, &barred, &pairs);
    else
        add_promising_pairs(network, &barred, &pairs);
    for (int32_t i = 0; i < network->forced.count; i++)
        PUSH(*lots, (Lot){network->forced.items[i], FROM_ALL_PAIRS, -1, false, true});
    for (int32_t i = 0; i < pairs.count; i++)
        PUSH(*lots, (Lot){pairs.items[i], FROM_ALL_PAIRS, -1, false, false});
    LIST_FREE(pairs);
    key_map_free(&barred);
}

static void add_candidates(const Network *network, const KeyMap *forbidden, Lots *lots) {
    bool *forced = network_forced_candidates(network);
    for (int32_t i = 0; i < network->candidates.count; i++) {
        const Link link = network->candidates.items[i];
        if (!key_map_get(forbidden, pair_key(link.u, link.v)))
            PUSH(*lots, (Lot){link, FROM_CANDIDATES, i, false, forced[i]});
    }
    free(forced);
}

Lots lots_of(const DesignTask *task) {
    const Network *network = task->network;
    const bool exists = edges_exist(task);
    Lots lots = {0};
    KeyMap forbidden = {0};
    links_count_pairs(&network->forbidden, &forbidden);
    for (int32_t i = 0; i < network->edges.count; i++) {
        Link edge = network->edges.items[i];
        edge.cost = exists ? 0 : edge.cost;
        if (exists || !key_map_get(&forbidden, pair_key(edge.u, edge.v)))
            PUSH(lots, (Lot){edge, FROM_EDGES, i, exists, false});
    }
    if (network->all_pairs)
        add_all_pairs(network, &lots);
    else
        add_candidates(network, &forbidden, &lots);
    key_map_free(&forbidden);
    return lots;
}
