#include "graph/network.h"

#include "base/suggest.h"
#include "base/utf8.h"

#include <math.h>
#include <stdio.h>

int32_t network_node(Network *network, const char *name) {
    const int32_t node = names_intern(&network->names, name);
    if (node == network->node_count) {
        PUSH(network->points, (Point){NAN, NAN});
        network->node_count++;
    }
    return node;
}

Label node_label(const Network *network, int32_t node) {
    Label label;
    Text printable = {0};
    utf8_add_printable(&printable, node_name(network, node));
    size_t length = MIN(printable.length, sizeof label.text - sizeof "…");
    while ((text_string(&printable)[length] & 0xC0) == 0x80)
        length--;
    snprintf(label.text, sizeof label.text, "%.*s%s", (int)length, text_string(&printable),
             length < printable.length ? "…" : "");
    text_free(&printable);
    return label;
}

bool network_find(const Network *network, const char *name, int32_t *node, Error *error) {
    *node = names_find(&network->names, name);
    if (*node >= 0)
        return true;
    Suggestion suggestion = suggestion_for(name);
    for (int32_t other = 0; other < network->node_count; other++)
        suggestion_offer(&suggestion, node_name(network, other));
    return FAIL(error, "unknown node '%.100s'%s", name, suggestion.hint);
}

double network_distance(const Network *network, int32_t u, int32_t v) {
    if (network->metric == METRIC_MATRIX)
        return u == v ? 0 : network->matrix[matrix_index(u, v)];
    return metric_distance(network->metric, network->points.items[MIN(u, v)],
                           network->points.items[MAX(u, v)]);
}

Link network_pair(const Network *network, int32_t u, int32_t v) {
    const double distance = network_distance(network, u, v);
    return (Link){MIN(u, v), MAX(u, v), distance, distance};
}

void network_fill_in(const Network *network, Link *link) {
    if (isnan(link->length))
        link->length = network->metric == METRIC_UNIT && !isnan(link->cost)
                           ? link->cost
                           : network_distance(network, link->u, link->v);
    if (isnan(link->cost))
        link->cost = link->length;
}

Links links_by_name(const Links *links, const Names *from, const Names *to) {
    Links found = {0};
    for (int32_t i = 0; i < links->count; i++) {
        Link link = links->items[i];
        link.u = names_find(to, names_at(from, link.u));
        link.v = names_find(to, names_at(from, link.v));
        if (link.u >= 0 && link.v >= 0)
            PUSH(found, link);
    }
    return found;
}

bool network_candidate(const Network *network, int32_t u, int32_t v, Link *link) {
    if (network->all_pairs) {
        *link = network_pair(network, u, v);
        return u != v && links_find(&network->edges, u, v) < 0;
    }
    const int32_t found = links_find(&network->candidates, u, v);
    if (found >= 0)
        *link = network->candidates.items[found];
    return found >= 0;
}

bool *network_forced_candidates(const Network *network) {
    bool *forced = NEW(bool, network->candidates.count);
    KeyMap waiting = {0}; /* by pair: its forced link plus one, until a candidate is taken for it */
    for (int32_t i = 0; i < network->forced.count; i++)
        *key_map_at(&waiting, pair_key(network->forced.items[i].u, network->forced.items[i].v)) =
            i + 1;
    for (int32_t i = 0; i < network->candidates.count; i++) {
        const Link link = network->candidates.items[i];
        const uint64_t pair = pair_key(link.u, link.v);
        const int32_t place = key_map_get(&waiting, pair);
        forced[i] = place && network->forced.items[place - 1].cost == link.cost;
        if (forced[i])
            *key_map_at(&waiting, pair) = 0;
    }
    key_map_free(&waiting);
    return forced;
}

int64_t network_candidate_count(const Network *network) {
    if (!network->all_pairs)
        return network->candidates.count;
    const int32_t nodes = network->node_count;
    Groups ends = links_by_node(&network->edges, nodes);
    int32_t *seen_from = ints_filled(nodes, -1), *far = links_far_ends(&network->edges, &ends);
    int64_t count = (int64_t)nodes * (nodes - 1) / 2;
    for (int32_t u = 0; u < nodes; u++)
        for (int32_t i = ends.start[u]; i < ends.start[u + 1]; i++) {
            const int32_t v = far[i];
            count -= u < v && seen_from[v] != u;
            seen_from[v] = u;
        }
    free(far);
    free(seen_from);
    groups_free(&ends);
    return count;
}

void network_add_link_name(const Network *network, const Link *link, Text *text) {
    text_add(text, "%s", node_label(network, link->u).text);
    if (link->v != link->u)
        text_add(text, "–%s", node_label(network, link->v).text);
}

void network_add_priced_link(const Network *network, const Link *link, Text *text) {
    network_add_link_name(network, link, text);
    text_add(text, " (%s)", readable(link->cost).text);
}

void network_add_names(const Network *network, const int32_t *nodes, int32_t count, int32_t most,
                       Text *text) {
    const int32_t named = count <= most ? count : most - 1;
    for (int32_t i = 0; i < named; i++)
        text_add(text, "%s%s",
                 i == 0           ? ""
                 : i == count - 1 ? " and "
                                  : ", ",
                 node_label(network, nodes[i]).text);
    if (named < count)
        text_add(text, " and %d more", count - named);
}

static void renumber_links(Links *links, const int32_t *number) {
    int32_t count = 0;
    for (int32_t i = 0; i < links->count; i++) {
        const Link link = links->items[i];
        if (number[link.u] >= 0 && number[link.v] >= 0)
            links->items[count++] = (Link){number[link.u], number[link.v], link.cost, link.length};
    }
    links->count = count;
}

/* Entries only move toward the start, so none is overwritten before it is read. */
static void renumber_matrix(double *matrix, const int32_t *number, int32_t old_count) {
    for (int32_t u = 0; u < old_count; u++)
        for (int32_t v = 0; v < u && number[u] >= 0; v++)
            if (number[v] >= 0)
                matrix[matrix_index(number[u], number[v])] = matrix[matrix_index(u, v)];
}

void network_keep(Network *network, const bool *kept) {
    int32_t *number = ints_filled(network->node_count, -1), count = 0;
    Names names = {0};
    for (int32_t node = 0; node < network->node_count; node++)
        if (kept[node]) {
            number[node] = names_intern(&names, node_name(network, node));
            network->points.items[count++] = network->points.items[node];
        }
    if (network->matrix)
        renumber_matrix(network->matrix, number, network->node_count);
    Links *const lists[] = {&network->edges, &network->candidates, &network->forced,
                            &network->forbidden, &network->arcs};
    for (size_t i = 0; i < sizeof lists / sizeof(Links *); i++)
        renumber_links(lists[i], number);
    demand_renumber(&network->demand, number);
    names_free(&network->names);
    network->names = names;
    network->node_count = network->points.count = count;
    free(number);
}

Network network_clone(const Network *network) {
    Network clone = {.node_count = network->node_count,
                     .names = names_clone(&network->names),
                     .located = network->located,
                     .metric = network->metric,
                     .spanned = network->spanned,
                     .all_pairs = network->all_pairs,
                     .directed = network->directed,
                     .demand = {.pipe_names = names_clone(&network->demand.pipe_names)}};
    if (network->matrix)
        clone.matrix = CLONE(double, network->matrix, matrix_index(MAX(network->node_count, 1), 0));
    LIST_ASSIGN(clone.points, network->points);
    LIST_ASSIGN(clone.edges, network->edges);
    LIST_ASSIGN(clone.candidates, network->candidates);
    LIST_ASSIGN(clone.forced, network->forced);
    LIST_ASSIGN(clone.forbidden, network->forbidden);
    LIST_ASSIGN(clone.arcs, network->arcs);
    LIST_ASSIGN(clone.demand.sites, network->demand.sites);
    LIST_ASSIGN(clone.demand.pipes, network->demand.pipes);
    return clone;
}

void network_free(Network *network) {
    demand_free(&network->demand);
    names_free(&network->names);
    LIST_FREE(network->points);
    free(network->matrix);
    LIST_FREE(network->edges);
    LIST_FREE(network->candidates);
    LIST_FREE(network->forced);
    LIST_FREE(network->forbidden);
    LIST_FREE(network->arcs);
    *network = (Network){0};
}
