#include "design/adopt.h"

#include "design/lots.h"
#include "graph/edit.h"

static void add_unbought(const Design *design, LinkOrigin origin, const Links *links, Links *left) {
    bool *bought = NEW(bool, links->count);
    for (int32_t i = 0; i < design->links.count; i++)
        if (design->links.items[i].lot.origin == origin)
            bought[design->links.items[i].lot.index] = true;
    for (int32_t i = 0; i < links->count; i++)
        if (!bought[i])
            PUSH(*left, links->items[i]);
    free(bought);
}

/* A new link serves both directions. */
static void add_bought(const Design *design, Network *network) {
    for (int32_t i = 0; i < design->links.count; i++) {
        const Lot *lot = &design->links.items[i].lot;
        const Link link = lot->link;
        if (lot->exists)
            continue;
        PUSH(network->edges, (Link){link.u, link.v, link.length, link.length});
        if (network->directed) {
            PUSH(network->arcs, LAST(network->edges));
            PUSH(network->arcs, (Link){link.v, link.u, link.length, link.length});
        }
    }
}

static void drop_unused(const Design *design, Network *network) {
    bool *used = NEW(bool, network->node_count);
    for (int32_t i = 0; i < network->edges.count; i++)
        used[network->edges.items[i].u] = used[network->edges.items[i].v] = true;
    for (int32_t i = 0; i < design->outlets.count; i++)
        used[network->demand.sites.items[design->outlets.items[i].site].node] = true;
    network_keep(network, used);
    free(used);
}

Network network_with_design(const DesignTask *task, const Design *design, bool keep_unused) {
    const Network *old = task->network;
    Network network = network_to_edit(old);
    network.candidates.count = network.forced.count = 0;
    add_unbought(design, FROM_CANDIDATES, &old->candidates, &network.candidates);
    if (!edges_exist(task)) {
        network.edges.count = network.arcs.count = 0;
        network.spanned = false;
        if (!network.all_pairs)
            add_unbought(design, FROM_EDGES, &old->edges, &network.candidates);
    }
    add_bought(design, &network);
    if (!keep_unused)
        drop_unused(design, &network);
    return network;
}
