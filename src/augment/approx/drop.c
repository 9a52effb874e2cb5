/* Zhu, Khuller and Raghavachari: A Uniform Framework for Approximating Weighted Connectivity
 * Problems. A link's drop is how much lighter the branching gets if the link is free. The link with
 * the best gain is fixed and stays free, until the branching weighs nothing.
 *
 * A link of the branching drops at least its cost, so the fixed links never cost more than the
 * first branching. */
#include "augment/approx/rooted.h"

#include <math.h>

typedef enum { GAIN_DIFFERENCE, GAIN_RATIO } Gain;
typedef enum { TRIALS_PROMISING, TRIALS_ALL } Trials;

/* Rounding must not tell equal gains apart. */
static const double NOISE = 1e-9;

typedef struct {
    int32_t link;
    double gain; /* 0 if it drops just its cost */
} Choice;

typedef struct {
    Rooted *rooted;
    Gain gain;
    Trials trials;
    int32_t *first_arc; /* by link, and one more */
    bool *fixed;

    /* From the prices of the present branching. */
    double *most_drop; /* by link */
    Arcs by_excess;    /* an arc's excess is its cost beyond its price */
    Doubles excess;

    Arcs trial_arcs;
    Branching trial;
} Drop;

static double cost_of(const Drop *drop, int32_t link) {
    return drop->rooted->reduced->links.items[link].cost;
}

/* What a gain is measured in. */
static double unit_of(const Drop *drop, int32_t link) {
    return drop->gain == GAIN_RATIO ? cost_of(drop, link) : drop->rooted->branching.weight;
}

static Choice choice_of(const Drop *drop, int32_t link, double dropped) {
    const double gain = (dropped - cost_of(drop, link)) / unit_of(drop, link);
    return (Choice){link, round(gain / NOISE) * NOISE};
}

/* Of equal gains, the dearer link drops more. */
static bool beats(Choice one, Choice other) {
    return one.gain > other.gain ||
           (one.gain == other.gain && one.gain > 0 && one.link > other.link);
}

/* With a link free, the prices of the sets that it does not enter are still a lower bound. Its arcs
 * to one head enter nested sets, so the highest price of those counts them all. */
static double bound_drop(const Drop *drop, int32_t link, const double *prices) {
    const Span span = drop->rooted->reduced->reduction.spans.items[link];
    double entered[2] = {0, 0};
    for (int32_t arc = drop->first_arc[link]; arc < drop->first_arc[link + 1]; arc++) {
        const bool at_b = drop->rooted->arcs.items[arc].head == span.b;
        entered[at_b] = MAX(entered[at_b], prices[arc]);
    }
    return entered[0] + entered[1];
}

static void sort_by_excess(Drop *drop, const double *prices, double most) {
    const Arcs *arcs = &drop->rooted->arcs;
    Ints near = {0};
    Doubles excess = {0};
    for (int32_t arc = 0; arc < arcs->count; arc++)
        if (arcs->items[arc].cost - prices[arc] <= most) {
            PUSH(near, arc);
            PUSH(excess, fmax(arcs->items[arc].cost - prices[arc], 0));
        }
    int32_t *order = order_of(excess.items, excess.count);
    drop->by_excess.count = drop->excess.count = 0;
    for (int32_t i = 0; i < near.count; i++) {
        PUSH(drop->by_excess, arcs->items[near.items[order[i]]]);
        PUSH(drop->excess, excess.items[order[i]]);
    }
    free(order);
    LIST_FREE(excess);
    LIST_FREE(near);
}

/* The links that are worth a trial, the highest possible gain last. */
static Ints list_trials(Drop *drop) {
    const Rooted *rooted = drop->rooted;
    double *prices = branching_prices(&rooted->branching, &rooted->arcs), most_excess = 0;
    double *most_gain = NEW(double, rooted->reduced->links.count);
    Ints links = {0};
    for (int32_t link = 0; link < rooted->reduced->links.count; link++) {
        if (drop->fixed[link] || cost_of(drop, link) == 0)
            continue;
        drop->most_drop[link] =
            drop->trials == TRIALS_ALL ? INFINITY : bound_drop(drop, link, prices);
        most_gain[link] = choice_of(drop, link, drop->most_drop[link]).gain;
        if (most_gain[link] > 0)
            PUSH(links, link);
        most_excess = fmax(most_excess, drop->most_drop[link] - cost_of(drop, link));
    }
    order_by(links.items, links.count, most_gain);
    sort_by_excess(drop, prices, most_excess + NOISE * rooted->branching.weight);
    free(most_gain);
    free(prices);
    return links;
}

/* Each arc of a branching takes its excess off the most that the link can drop, so only the arcs
 * with little of it can be in a branching that matches the best gain. */
static Choice try_link(Drop *drop, int32_t link, Choice best) {
    const Rooted *rooted = drop->rooted;
    const double needed = cost_of(drop, link) + best.gain * unit_of(drop, link);
    const double slack = fmax(drop->most_drop[link] - needed, 0) + NOISE * rooted->branching.weight;
    Arcs *arcs = &drop->trial_arcs;
    arcs->count = 0;
    for (int32_t i = 0; i < drop->excess.count && drop->excess.items[i] <= slack; i++)
        PUSH(*arcs, drop->by_excess.items[i]);
    for (int32_t arc = drop->first_arc[link]; arc < drop->first_arc[link + 1]; arc++) {
        PUSH(*arcs, rooted->arcs.items[arc]);
        LAST(*arcs).cost = 0;
    }
    rooted->reduced->search->evaluations++;
    return branching_find(&drop->trial, arcs, rooted->root)
               ? choice_of(drop, link, rooted->branching.weight - drop->trial.weight)
               : best;
}

/* The choice if nothing gains more. */
static Choice dearest_in_branching(const Rooted *rooted) {
    Choice dearest = {-1, 0};
    for (int32_t node = 0; node < rooted->branching.node_count; node++) {
        const int32_t arc = rooted->branching.entering[node];
        if (arc >= 0 && rooted->arcs.items[arc].cost > 0)
            dearest.link = MAX(dearest.link, rooted->arcs.items[arc].link);
    }
    return dearest;
}

static void fix_best_link(Drop *drop) {
    Search *search = drop->rooted->reduced->search;
    Choice best = dearest_in_branching(drop->rooted);
    Ints links = list_trials(drop);
    while (links.count && search_pulse(search)) {
        const int32_t link = POP(links);
        if (!beats(choice_of(drop, link, drop->most_drop[link]), best))
            break;
        const Choice tried = try_link(drop, link, best);
        best = beats(tried, best) ? tried : best;
    }
    LIST_FREE(links);
    drop->fixed[best.link] = true;
    for (int32_t arc = drop->first_arc[best.link]; arc < drop->first_arc[best.link + 1]; arc++)
        drop->rooted->arcs.items[arc].cost = 0;
}

static int32_t *find_first_arcs(const Arcs *arcs, int32_t link_count) {
    int32_t *first = NEW(int32_t, link_count + 1);
    for (int32_t link = 0, arc = 0; link <= link_count; link++) {
        while (arc < arcs->count && arcs->items[arc].link < link)
            arc++;
        first[link] = arc;
    }
    return first;
}

static void from_root(Rooted *rooted) {
    Search *search = rooted->reduced->search;
    const int32_t link_count = rooted->reduced->links.count;
    add_kt_arcs(rooted);
    Drop drop = {.rooted = rooted,
                 .gain = (Gain)setting(search->settings, "gain"),
                 .trials = (Trials)setting(search->settings, "trials"),
                 .first_arc = find_first_arcs(&rooted->arcs, link_count),
                 .fixed = NEW(bool, link_count),
                 .most_drop = NEW(double, link_count),
                 .trial = branching_new(rooted->branching.node_count)};
    offer_first_branching(rooted);
    while (rooted->branching.weight > 0 && search_pulse(search)) {
        fix_best_link(&drop);
        offer_branching(rooted);
    }
    free(drop.first_arc);
    free(drop.fixed);
    free(drop.most_drop);
    LIST_FREE(drop.by_excess);
    LIST_FREE(drop.excess);
    LIST_FREE(drop.trial_arcs);
    branching_free(&drop.trial);
}

static bool run(Search *search, Error *error) {
    (void)error;
    approximate(search, &(RootedMethod){from_root});
    return true;
}

static const Parameter parameters[] = {
    ROOTED_PARAMETERS(ROOTS_ALL),
    {"gain", PARAMETER_CHOICE, GAIN_DIFFERENCE, GAIN_DIFFERENCE, 0, 0,
     "a link's drop less its cost, or over its cost", "difference|ratio"},
    {"trials", PARAMETER_CHOICE, TRIALS_PROMISING, TRIALS_PROMISING, 0, 0,
     "skip the links that cannot gain most, or try all; the result is the same", "promising|all"},
    {0},
};

const Algorithm drop_algorithm = {.name = "drop",
                                  .title =
                                      "the iterated branching of Zhu, Khuller and Raghavachari",
                                  .solves = {true, true},
                                  .time = 60,
                                  .parameters = parameters,
                                  .ignores_seed = tries_all_roots,
                                  .run = run};
