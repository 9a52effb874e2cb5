#include "augment/checker.h"

#include <math.h>

static bool refuse(const Network *network, const Link *link, const char *why, Error *fault) {
    return FAIL(fault, "%.100s–%.100s %s", node_name(network, link->u), node_name(network, link->v),
                why);
}

static bool check_pairs(const Network *network, const Links *links, Error *fault) {
    KeyMap taken = {0};
    links_count_pairs(links, &taken);
    bool allowed = true;
    for (int32_t i = 0; allowed && i < network->edges.count; i++) {
        const Link *edge = &network->edges.items[i];
        if (key_map_get(&taken, pair_key(edge->u, edge->v)))
            allowed = refuse(network, edge, "is no candidate: it exists already", fault);
    }
    for (int32_t i = 0; allowed && i < links->count; i++) {
        const Link *link = &links->items[i];
        const double distance = network_distance(network, link->u, link->v);
        if (key_map_get(&taken, pair_key(link->u, link->v)) > 1)
            allowed = refuse(network, link, "is chosen twice", fault);
        else if (fabs(link->cost - distance) > 1e-12 * distance)
            allowed = refuse(network, link, "does not cost its distance", fault);
    }
    key_map_free(&taken);
    return allowed;
}

/* A link of `part` that `whole` lacks, counting repeats and costs; u is -1 if there is none. */
static Link first_missing(const Links *part, const Links *whole) {
    KeyMap pairs = {0};
    links_count_pairs(part, &pairs);
    Links wanted = {0}, offered = {0};
    LIST_ASSIGN(wanted, *part);
    for (int32_t i = 0; i < whole->count; i++)
        if (key_map_get(&pairs, pair_key(whole->items[i].u, whole->items[i].v)))
            PUSH(offered, whole->items[i]);
    links_sort(&wanted);
    links_sort(&offered);
    Link missing = {-1, -1, 0, 0};
    for (int32_t i = 0, at = 0; i < wanted.count && missing.u < 0; i++, at++) {
        while (at < offered.count && link_precedes(&offered.items[at], &wanted.items[i]))
            at++;
        if (at == offered.count || link_precedes(&wanted.items[i], &offered.items[at]))
            missing = wanted.items[i];
    }
    LIST_FREE(offered);
    LIST_FREE(wanted);
    key_map_free(&pairs);
    return missing;
}

static bool check_listed(const Network *network, const Links *links, Error *fault) {
    const Link missing = first_missing(links, &network->candidates);
    return missing.u < 0 ||
           refuse(network, &missing, "is no candidate at that cost, or is chosen too often", fault);
}

static bool check_orders(const Network *network, const Links *links, Error *fault) {
    const Link missing = first_missing(&network->forced, links);
    if (missing.u >= 0)
        return refuse(network, &missing, "is forced but not chosen", fault);
    KeyMap banned = {0};
    links_count_pairs(&network->forbidden, &banned);
    bool allowed = true;
    for (int32_t i = 0; allowed && i < links->count; i++)
        if (key_map_get(&banned, pair_key(links->items[i].u, links->items[i].v)))
            allowed = refuse(network, &links->items[i], "is forbidden", fault);
    key_map_free(&banned);
    return allowed;
}

typedef struct {
    Links graph;
    Groups ends;
    Ints order;     /* of a depth-first search */
    int32_t *up;    /* by node: the end by which it leaves for its parent; -1 at a root */
    bool *seen;     /* by the search, and later by a chain */
    bool *in_chain; /* by link */
    bool *is_cut;
} Chains;

static void search_from(Chains *chains, int32_t root, Ints *stack) {
    for (int32_t node = root, up = -1; node >= 0;) {
        if (!chains->seen[node]) {
            chains->seen[node] = true;
            chains->up[node] = up;
            PUSH(chains->order, node);
            LIST_APPEND(*stack, group_items(&chains->ends, node), group_size(&chains->ends, node));
        }
        up = stack->count ? POP(*stack) ^ 1 : -1;
        node = up < 0 ? -1 : link_far_end(&chains->graph, up ^ 1);
    }
}

/* A chain goes down a back edge and climbs the tree to the first node seen; returns that node. */
static int32_t follow_chain(Chains *chains, int32_t end) {
    for (;;) {
        const int32_t node = link_far_end(&chains->graph, end);
        chains->in_chain[end / 2] = true;
        if (chains->seen[node])
            return node;
        chains->seen[node] = true;
        end = chains->up[node];
    }
}

/* A link in no chain is a bridge. A cycle, unless it is its piece's first chain, starts at a
 * cut-point. */
static void decompose(Chains *chains) {
    ZERO(chains->seen, chains->order.count);
    for (int32_t i = 0, found = 0; i < chains->order.count; i++) {
        const int32_t node = chains->order.items[i];
        found = chains->up[node] < 0 ? 0 : found;
        chains->seen[node] = true;
        for (int32_t at = chains->ends.start[node]; at < chains->ends.start[node + 1]; at++) {
            const int32_t end = chains->ends.item[at];
            const bool in_tree = end == chains->up[node] ||
                                 (end ^ 1) == chains->up[link_far_end(&chains->graph, end)];
            if (in_tree || chains->in_chain[end / 2])
                continue;
            chains->is_cut[node] |= follow_chain(chains, end) == node && found > 0;
            found++;
        }
    }
}

static void list_weak_points(Chains *chains, Problem problem, Links *uncovered) {
    for (int32_t i = 0; i < chains->graph.count; i++) {
        const Link link = chains->graph.items[i];
        if (chains->in_chain[i])
            continue;
        chains->is_cut[link.u] |= group_size(&chains->ends, link.u) > 1;
        chains->is_cut[link.v] |= group_size(&chains->ends, link.v) > 1;
        if (problem == PROBLEM_EDGE)
            PUSH(*uncovered, link);
    }
    for (int32_t node = 0; problem == PROBLEM_VERTEX && node < chains->order.count; node++)
        if (chains->is_cut[node])
            PUSH(*uncovered, (Link){node, node, 0, 0});
}

static void check_connectivity(const Network *network, Problem problem, const Links *links,
                               Verdict *verdict) {
    const int32_t count = network->node_count;
    Chains chains = {.graph = links_concat(&network->edges, links),
                     .up = NEW(int32_t, count),
                     .seen = NEW(bool, count),
                     .is_cut = NEW(bool, count)};
    chains.ends = links_by_node(&chains.graph, count);
    chains.in_chain = NEW(bool, chains.graph.count);
    Ints stack = {0};
    for (int32_t root = 0; root < count; root++) {
        if (root > 0 && !chains.seen[root])
            PUSH(verdict->strays, root);
        search_from(&chains, root, &stack);
    }
    decompose(&chains);
    list_weak_points(&chains, problem, &verdict->uncovered);
    LIST_FREE(stack);
    LIST_FREE(chains.graph);
    LIST_FREE(chains.order);
    groups_free(&chains.ends);
    free(chains.up);
    free(chains.seen);
    free(chains.in_chain);
    free(chains.is_cut);
}

Verdict check_solution(const Network *network, Problem problem, const Links *links) {
    Verdict verdict = {.cost = links_cost(links)};
    verdict.allowed =
        (network->all_pairs ? check_pairs : check_listed)(network, links, &verdict.fault) &&
        check_orders(network, links, &verdict.fault);
    check_connectivity(network, problem, links, &verdict);
    return verdict;
}

void verdict_free(Verdict *verdict) {
    LIST_FREE(verdict->uncovered);
    LIST_FREE(verdict->strays);
}
