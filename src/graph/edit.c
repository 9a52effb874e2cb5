#include "graph/edit.h"

#include "graph/nearest.h"

#include <math.h>

enum { MOST_NODES_TO_LIST = 2000 };

static bool refuse(const Network *network, int32_t u, int32_t v, const char *why, Error *error) {
    return FAIL(error, "%s–%s %s", node_label(network, u).text, node_label(network, v).text, why);
}

/* Removes the cheapest link between the two, if there is one. */
static bool take_out(Links *links, int32_t u, int32_t v) {
    const int32_t at = links_find(links, u, v);
    if (at < 0)
        return false;
    COPY(links->items + at, links->items + at + 1, --links->count - at);
    return true;
}

static bool lift_orders(Network *network, int32_t u, int32_t v) {
    bool lifted = take_out(&network->forced, u, v);
    while (take_out(&network->forbidden, u, v))
        lifted = true;
    return lifted;
}

Network network_to_edit(const Network *network) {
    Network copy = network_clone(network);
    demand_free(&copy.demand);
    copy.demand = demand_clone(&network->demand);
    return copy;
}

bool network_add_node(Network *network, const char *name, Point point, Error *error) {
    const bool located = !isnan(point.x);
    if (!*name)
        return FAIL(error, "a node's name cannot be empty");
    if (names_find(&network->names, name) >= 0)
        return FAIL(error, "there is a node '%.100s' already", name);
    if (network->matrix)
        return FAIL(error,
                    "this network's distances come from a table, which has none for a new node");
    if (network->node_count && network->located && !located)
        return FAIL(error, "this network has coordinates: add node '%.100s' with X and Y first",
                    name);
    if (network->node_count && !network->located && located)
        return FAIL(error, "this network has no coordinates: leave out X and Y");
    if (located && !metric_holds(network->metric, point, error))
        return false;
    if (!located || network->metric == METRIC_UNIT)
        network->metric = located ? METRIC_PLANAR : METRIC_UNIT;
    network->located = located;
    const int32_t node = network_node(network, name);
    network->points.items[node] = point;
    return true;
}

void network_remove_node(Network *network, int32_t node) {
    bool *kept = NEW(bool, network->node_count);
    for (int32_t other = 0; other < network->node_count; other++)
        kept[other] = other != node;
    network_keep(network, kept);
    free(kept);
}

bool network_add_edge(Network *network, Link edge, Error *error) {
    if (edge.u == edge.v)
        return FAIL(error, "a link needs two different nodes");
    network_fill_in(network, &edge);
    if (network->spanned) /* those edges have their prices in a design, but this one exists */
        edge.cost = 0;
    if (network->directed)
        PUSH(network->arcs, edge);
    PUSH(network->edges, edge);
    if (network->directed) {
        LIST_ASSIGN(network->edges, network->arcs);
        links_merge_directions(&network->edges);
    }
    if (network->all_pairs)
        lift_orders(network, edge.u, edge.v);
    return true;
}

static void take_out_arc(Links *arcs, int32_t from, int32_t to) {
    for (int32_t at = 0; at < arcs->count; at++)
        if (arcs->items[at].u == from && arcs->items[at].v == to) {
            COPY(arcs->items + at, arcs->items + at + 1, --arcs->count - at);
            return;
        }
}

bool network_remove_edge(Network *network, int32_t u, int32_t v, Error *error) {
    take_out_arc(&network->arcs, u, v);
    take_out_arc(&network->arcs, v, u);
    return take_out(&network->edges, u, v) || refuse(network, u, v, "is no edge", error);
}

static bool end_all_pairs(Network *network, Link candidate, Error *error) {
    if (network->metric != METRIC_UNIT && network->node_count > MOST_NODES_TO_LIST)
        return FAIL(
            error,
            "all pairs are candidates, too many to list: load it with candidates=nearest:K first");
    network->all_pairs = false;
    if (network->metric == METRIC_UNIT) {
        LIST_ASSIGN(network->candidates, network->forced);
    } else {
        KeyMap joined = {0};
        links_count_pairs(&network->edges, &joined);
        all_links(network, &joined, &network->candidates);
        key_map_free(&joined);
    }
    take_out(&network->candidates, candidate.u, candidate.v);
    return true;
}

/* A forced link is the cheapest candidate between its ends. */
static void renew_force(Network *network, int32_t u, int32_t v) {
    Link cheapest;
    if (take_out(&network->forced, u, v) && network_candidate(network, u, v, &cheapest))
        PUSH(network->forced, cheapest);
}

bool network_add_candidate(Network *network, Link candidate, Error *error) {
    if (candidate.u == candidate.v)
        return FAIL(error, "a link needs two different nodes");
    if (network->all_pairs && !end_all_pairs(network, candidate, error))
        return false;
    network_fill_in(network, &candidate);
    PUSH(network->candidates, candidate);
    renew_force(network, candidate.u, candidate.v);
    return true;
}

bool network_remove_candidate(Network *network, int32_t u, int32_t v, Error *error) {
    if (network->all_pairs)
        return network_forbid(network, u, v, error);
    if (!take_out(&network->candidates, u, v))
        return refuse(network, u, v, "is no candidate", error);
    renew_force(network, u, v);
    return true;
}

static bool order(Network *network, Links *orders, int32_t u, int32_t v, Error *error) {
    Link candidate;
    if (!network_candidate(network, u, v, &candidate))
        return refuse(network, u, v,
                      links_find(&network->edges, u, v) >= 0 ? "is no candidate: it exists already"
                                                             : "is no candidate",
                      error);
    lift_orders(network, u, v);
    PUSH(*orders, candidate);
    return true;
}

bool network_force(Network *network, int32_t u, int32_t v, Error *error) {
    return order(network, &network->forced, u, v, error);
}

bool network_forbid(Network *network, int32_t u, int32_t v, Error *error) {
    return order(network, &network->forbidden, u, v, error);
}

bool network_allow(Network *network, int32_t u, int32_t v, Error *error) {
    return lift_orders(network, u, v) ||
           refuse(network, u, v, "is neither forced nor forbidden", error);
}

void network_set_site(Network *network, Site site) {
    demand_remove(&network->demand, site.kind, site.node);
    PUSH(network->demand.sites, site);
}

bool network_remove_site(Network *network, SiteKind kind, int32_t node, Error *error) {
    return demand_remove(&network->demand, kind, node) > 0 ||
           FAIL(error, "%s is no %s", node_label(network, node).text, site_kind_name(kind));
}

int32_t network_add_sources(Network *network, double weight) {
    Demand *demand = &network->demand;
    const int32_t before = demand->sites.count;
    bool *is_site = NEW(bool, network->node_count);
    for (int32_t i = 0; i < before; i++)
        is_site[demand->sites.items[i].node] = true;
    for (int32_t node = 0; node < network->node_count; node++)
        if (!is_site[node])
            PUSH(demand->sites, (Site){SITE_SOURCE, node, weight, INFINITY});
    free(is_site);
    return demand->sites.count - before;
}
