#include "design/mmp.h"

#include "design/matching.h"

typedef struct {
    const CostDistance *graph;
    Random *random;
    Rounds *rounds;
    Ints centres;   /* the paper's S, without the sink */
    double *weight; /* its w, by node; negative once the node has handed its weight on */
    double *bought; /* its E', by choice: the least length bought, or infinite */
    Matching matching;
    Ints path;
} Mmp;

/* Step 6. Returns the network's node at v's end of the path. */
static int32_t buy_path(Mmp *mmp, CentrePair pair) {
    const Market *market = mmp->graph->market;
    int32_t end = pair.v;
    matching_path(&mmp->matching, pair, &mmp->path);
    for (int32_t i = 0; i < mmp->path.count; i++) {
        const CostArc *arc = &mmp->graph->arcs.items[mmp->path.items[i]];
        const Choice *choice = &market->choices.items[arc->choice];
        const Link *way = &market->ways.items[choice->way];
        mmp->bought[arc->choice] = fmin(mmp->bought[arc->choice], arc->length);
        if (way->v != market->root)
            PUSH(mmp->rounds->hops, market->lots.items[choice->origin].link);
        else if (end == market->root)
            end = way->u;
    }
    return end;
}

/* Step 8: each of the two becomes the centre with a chance in proportion to its weight. */
static void join_pair(Mmp *mmp, CentrePair pair) {
    double *weight = mmp->weight;
    Match match = {.round = mmp->rounds->count,
                   .moved = pair.u,
                   .delivered = pair.v == mmp->graph->market->root,
                   .value = pair.value,
                   .first_hop = mmp->rounds->hops.count};
    match.centre = buy_path(mmp, pair);
    match.hop_count = mmp->rounds->hops.count - match.first_hop;
    if (!match.delivered) {
        if (random_unit(mmp->random) * (weight[pair.u] + weight[pair.v]) < weight[pair.u])
            SWAP(int32_t, match.moved, match.centre);
        match.centre_weight = weight[match.centre];
        weight[match.centre] += weight[match.moved];
    }
    match.moved_weight = weight[match.moved];
    weight[match.moved] = -1;
    PUSH(mmp->rounds->matches, match);
}

/* Steps 3 to 10: matches half of the centres and the sink, and at least one pair. */
static void play_round(Mmp *mmp, const Stop *stop, const DesignProgress *progress) {
    const int32_t count = mmp->centres.count, wanted = MAX((count + 1) / 4, 1);
    const double sources = mmp->graph->market->sources.count;
    CentrePair pair;
    mmp->rounds->pairs += (int64_t)count * (count + 1) / 2;
    matching_begin(&mmp->matching, &mmp->centres);
    for (int32_t i = 0; i < wanted && matching_next(&mmp->matching, stop, &pair); i++) {
        join_pair(mmp, pair);
        design_tell(progress, "matching", 1 - log(count - i) / log(sources + 1));
    }
    mmp->centres.count = 0;
    for (int32_t i = 0; i < count; i++)
        if (mmp->weight[mmp->centres.items[i]] >= 0)
            mmp->centres.items[mmp->centres.count++] = mmp->centres.items[i];
    mmp->rounds->count += mmp->centres.count < count;
}

/* Joins the sources that `tree` misses, by links priced for a source of mean weight. */
static Routing join_the_rest(const CostDistance *graph, const Frontier *tree, double carry) {
    const Market *market = graph->market;
    double *weight = NEW(double, market->choices.count);
    for (int32_t i = 0; i < graph->arcs.count; i++)
        weight[graph->arcs.items[i].choice] =
            graph->arcs.items[i].cost + market->mean_weight * graph->arcs.items[i].length;
    Frontier rest = frontier_new(market->node_count);
    for (int32_t i = 0; i < tree->reached.count; i++)
        frontier_offer(&rest, tree->reached.items[i], 0, -1);
    extend_routes(market, weight, carry, &rest);
    for (int32_t i = 0; i < tree->reached.count; i++)
        rest.via[tree->reached.items[i]] = tree->via[tree->reached.items[i]];
    const Routing routing = routing_of(market, rest.via);
    frontier_free(&rest);
    free(weight);
    return routing;
}

/* After a stop most sources may be left, and shortest routes for all would share almost no link. */
static Routing join_in_haste(const CostDistance *graph, const Frontier *tree, double price) {
    static const double carries[] = {1, 0.5, 0};
    Routing best = {0};
    for (int32_t i = 0; i < COUNT_OF(carries); i++) {
        Routing routing = join_the_rest(graph, tree, carries[i]);
        routing_keep_better(&best, &routing, (Goal){price, INFINITY});
    }
    return best;
}

/* Step 12. The paths can form cycles, so the answer is their shortest-path tree by length. Links
 * that cost nothing are as good as bought. They miss a source only after a stop, or where routes
 * may not pass a source. */
static Routing tree_of_paths(const Mmp *mmp, double price) {
    const CostDistance *graph = mmp->graph;
    const Market *market = graph->market;
    for (int32_t i = 0; i < graph->arcs.count; i++) {
        const CostArc *arc = &graph->arcs.items[i];
        if (arc->cost == 0)
            mmp->bought[arc->choice] = fmin(mmp->bought[arc->choice], arc->length);
    }
    Frontier tree = shortest_routes(market, mmp->bought);
    const Routing routing = mmp->centres.count               ? join_in_haste(graph, &tree, price)
                            : market->network->demand.direct ? join_the_rest(graph, &tree, 1)
                                                             : routing_of(market, tree.via);
    frontier_free(&tree);
    return routing;
}

Routing mmp_route(const CostDistance *graph, double price, Random *random, const Stop *stop,
                  const DesignProgress *progress, Rounds *rounds) {
    const Market *market = graph->market;
    *rounds = (Rounds){0};
    Mmp mmp = {.graph = graph,
               .random = random,
               .rounds = rounds,
               .weight = CLONE(double, market->weight, market->node_count),
               .bought = NEW(double, market->choices.count)};
    mmp.matching = matching_new(graph, mmp.weight);
    LIST_ASSIGN(mmp.centres, market->sources);
    for (int32_t i = 0; i < market->choices.count; i++)
        mmp.bought[i] = INFINITY;
    while (mmp.centres.count && !stop_due(stop))
        play_round(&mmp, stop, progress);
    Routing routing = tree_of_paths(&mmp, price);
    routing_choose(market, &routing, price);
    rounds->cost = routing.cost;
    rounds->distance = routing.distance;
    rounds->settled = mmp.matching.settled;
    matching_free(&mmp.matching);
    LIST_FREE(mmp.centres);
    LIST_FREE(mmp.path);
    free(mmp.weight);
    free(mmp.bought);
    return routing;
}
