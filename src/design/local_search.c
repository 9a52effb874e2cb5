#include "design/local_search.h"

#include "design/graft.h"

enum { STIRRED = 5, MOST_RUINED = 8, MOST_LOOKED_AT = 300, DESCENT_WORK_FACTOR = 8 };

/* Smaller gains may be the rounding of running sums. */
static const double LEAST_GAIN = 1e-11;

/* Under a budget, moves try prices this many times lower and higher. */
static const double PRICE_RANGE = 8;

typedef struct {
    const LocalSearch *settings;
    const Market *market;
    Random *random;
    Forest forest;
    Grafter grafter;
    Ints facilities; /* the ways to the root */
    Ints waiting;    /* nodes whose path is worth exchanging */
    bool *is_waiting;
    Ints near, seen, loose;
    bool *is_seen;
    int64_t most_work, next_check;
} Searcher;

static bool has_budget(const Searcher *searcher) {
    return isfinite(searcher->settings->budget);
}

/* A kick may go over the budget; the penalty then leads the exchanges back. */
static double score(const Searcher *searcher) {
    const Forest *forest = &searcher->forest;
    const LocalSearch *settings = searcher->settings;
    return forest->cost +
           settings->price * (has_budget(searcher)
                                  ? PRICE_RANGE * fmax(forest->distance - settings->budget, 0)
                                  : forest->distance);
}

static bool may_go_on(Searcher *searcher) {
    enum { WORK_BETWEEN_CHECKS = 100000 };
    if (searcher->forest.work >= searcher->next_check) {
        searcher->next_check = searcher->forest.work + WORK_BETWEEN_CHECKS;
        if (stop_due(searcher->settings->stop))
            searcher->most_work = 0;
    }
    return searcher->forest.work < searcher->most_work;
}

static int32_t key_below(const Forest *forest, int32_t node) {
    while (!forest_is_key(forest, node))
        node = forest->knots[node].first_child;
    return node;
}

/* Lists in `near` the key nodes at or below the first tree nodes around the centre. */
static void find_near(Searcher *searcher, int32_t centre, int32_t wanted) {
    const Market *market = searcher->market;
    Ints *seen = &searcher->seen, *near = &searcher->near;
    const int32_t most = MOST_LOOKED_AT + wanted;
    near->count = 0;
    PUSH(*seen, centre);
    searcher->is_seen[centre] = searcher->is_seen[market->root] = true;
    for (int32_t i = 0, found = 0; i < seen->count && near->count < wanted; i++) {
        const int32_t node = seen->items[i];
        if (node == market->root)
            continue;
        if (forest_has(&searcher->forest, node))
            PUSH(*near, key_below(&searcher->forest, node));
        for (int32_t at = market->ends.start[node];
             at < market->ends.start[node + 1] && seen->count < most && found < wanted; at++) {
            const int32_t next = link_far_end(&market->ways, market->ends.item[at]);
            if (searcher->is_seen[next])
                continue;
            searcher->is_seen[next] = true;
            found += forest_has(&searcher->forest, next);
            PUSH(*seen, next);
        }
    }
    searcher->forest.work += 2 * seen->count;
    while (seen->count)
        searcher->is_seen[POP(*seen)] = false;
}

static void enqueue(Searcher *searcher, int32_t node) {
    if (!searcher->is_waiting[node])
        PUSH(searcher->waiting, node);
    searcher->is_waiting[node] = true;
}

/* The nearest is tried first. */
static void stir(Searcher *searcher, int32_t centre, int32_t count) {
    find_near(searcher, centre, count);
    while (searcher->near.count)
        enqueue(searcher, POP(searcher->near));
}

static void vary_price(Searcher *searcher) {
    if (has_budget(searcher))
        searcher->forest.price =
            searcher->settings->price * pow(PRICE_RANGE, 2 * random_unit(searcher->random) - 1);
}

/* Hangs the node's subtree where that is cheapest. */
static void exchange_path(Searcher *searcher, int32_t node) {
    Forest *forest = &searcher->forest;
    const Checkpoint start = forest_checkpoint(forest);
    const double before = score(searcher);
    vary_price(searcher);
    const int32_t left = forest_cut(forest, node), joined = graft(&searcher->grafter, &node);
    if (joined < 0 || score(searcher) >= before - LEAST_GAIN * fabs(before)) {
        forest_restore(forest, start);
        return;
    }
    stir(searcher, left, STIRRED);
    stir(searcher, joined, STIRRED);
    stir(searcher, node, STIRRED);
}

/* If the exchanges are `final`, nothing before them will be taken back. */
static void exchange_waiting(Searcher *searcher, bool final) {
    Forest *forest = &searcher->forest;
    while (searcher->waiting.count) {
        const int32_t node = POP(searcher->waiting);
        searcher->is_waiting[node] = false;
        if (node != forest->pinned && forest_is_key(forest, node) && may_go_on(searcher))
            exchange_path(searcher, node);
        if (final)
            forest->journal.count = 0;
    }
}

/* Exchanges paths until none gains. */
static void descend(Searcher *searcher) {
    for (double before = INFINITY; score(searcher) < before && may_go_on(searcher);) {
        before = score(searcher);
        for (int32_t node = 0; node < searcher->market->root; node++)
            if (forest_is_key(&searcher->forest, node))
                enqueue(searcher, node);
        random_shuffle(searcher->random, searcher->waiting.items, searcher->waiting.count);
        exchange_waiting(searcher, true);
    }
}

/* Hangs the loose pieces back in random order. One that others shut in waits for those. */
static bool graft_loose(Searcher *searcher) {
    Ints *loose = &searcher->loose;
    random_shuffle(searcher->random, loose->items, loose->count);
    for (int32_t before = INT32_MAX; loose->count && loose->count < before;) {
        before = loose->count;
        loose->count = 0;
        for (int32_t i = 0; i < before; i++) {
            int32_t top = loose->items[i];
            if (!may_go_on(searcher) || graft(&searcher->grafter, &top) < 0)
                loose->items[loose->count++] = top;
            else
                enqueue(searcher, top);
        }
    }
    const bool whole = !loose->count;
    loose->count = 0;
    return whole;
}

/* Cuts the nodes in `near` loose and hangs them back. */
static bool rebuild_near(Searcher *searcher) {
    Forest *forest = &searcher->forest;
    Ints *loose = &searcher->loose;
    for (int32_t i = 0; i < searcher->near.count; i++)
        if (forest->knots[searcher->near.items[i]].parent >= 0) {
            forest_cut(forest, searcher->near.items[i]);
            PUSH(*loose, searcher->near.items[i]);
        }
    int32_t kept = 0;
    for (int32_t i = 0; i < loose->count; i++)
        if (forest_has(forest, loose->items[i]))
            loose->items[kept++] = loose->items[i];
    loose->count = kept;
    const bool whole = graft_loose(searcher);
    searcher->grafter.banned = -1;
    searcher->grafter.noise = 0;
    searcher->grafter.least_flow = 0;
    return whole;
}

/* Takes a node's subtrees apart and rebuilds without the way above it. At a facility, closes it. */
static bool dissolve(Searcher *searcher, int32_t node) {
    const Forest *forest = &searcher->forest;
    searcher->grafter.banned = forest_way(forest, node);
    node = key_below(forest, node);
    searcher->near.count = 0;
    PUSH(searcher->near, node);
    for (int32_t child = forest->knots[node].first_child; child >= 0;
         child = forest->knots[child].next)
        PUSH(searcher->near, child);
    return rebuild_near(searcher);
}

/* Rebuilds a region at distorted prices, or as if its first paths carried the flow of all. */
static bool ruin(Searcher *searcher, int32_t centre) {
    find_near(searcher, centre, 2 + random_below(searcher->random, MOST_RUINED - 1));
    searcher->grafter.noise = random_bits(searcher->random);
    if (random_below(searcher->random, 3) == 0)
        searcher->grafter.least_flow =
            searcher->forest.knots[centre].flow * (1 + 2 * random_unit(searcher->random));
    return rebuild_near(searcher);
}

static void gather_at_pin(Searcher *searcher, int32_t count) {
    stir(searcher, searcher->forest.pinned, count);
    exchange_waiting(searcher, false);
}

static void release_pin(Searcher *searcher) {
    const int32_t node = searcher->forest.pinned;
    forest_pin(&searcher->forest, -1);
    stir(searcher, node, STIRRED);
}

/* Builds a path to an unused node, and lets the subtrees around it move there. */
static bool add_junction(Searcher *searcher, int32_t node, double flow) {
    forest_pin(&searcher->forest, node);
    searcher->grafter.least_flow = flow;
    const bool joined = graft(&searcher->grafter, &node) >= 0;
    searcher->grafter.least_flow = 0;
    if (joined)
        gather_at_pin(searcher, MOST_RUINED);
    release_pin(searcher);
    return joined;
}

static bool is_open(const Searcher *searcher, int32_t way) {
    return searcher->forest.knots[searcher->market->ways.items[way].u].parent ==
           searcher->market->root;
}

/* The facility or sink that serves a random tree node near this one. */
static int32_t outlet_near(Searcher *searcher, int32_t node) {
    const Knot *knots = searcher->forest.knots;
    find_near(searcher, node, STIRRED);
    node = searcher->near.count
               ? searcher->near.items[random_below(searcher->random, searcher->near.count)]
               : searcher->market->sources.items[0];
    while (knots[node].parent != searcher->market->root)
        node = knots[node].parent;
    return node;
}

/* Opens a facility, and for a swap closes one near it. */
static bool open_facility(Searcher *searcher, int32_t way, bool swap) {
    Forest *forest = &searcher->forest;
    const int32_t node = searcher->market->ways.items[way].u;
    const int32_t rival = swap ? outlet_near(searcher, node) : -1;
    if (forest_has(forest, node))
        forest_cut(forest, node);
    forest_pin(forest, node);
    forest_hang(forest, node, way);
    const bool whole = !swap || !forest_has(forest, rival) || dissolve(searcher, rival);
    if (whole)
        gather_at_pin(searcher, MOST_RUINED + group_size(&searcher->market->ends, node));
    release_pin(searcher);
    return whole;
}

static bool move_facility(Searcher *searcher, int32_t way, bool swap) {
    return is_open(searcher, way) ? dissolve(searcher, searcher->market->ways.items[way].u)
                                  : open_facility(searcher, way, swap);
}

/* A random source, or a node a few steps above it; the steps are log-uniform up to 32. */
static int32_t random_tree_node(Searcher *searcher) {
    const Market *market = searcher->market;
    int32_t node = market->sources.items[random_below(searcher->random, market->sources.count)];
    for (int32_t steps = random_below(searcher->random, 1 << random_below(searcher->random, 6));
         steps > 0 && searcher->forest.knots[node].parent != market->root; steps--)
        node = searcher->forest.knots[node].parent;
    return node;
}

/* The first unused node on a short random walk that prefers cheap ways; -1 if there is none. */
static int32_t unused_node_near(Searcher *searcher, int32_t node) {
    const Market *market = searcher->market;
    for (int32_t steps = 0, least = 1 + random_below(searcher->random, 3); steps < 6; steps++) {
        const int32_t rank =
            random_tournament(searcher->random, group_size(&market->ends, node), 2);
        node = link_far_end(&market->ways, group_items(&market->ends, node)[rank]);
        if (steps + 1 >= least && !forest_has(&searcher->forest, node))
            return node;
    }
    return -1;
}

static bool random_kick(Searcher *searcher) {
    Random *random = searcher->random;
    const Ints *facilities = &searcher->facilities;
    if (facilities->count > 1 && random_below(random, 4) == 0) {
        const int32_t way = facilities->items[random_below(random, facilities->count)];
        return move_facility(searcher, way, random_below(random, 2));
    }
    const int32_t node = random_tree_node(searcher), kind = random_below(random, 3);
    const int32_t unused = kind == 0 ? unused_node_near(searcher, node) : -1;
    if (unused >= 0)
        return add_junction(searcher, unused, searcher->forest.knots[node].flow);
    return kind == 1 ? dissolve(searcher, node) : ruin(searcher, node);
}

/* A random kick, or with a way that facility's move. Returns whether it gained. */
static bool try_kick(Searcher *searcher, int32_t facility, bool swap) {
    Forest *forest = &searcher->forest;
    forest->journal.count = 0;
    const Checkpoint start = forest_checkpoint(forest);
    const double before = score(searcher);
    vary_price(searcher);
    const bool whole =
        facility >= 0 ? move_facility(searcher, facility, swap) : random_kick(searcher);
    if (!whole)
        forest_restore(forest, start);
    exchange_waiting(searcher, false);
    if (score(searcher) > before + LEAST_GAIN * fabs(before) ||
        !within_budget(forest->distance, searcher->settings->budget))
        forest_restore(forest, start);
    return score(searcher) < before - LEAST_GAIN * fabs(before);
}

static bool is_unfinished(Searcher *searcher) {
    return may_go_on(searcher) &&
           !(score(searcher) * (1 - LEAST_GAIN) <= searcher->settings->bound);
}

static void try_each_facility(Searcher *searcher) {
    Ints *facilities = &searcher->facilities;
    for (bool gained = facilities->count > 1; gained;) {
        gained = false;
        random_shuffle(searcher->random, facilities->items, facilities->count);
        for (int32_t i = 0; i < facilities->count && is_unfinished(searcher); i++)
            gained |= try_kick(searcher, facilities->items[i], false) ||
                      try_kick(searcher, facilities->items[i], true);
    }
}

static void searcher_start(Searcher *searcher, const LocalSearch *settings, Random *random) {
    const Market *market = settings->market;
    *searcher = (Searcher){.settings = settings,
                           .market = market,
                           .random = random,
                           .forest = forest_new(market, settings->price),
                           .is_waiting = NEW(bool, market->node_count),
                           .is_seen = NEW(bool, market->node_count),
                           .most_work = DESCENT_WORK_FACTOR * settings->work};
    searcher->grafter =
        grafter_new(&searcher->forest, settings->price / (has_budget(searcher) ? PRICE_RANGE : 1));
    for (int32_t i = 0; i < group_size(&market->ends, market->root); i++)
        PUSH(searcher->facilities, group_items(&market->ends, market->root)[i] / 2);
}

static void searcher_free(Searcher *searcher) {
    grafter_free(&searcher->grafter);
    forest_free(&searcher->forest);
    LIST_FREE(searcher->facilities);
    LIST_FREE(searcher->waiting);
    LIST_FREE(searcher->near);
    LIST_FREE(searcher->seen);
    LIST_FREE(searcher->loose);
    free(searcher->is_waiting);
    free(searcher->is_seen);
}

void local_search(const LocalSearch *settings, Random *random, Routing *routing) {
    Searcher searcher;
    searcher_start(&searcher, settings, random);
    forest_plant(&searcher.forest, routing);
    if (!has_budget(&searcher))
        descend(&searcher);
    try_each_facility(&searcher);
    searcher.most_work = stop_due(settings->stop) ? 0 : searcher.forest.work + settings->work;
    for (int32_t failures = 0; failures < settings->kicks && is_unfinished(&searcher);)
        failures = try_kick(&searcher, -1, false) ? 0 : failures + 1;
    Routing found = forest_routing(&searcher.forest);
    routing_keep_better(routing, &found,
                        (Goal){has_budget(&searcher) ? 0 : settings->price, settings->budget});
    searcher_free(&searcher);
}

Routing route_without_slack(const LocalSearch *settings, const double *slack, Random *random) {
    Searcher searcher;
    searcher_start(&searcher, settings, random);
    searcher.grafter.slack = slack;
    LIST_ASSIGN(searcher.loose, settings->market->sources);
    const Routing routing =
        graft_loose(&searcher) ? forest_routing(&searcher.forest) : (Routing){0};
    searcher_free(&searcher);
    return routing;
}
