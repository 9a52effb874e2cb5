#include "design/audit.h"

#include <math.h>

typedef struct {
    const DesignTask *task;
    const Network *network;
    const Design *design;
    KeyMap joined, forbidden;
    Names offered; /* "U V TYPE" for each offer, the lower end first */
    long double *load, cost, distance;
    int32_t *sources; /* by node: how many of them it carries */
} Audit;

static bool is_close(long double a, long double b) {
    return fabsl(a - b) <= 1e-9 * fmaxl(fabsl(a), fabsl(b));
}

static bool holds(long double capacity, long double flow) {
    return capacity >= flow * (1 - 2 * DESIGN_ROUNDING);
}

static bool refuse(const Audit *audit, const Link *link, const char *why, Error *error) {
    return FAIL(error, "%s–%s %s", node_label(audit->network, link->u).text,
                node_label(audit->network, link->v).text, why);
}

static bool is_on_sale(const Audit *audit, const Lot *lot) {
    const Network *network = audit->network;
    const Link link = lot->link;
    const uint64_t pair = pair_key(link.u, link.v);
    const bool is_free = lot->origin == FROM_EDGES && !network->spanned && !audit->task->rebuild;
    const Links *list = lot->origin == FROM_EDGES ? &network->edges : &network->candidates;
    if (lot->origin == FROM_ALL_PAIRS ? !network->all_pairs || key_map_get(&audit->joined, pair)
                                      : lot->index < 0 || lot->index >= list->count)
        return false;
    const Link real = lot->origin == FROM_ALL_PAIRS ? network_pair(network, link.u, link.v)
                                                    : list->items[lot->index];
    return link_joins(&real, link.u, link.v) && (real.length == link.length || lot->forced) &&
           link.cost == (is_free ? 0 : real.cost) &&
           (is_free || !key_map_get(&audit->forbidden, pair));
}

static Text offer_text(int32_t u, int32_t v, const char *type) {
    Text text = {0};
    text_add(&text, "%d %d %s", MIN(u, v), MAX(u, v), type);
    return text;
}

static bool is_offered(const Audit *audit, const Link *link, const char *type) {
    Text text = offer_text(link->u, link->v, type);
    const bool offered = names_find(&audit->network->demand.limited_names, type) < 0 ||
                         names_find(&audit->offered, text.bytes) >= 0;
    text_free(&text);
    return offered;
}

/* By interpolation between the break points. */
static double tariff_cost(const Demand *demand, const Tariff *tariff, double flow) {
    if (!tariff->count)
        return tariff->fixed + tariff->per_unit * flow;
    const TariffPoint *points = demand->points.items + tariff->first;
    int32_t to = points[0].flow == 0;
    while (to + 1 < tariff->count && points[to].flow < flow)
        to++;
    const TariffPoint from = to ? points[to - 1] : (TariffPoint){0, 0};
    return from.cost +
           (points[to].cost - from.cost) * (flow - from.flow) / (points[to].flow - from.flow);
}

/* What carrying its flow costs for a unit of length; NaN if its equipment will not do. */
static double carrying_cost(const Audit *audit, const DesignLink *part) {
    const Demand *demand = &audit->network->demand;
    if (part->tariff >= 0)
        return is_offered(audit, &part->lot.link, names_at(&demand->tariff_names, part->tariff))
                   ? tariff_cost(demand, &demand->tariffs.items[part->tariff], part->flow)
                   : NAN;
    double cost = 0, capacity = 0;
    for (int32_t i = 0; i < part->order_count; i++) {
        const PipeOrder order = audit->design->orders.items[part->first_order + i];
        if (order.count != floor(order.count) ||
            !is_offered(audit, &part->lot.link, names_at(&demand->pipe_names, order.pipe)))
            return NAN;
        cost += order.count * demand->pipes.items[order.pipe].cost;
        capacity += order.count * demand->pipes.items[order.pipe].capacity;
    }
    return !demand_has_types(demand) || holds(capacity, part->flow) ? cost : NAN;
}

static bool check_links(Audit *audit, Error *error) {
    int32_t forced = 0;
    for (int32_t i = 0; i < audit->design->links.count; i++) {
        const DesignLink *part = &audit->design->links.items[i];
        const Link *link = &part->lot.link;
        if (!is_on_sale(audit, &part->lot))
            return refuse(audit, link, "is not to be had at that cost", error);
        if (!is_close(part->cost, link->cost + link->length * carrying_cost(audit, part)))
            return refuse(audit, link, "cannot carry its flow at that cost", error);
        forced += part->lot.forced && links_find(&audit->network->forced, link->u, link->v) >= 0;
        audit->cost += part->cost;
        audit->distance += link->length * part->flow;
    }
    return forced == audit->network->forced.count || FAIL(error, "a forced link is missing");
}

/* Passes the load on from the leaves inward. A node on a cycle, or with two ways out, keeps some.
 */
static bool check_flows(Audit *audit, const bool *closed, Error *error) {
    const Design *design = audit->design;
    const int32_t count = audit->network->node_count;
    int32_t *leaving = ints_filled(count, -1), *entering = NEW(int32_t, count);
    bool sound = true;
    for (int32_t i = 0; sound && i < design->links.count; i++) {
        const Link *link = &design->links.items[i].lot.link;
        if (!design->links.items[i].used)
            continue;
        sound = (leaving[link->u] < 0 && !closed[link->v]) ||
                refuse(audit, link, "splits a route, or leads through a source", error);
        leaving[link->u] = i;
        entering[link->v]++;
    }
    for (int32_t start = 0; sound && start < count; start++)
        for (int32_t node = start; sound && !entering[node] && leaving[node] >= 0;) {
            const DesignLink *part = &design->links.items[leaving[node]];
            const int32_t next = part->lot.link.v;
            sound = is_close(part->flow, audit->load[node]) ||
                    refuse(audit, &part->lot.link, "has the wrong flow", error);
            audit->load[next] += audit->load[node];
            audit->sources[next] += audit->sources[node];
            audit->sources[node] = 0;
            leaving[node] = -1;
            entering[next]--;
            node = next;
        }
    free(leaving);
    free(entering);
    return sound;
}

static bool check_outlets(Audit *audit, Error *error) {
    const Network *network = audit->network;
    for (int32_t i = 0; i < audit->design->outlets.count; i++) {
        const Outlet *outlet = &audit->design->outlets.items[i];
        const Site *site = &network->demand.sites.items[outlet->site];
        if (site->kind == SITE_SOURCE || outlet->copies < 1 ||
            !is_close(outlet->load, audit->load[site->node]) ||
            !is_close(outlet->cost, site->kind == SITE_SINK ? 0 : outlet->copies * site->amount) ||
            (audit->task->capacities && !holds(outlet->copies * site->capacity, outlet->load)))
            return FAIL(error, "%s cannot take its load at that cost",
                        node_label(network, site->node).text);
        audit->cost += outlet->cost;
        audit->sources[site->node] = 0;
    }
    for (int32_t node = 0; node < network->node_count; node++)
        if (audit->sources[node])
            return FAIL(error, "a route ends at %s", node_label(network, node).text);
    return true;
}

static bool check_totals(const Audit *audit, Error *error) {
    const Design *design = audit->design;
    if (!is_close(design->cost, audit->cost) || !is_close(design->distance, audit->distance) ||
        !is_close(design->objective, audit->cost + design->price * audit->distance))
        return FAIL(error, "its links and facilities do not add up to its objective");
    return design->status == STATUS_INFEASIBLE || holds(audit->task->budget, audit->distance) ||
           FAIL(error, "it is over the budget");
}

/* Returns, by node, whether no route may enter it. */
static bool *take_demand(Audit *audit) {
    const Demand *demand = &audit->network->demand;
    bool *closed = NEW(bool, audit->network->node_count);
    for (int32_t i = 0; i < demand->sites.count; i++) {
        const Site *site = &demand->sites.items[i];
        audit->load[site->node] += site->kind == SITE_SOURCE ? site->amount : 0;
        audit->sources[site->node] += site->kind == SITE_SOURCE;
        closed[site->node] = demand->direct;
    }
    for (int32_t i = 0; i < demand->sites.count; i++)
        closed[demand->sites.items[i].node] &= demand->sites.items[i].kind == SITE_SOURCE;
    for (int32_t i = 0; i < demand->offers.count; i++) {
        const TypeOffer offer = demand->offers.items[i];
        Text text = offer_text(offer.u, offer.v, names_at(&demand->limited_names, offer.type));
        names_intern(&audit->offered, text.bytes);
        text_free(&text);
    }
    return closed;
}

bool audit_design(const DesignTask *task, const Design *design, Error *error) {
    const Network *network = task->network;
    Audit audit = {.task = task,
                   .network = network,
                   .design = design,
                   .load = NEW(long double, network->node_count),
                   .sources = NEW(int32_t, network->node_count)};
    links_count_pairs(&network->edges, &audit.joined);
    links_count_pairs(&network->forbidden, &audit.forbidden);
    bool *closed = take_demand(&audit);
    const bool sound = check_links(&audit, error) && check_flows(&audit, closed, error) &&
                       check_outlets(&audit, error) && check_totals(&audit, error);
    free(closed);
    key_map_free(&audit.joined);
    key_map_free(&audit.forbidden);
    names_free(&audit.offered);
    free(audit.load);
    free(audit.sources);
    return sound;
}
