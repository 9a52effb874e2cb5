#include "design/forest.h"

#include "base/random.h"

enum { KNOWN_MIXES = 4096 };

Forest forest_new(const Market *market, double price) {
    Forest forest = {.market = market,
                     .price = price,
                     .knots = NEW(Knot, market->node_count),
                     .cost = market->sunk,
                     .pinned = -1,
                     .mixes = NEW(KnownMix, market->catalogue.count ? KNOWN_MIXES : 1)};
    for (int32_t node = 0; node < market->node_count; node++)
        forest.knots[node] =
            (Knot){-1, -1, -1, -1, -1, market->is_source[node], market->weight[node], 0};
    return forest;
}

void forest_free(Forest *forest) {
    free(forest->knots);
    LIST_FREE(forest->journal);
    free(forest->mixes);
}

static inline Knot *change(Forest *forest, int32_t node) {
    PUSH(forest->journal, (OldKnot){node, forest->knots[node]});
    forest->work++;
    return &forest->knots[node];
}

void forest_restore(Forest *forest, Checkpoint checkpoint) {
    while (forest->journal.count > checkpoint.journal) {
        const OldKnot *old = &POP(forest->journal);
        forest->knots[old->node] = old->knot;
    }
    forest->cost = checkpoint.cost;
    forest->distance = checkpoint.distance;
}

/* choice_cost, remembering the mixes of pipes: a search asks for the same flows again and again. */
static inline double cost_of(Forest *forest, const Choice *choice, double flow) {
    if (choice->kind == CHOICE_LINEAR)
        return choice->fixed + choice->slope * flow;
    if (choice->kind == CHOICE_COPIES)
        return choice_cost(forest->market, choice, flow);
    uint64_t bits = 0;
    memcpy(&bits, &flow, sizeof bits);
    KnownMix *known = &forest->mixes[scramble(bits + choice->menu) % KNOWN_MIXES];
    if (known->menu != choice->menu || known->flow != flow) {
        *known = (KnownMix){choice->menu, flow,
                            cheapest_mix(&forest->market->catalogue, choice->menu, flow, NULL)};
        forest->work += 4 * forest->market->catalogue.count;
    }
    return choice->fixed + choice->length * known->cost;
}

typedef struct {
    int32_t choice;
    double cost, value;
} Quote;

static inline Quote best_choice(Forest *forest, int32_t way, double flow) {
    const Market *market = forest->market;
    Quote best = {market->first[way], INFINITY, INFINITY};
    for (int32_t i = market->first[way]; i < market->first[way + 1]; i++) {
        const Choice *choice = &market->choices.items[i];
        const double cost = cost_of(forest, choice, flow);
        const double value = cost + forest->price * choice->length * flow;
        if (value < best.value)
            best = (Quote){i, cost, value};
        forest->work++;
    }
    return best;
}

double forest_quote(Forest *forest, int32_t way, double flow) {
    return best_choice(forest, way, flow).value;
}

static inline void account(Forest *forest, const Knot *knot, double sign) {
    forest->cost += sign * knot->cost;
    forest->distance += sign * knot->flow * forest->market->choices.items[knot->choice].length;
}

static inline void choose(Forest *forest, Knot *knot, int32_t way) {
    const Quote quote = best_choice(forest, way, knot->flow);
    knot->choice = quote.choice;
    knot->cost = quote.cost;
    account(forest, knot, 1);
}

static Knot *link_to_parent(Forest *forest, int32_t node, int32_t parent) {
    Knot *knot = change(forest, node), *above = change(forest, parent);
    knot->parent = parent;
    knot->previous = -1;
    knot->next = above->first_child;
    if (knot->next >= 0)
        change(forest, knot->next)->previous = node;
    above->first_child = node;
    return knot;
}

/* The knot has been journalled. */
static void unlink_from_parent(Forest *forest, Knot *knot) {
    if (knot->previous >= 0)
        change(forest, knot->previous)->next = knot->next;
    else
        change(forest, knot->parent)->first_child = knot->next;
    if (knot->next >= 0)
        change(forest, knot->next)->previous = knot->previous;
    knot->parent = knot->choice = knot->next = knot->previous = -1;
}

/* Adds load from the node up to the top. Returns the lowest node that still has any, or the top. */
static int32_t add_load(Forest *forest, int32_t node, int32_t sources, double flow) {
    for (int32_t lowest = node;;) {
        Knot *knot = change(forest, node);
        const int32_t parent = knot->parent;
        if (parent >= 0)
            account(forest, knot, -1);
        knot->sources += sources;
        knot->flow = knot->sources ? MAX(knot->flow + flow, 0) : 0;
        if (parent < 0)
            return lowest;
        if (knot->sources) {
            choose(forest, knot, forest_way(forest, node));
        } else {
            unlink_from_parent(forest, knot);
            lowest = parent;
        }
        node = parent;
    }
}

void forest_hang(Forest *forest, int32_t top, int32_t way) {
    Knot *knot = link_to_parent(forest, top, way_far_end(forest->market, way, top));
    choose(forest, knot, way);
    add_load(forest, knot->parent, knot->sources, knot->flow);
}

int32_t forest_cut(Forest *forest, int32_t node) {
    Knot *knot = change(forest, node);
    const int32_t parent = knot->parent;
    account(forest, knot, -1);
    unlink_from_parent(forest, knot);
    return add_load(forest, parent, -knot->sources, -knot->flow);
}

void forest_pin(Forest *forest, int32_t node) {
    add_load(forest, node >= 0 ? node : forest->pinned, node >= 0 ? 1 : -1, 0);
    forest->pinned = node;
}

void forest_plant(Forest *forest, const Routing *routing) {
    const Market *market = forest->market;
    for (int32_t node = 0; node < market->root; node++) {
        const int32_t choice = routing->choice[node];
        if (choice < 0)
            continue;
        Knot *knot = link_to_parent(forest, node, choice_far_end(market, choice, node));
        knot->choice = choice;
        knot->flow = routing->flow[node];
        knot->cost = cost_of(forest, &market->choices.items[choice], knot->flow);
    }
    Ints downward = {0};
    PUSH(downward, market->root);
    for (int32_t i = 0; i < downward.count; i++)
        for (int32_t child = forest->knots[downward.items[i]].first_child; child >= 0;
             child = forest->knots[child].next)
            PUSH(downward, child);
    while (downward.count > 1) {
        const Knot *knot = &forest->knots[POP(downward)];
        forest->knots[knot->parent].sources += knot->sources;
    }
    LIST_FREE(downward);
    forest->cost = routing->cost;
    forest->distance = routing->distance;
    forest->journal.count = 0;
}

Routing forest_routing(const Forest *forest) {
    int32_t *choice = NEW(int32_t, forest->market->node_count);
    for (int32_t node = 0; node < forest->market->node_count; node++)
        choice[node] = forest->knots[node].choice;
    const Routing routing = routing_of(forest->market, choice);
    free(choice);
    return routing;
}
