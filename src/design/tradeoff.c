#include "design/tradeoff.h"

static const double EFFORT_AT_EACH_PRICE = 0.25;

/* A sweep is one long task, whatever its single searches say of themselves. */
static Attempt attempt_at(const DesignTask *task, const Market *market, double price,
                          int32_t step) {
    DesignTask quiet = *task;
    quiet.progress = (DesignProgress){0};
    design_tell(&task->progress, "trying prices of distance", (double)step / task->points);
    return multistart(&quiet, market, price, EFFORT_AT_EACH_PRICE);
}

static TradeoffPoint point_of(const Routing *routing) {
    return (TradeoffPoint){routing->cost, routing->distance};
}

static double price_between(TradeoffPoint shorter, TradeoffPoint cheaper) {
    return (shorter.cost - cheaper.cost) / (cheaper.distance - shorter.distance);
}

static bool is_below(TradeoffPoint point, TradeoffPoint other, double price) {
    return point.cost + price * point.distance < (other.cost + price * other.distance) * (1 - 1e-9);
}

Attempt cheapest_within_budget(const DesignTask *task, const Market *market) {
    Attempt best = {.routing = shortest_routing(market), .bound = NAN};
    if (!within_budget(best.routing.distance, task->budget))
        return best;
    TradeoffPoint shorter = point_of(&best.routing), cheaper = {0, INFINITY};
    double price = 0;
    for (int32_t step = 0; step < task->points && !stop_due(&task->stop); step++) {
        Attempt attempt = attempt_at(task, market, price, step);
        const TradeoffPoint found = point_of(&attempt.routing);
        const bool is_new = step == 0 || is_below(found, shorter, price);
        /* The margin covers the rounding of a difference between large numbers. */
        best.bound =
            fmax(best.bound, attempt.bound * (price > 0 ? 1 - 1e-11 : 1) - price * task->budget);
        if (routing_keep_better(&best.routing, &attempt.routing, (Goal){0, task->budget}) || !step)
            SWAP(Rounds, best.rounds, attempt.rounds);
        attempt_free(&attempt);
        if (is_new)
            *(within_budget(found.distance, task->budget) ? &shorter : &cheaper) = found;
        if (!is_new || !(price_between(shorter, cheaper) > 0))
            break;
        price = price_between(shorter, cheaper);
    }
    best.bound = isnan(best.bound) ? NAN : round_bound(market, 0, best.bound);
    if (task->method != DESIGN_MMP)
        search_within_budget(task, market, price, &best);
    return best;
}

/* Keeps the points in order of distance, without those that another beats. */
static void add_point(TradeoffPoints *curve, TradeoffPoint point) {
    int32_t kept = 0;
    for (int32_t i = 0; i < curve->count; i++)
        if (within_budget(curve->items[i].cost, point.cost) &&
            within_budget(curve->items[i].distance, point.distance))
            return;
    for (int32_t i = 0; i < curve->count; i++)
        if (!within_budget(point.cost, curve->items[i].cost) ||
            !within_budget(point.distance, curve->items[i].distance))
            curve->items[kept++] = curve->items[i];
    curve->count = kept;
    PUSH(*curve, point);
    for (int32_t at = kept; at > 0 && point.distance < curve->items[at - 1].distance; at--)
        SWAP(TradeoffPoint, curve->items[at], curve->items[at - 1]);
}

/* The price for the largest gap in the curve that has not been tried; NaN if there is none. */
static double next_price(const TradeoffPoints *curve, const Doubles *tried) {
    double largest = 0, next = NAN;
    for (int32_t i = 1; i < curve->count; i++) {
        const TradeoffPoint shorter = curve->items[i - 1], cheaper = curve->items[i];
        const double price = price_between(shorter, cheaper);
        const double area = (shorter.cost - cheaper.cost) * (cheaper.distance - shorter.distance);
        bool is_new = true;
        for (int32_t j = 0; j < tried->count; j++)
            is_new &= tried->items[j] != price;
        if (is_new && area > largest) {
            largest = area;
            next = price;
        }
    }
    return next;
}

/* Shortest routes can tie, and the cheapest of those trees shares more links than Dijkstra's. */
static Routing cheap_shortest_routing(const DesignTask *task, const Market *market,
                                      const TradeoffPoints *curve) {
    Attempt attempt = {.routing = shortest_routing(market), .bound = NAN};
    DesignTask tight = *task;
    tight.progress = (DesignProgress){0};
    tight.budget = attempt.routing.distance;
    if (curve->count > 1)
        search_within_budget(&tight, market, price_between(curve->items[0], curve->items[1]),
                             &attempt);
    return attempt.routing;
}

/* Puts the routing on the curve, and takes it over. */
static void weigh(const DesignTask *task, Routing *routing, TradeoffPoints *curve, Routing *known) {
    add_point(curve, point_of(routing));
    routing_keep_better(known, routing, (Goal){task->price, INFINITY});
}

TradeoffPoints trace_tradeoff(const DesignTask *task, const Market *market, Routing *known) {
    TradeoffPoints curve = {0};
    Doubles tried = {0};
    Routing shortest = shortest_routing(market);
    add_point(&curve, point_of(known));
    weigh(task, &shortest, &curve, known);
    double price = 0;
    while (!isnan(price) && tried.count < task->points && !stop_due(&task->stop)) {
        Attempt attempt = attempt_at(task, market, price, tried.count);
        weigh(task, &attempt.routing, &curve, known);
        attempt_free(&attempt);
        PUSH(tried, price);
        price = next_price(&curve, &tried);
    }
    shortest = cheap_shortest_routing(task, market, &curve);
    weigh(task, &shortest, &curve, known);
    LIST_FREE(tried);
    return curve;
}
