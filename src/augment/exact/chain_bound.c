#include "augment/exact/first_bounds.h"

#include <math.h>

enum { MOST_CHAIN_LEAVES = 6, LONGEST_CHAIN = 50000 };

static int32_t farthest_from(const Tree *tree, int32_t start) {
    int32_t far = start;
    for (int32_t node = 0; node < tree->count; node++)
        if (tree_distance(tree, start, node) > tree_distance(tree, start, far))
            far = node;
    return far;
}

typedef struct {
    int32_t length;
    int32_t *place; /* by tree node: where its way meets the path */
    double *cost;   /* by place: of the cheapest cover up to there that is known */
    Link *last;     /* of that cover */
    int32_t *from;  /* the place at which that link starts */
} Chain;

static Chain longest_chain(const Tree *tree) {
    const int32_t first = farthest_from(tree, 0), end = farthest_from(tree, first),
                  length = tree_distance(tree, first, end);
    Chain chain = {length, NEW(int32_t, tree->count), NEW(double, length + 1),
                   NEW(Link, length + 1), NEW(int32_t, length + 1)};
    for (int32_t node = 0; node < tree->count; node++)
        chain.place[node] =
            (tree_distance(tree, first, node) + length - tree_distance(tree, node, end)) / 2;
    for (int32_t place = 1; place <= length; place++)
        chain.cost[place] = INFINITY;
    return chain;
}

/* A cover that reaches further covers this far too. */
static void settle(Chain *chain, int32_t place) {
    int32_t best = place;
    for (int32_t later = place + 1; later <= chain->length; later++)
        best = chain->cost[later] < chain->cost[best] ? later : best;
    chain->cost[place] = chain->cost[best];
    chain->last[place] = chain->last[best];
    chain->from[place] = chain->from[best];
}

/* By the links from `node` whose spans start at that place. */
static void extend(const Solver *solver, Chain *chain, int32_t node, int32_t place) {
    const Network *network = solver->offer.spatial->network;
    for (int32_t other = 0; other < network->node_count; other++) {
        const int32_t to = chain->place[span_end(solver->model.cover, other, node)];
        if (to <= place || chain->place[span_end(solver->model.cover, node, other)] != place)
            continue;
        const double cost = chain->cost[place] + network_distance(network, node, other);
        if (cost >= chain->cost[to] || key_map_get(solver->offer.barred, pair_key(node, other)))
            continue;
        chain->cost[to] = cost;
        chain->last[to] = network_pair(network, node, other);
        chain->from[to] = place;
    }
}

/* A span starts at its node's home, or next to it. False if it is stopped. */
static bool cover_chain(Solver *solver, Chain *chain) {
    const int32_t node_count = solver->offer.spatial->network->node_count;
    for (int32_t place = 0; place <= chain->length; place++) {
        if (place % 64 == 0 && !solver_goes_on(solver))
            return false;
        settle(chain, place);
        for (int32_t node = 0; node < node_count; node++)
            if (abs(chain->place[solver->model.cover->home[node]] - place) <= 1)
                extend(solver, chain, node, place);
    }
    return true;
}

void bound_by_chain(Solver *solver) {
    const Tree *tree = &solver->model.cover->tree;
    int32_t leaves = 0;
    for (int32_t node = 0; node < tree->count; node++)
        leaves += tree_is_leaf(tree, node);
    if (!solver->offer.spatial || leaves > MOST_CHAIN_LEAVES ||
        solver->offer.spatial->network->node_count > LONGEST_CHAIN)
        return;
    Chain chain = longest_chain(tree);
    Links links = {0};
    if (cover_chain(solver, &chain)) {
        for (int32_t place = chain.length; place > 0; place = chain.from[place])
            PUSH(links, chain.last[place]);
        solver_try_first(solver, &links);
        solver_prove(solver, links_cost(&links));
    }
    LIST_FREE(links);
    free(chain.place);
    free(chain.cost);
    free(chain.last);
    free(chain.from);
}
