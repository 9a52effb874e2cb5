#include "design/market.h"

#include "design/routing.h"

#include <math.h>

double choice_copies(const Choice *choice, double flow) {
    return choice->kind == CHOICE_COPIES ? fmax(whole_units(flow, choice->capacity), 1) : 1;
}

double choice_cost(const Market *market, const Choice *choice, double flow) {
    if (choice->kind == CHOICE_PIPES)
        return choice->fixed +
               choice->length * cheapest_mix(&market->catalogue, choice->menu, flow, NULL);
    return choice->fixed * choice_copies(choice, flow) + choice->slope * flow;
}

/* Quotients of costs by smaller capacities could overflow. */
static const double LEAST_CAPACITY = 1e-15;

static bool check_sites(const DesignTask *task, Error *error) {
    const Network *network = task->network;
    const Demand *demand = &network->demand;
    const int32_t sources = demand_count(demand, SITE_SOURCE);
    if (sources == demand->sites.count)
        return FAIL(error, "there is no sink: name one with 'add sink NODE'%s",
                    sources ? ", or offer facilities" : ", and sources with 'add source NODE'");
    if (!sources)
        return FAIL(error, "there is no source: name some with 'add source NODE [WEIGHT]', or "
                           "make every node one with 'add sources'");
    for (int32_t i = 0; i < demand->sites.count; i++) {
        const Site *site = &demand->sites.items[i];
        if (site->amount < 0)
            return FAIL(error, "%s '%s' has the negative %s %s", site_kind_name(site->kind),
                        node_label(network, site->node).text,
                        site->kind == SITE_SOURCE ? "weight" : "cost", readable(site->amount).text);
        if (task->capacities && site->capacity < LEAST_CAPACITY)
            return FAIL(error, "facility '%s' has no capacity: leave it out for no limit",
                        node_label(network, site->node).text);
    }
    return true;
}

static bool check_pipes(const Demand *demand, Error *error) {
    for (int32_t i = 0; i < demand->pipes.count; i++)
        if (demand->pipes.items[i].capacity < LEAST_CAPACITY)
            return FAIL(error, "pipe '%.60s' has no capacity", names_at(&demand->pipe_names, i));
    return demand->pipes.count <= MOST_PIPES ||
           FAIL(error, "there are %d kinds of pipe; the limit is %d", demand->pipes.count,
                MOST_PIPES);
}

static void take_sources(Market *market) {
    const Demand *demand = &market->network->demand;
    market->weight = NEW(double, market->node_count);
    market->is_source = NEW(bool, market->node_count);
    market->is_leaf = NEW(bool, market->node_count);
    for (int32_t i = 0; i < demand->sites.count; i++) {
        const Site *site = &demand->sites.items[i];
        if (site->kind != SITE_SOURCE)
            continue;
        if (!market->is_source[site->node])
            PUSH(market->sources, site->node);
        market->is_source[site->node] = true;
        market->is_leaf[site->node] = demand->direct;
        market->weight[site->node] += site->amount;
    }
    for (int32_t i = 0; i < demand->sites.count; i++)
        market->is_leaf[demand->sites.items[i].node] &= demand->sites.items[i].kind == SITE_SOURCE;
    for (int32_t i = 0; i < market->sources.count; i++) {
        const double weight = market->weight[market->sources.items[i]];
        market->weightless |= weight == 0;
        market->mean_weight += weight / market->sources.count;
    }
}

/* The pipes and tariffs that links offer. Type t is the pipe of rank t, or a tariff after those. */
typedef struct {
    Ints everywhere;
    int32_t *type_of; /* by limited name; -1 if it names nothing */
    KeyMap latest;    /* by pair: its last offer plus one */
    int32_t *earlier; /* by offer: the one before it for that pair, plus one */
} Types;

static Types types_of(const Market *market) {
    const Demand *demand = &market->network->demand;
    const int32_t pipes = market->catalogue.count;
    Types types = {.type_of = ints_filled(demand->limited_names.offsets.count, -1),
                   .earlier = NEW(int32_t, demand->offers.count)};
    for (int32_t type = 0; type < pipes + demand->tariffs.count; type++) {
        const int32_t limited =
            names_find(&demand->limited_names,
                       type < pipes ? names_at(&demand->pipe_names, market->catalogue.number[type])
                                    : names_at(&demand->tariff_names, type - pipes));
        if (limited < 0)
            PUSH(types.everywhere, type);
        else
            types.type_of[limited] = type;
    }
    for (int32_t i = 0; i < demand->offers.count; i++) {
        const TypeOffer offer = demand->offers.items[i];
        int32_t *latest = key_map_at(&types.latest, pair_key(offer.u, offer.v));
        types.earlier[i] = *latest;
        *latest = i + 1;
    }
    return types;
}

static void types_free(Types *types) {
    LIST_FREE(types->everywhere);
    free(types->type_of);
    key_map_free(&types->latest);
    free(types->earlier);
}

/* A pipe joins the menu of `plain`; a tariff gives a choice for each of its lines. */
static void add_type(Market *market, int32_t type, Choice *plain) {
    const Demand *demand = &market->network->demand;
    const int32_t number = type - market->catalogue.count;
    if (number < 0) {
        plain->menu |= type < 0 ? 0 : (PipeMenu)1 << type;
        return;
    }
    const Tariff *tariff = &demand->tariffs.items[number];
    for (int32_t i = 0; i < tariff_line_count(demand, tariff); i++) {
        const Tariff line = tariff_line(demand, tariff, i);
        PUSH(market->choices, (Choice){CHOICE_LINEAR, plain->way, plain->origin, number,
                                       plain->fixed + plain->length * line.fixed,
                                       plain->length * line.per_unit, plain->length, 0, 0});
    }
}

static int32_t way_between(Market *market, KeyMap *known, int32_t u, int32_t v) {
    int32_t *way = key_map_at(known, pair_key(u, v));
    if (!*way) {
        PUSH(market->ways, (Link){u, v, INFINITY, 0});
        *way = market->ways.count;
    }
    return *way - 1;
}

static void add_link_choices(Market *market, KeyMap *known) {
    const Demand *demand = &market->network->demand;
    Types types = types_of(market);
    for (int32_t i = 0; i < market->lots.count; i++) {
        const Lot *lot = &market->lots.items[i];
        const Link link = lot->link;
        Choice plain = {.way = way_between(market, known, link.u, link.v),
                        .origin = i,
                        .tariff = -1,
                        .fixed = lot->forced ? 0 : link.cost,
                        .length = link.length};
        market->sunk += link.cost - plain.fixed;
        for (int32_t j = 0; j < types.everywhere.count; j++)
            add_type(market, types.everywhere.items[j], &plain);
        for (int32_t at = key_map_get(&types.latest, pair_key(link.u, link.v)); at;
             at = types.earlier[at - 1])
            add_type(market, types.type_of[demand->offers.items[at - 1].type], &plain);
        plain.kind = plain.menu ? CHOICE_PIPES : CHOICE_LINEAR;
        if (plain.menu || !demand_has_types(demand))
            PUSH(market->choices, plain);
    }
    types_free(&types);
}

static void add_outlet_choices(Market *market, KeyMap *known, bool capacities) {
    const Demand *demand = &market->network->demand;
    for (int32_t i = 0; i < demand->sites.count; i++) {
        const Site *site = &demand->sites.items[i];
        const bool copied = site->kind == SITE_FACILITY && capacities && isfinite(site->capacity);
        if (site->kind != SITE_SOURCE)
            PUSH(market->choices,
                 (Choice){.kind = copied ? CHOICE_COPIES : CHOICE_LINEAR,
                          .way = way_between(market, known, site->node, market->root),
                          .origin = i,
                          .tariff = -1,
                          .fixed = site->kind == SITE_SINK ? 0 : site->amount,
                          .capacity = site->capacity});
    }
}

/* Ranks the ways by what a source of mean weight would pay, so that a node lists its near
 * neighbours first, and brings the choices of each way together. */
static void sort_ways(Market *market, double price) {
    const double mean = market->mean_weight;
    double *value = NEW(double, market->ways.count);
    const int32_t count = market->choices.count;
    Choice *old = CLONE(Choice, market->choices.items, count);
    for (int32_t i = 0; i < count; i++) {
        Link *way = &market->ways.items[old[i].way];
        value[old[i].way] = way->cost =
            fmin(way->cost, choice_cost(market, &old[i], mean) + price * mean * old[i].length);
        market->stepped |= old[i].kind != CHOICE_LINEAR;
    }
    int32_t *order = order_of(value, market->ways.count), *rank = NEW(int32_t, market->ways.count);
    Links ways = {0};
    for (int32_t i = 0; i < market->ways.count; i++)
        if (isfinite(market->ways.items[order[i]].cost)) {
            rank[order[i]] = ways.count;
            PUSH(ways, market->ways.items[order[i]]);
        }
    int32_t *key = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        key[i] = old[i].way = rank[old[i].way];
    const Groups by_way = groups_new(key, count, ways.count);
    for (int32_t i = 0; i < count; i++)
        market->choices.items[i] = old[by_way.item[i]];
    LIST_FREE(market->ways);
    market->ways = ways;
    market->first = by_way.start;
    free(by_way.item);
    free(key);
    free(rank);
    free(order);
    free(old);
    free(value);
}

static bool check_reach(const Market *market, Error *error) {
    enum { MOST_NAMED = 4 };
    const Demand *demand = &market->network->demand;
    double *free_of_charge = NEW(double, market->choices.count);
    Frontier frontier = shortest_routes(market, free_of_charge);
    Ints cut_off = {0};
    for (int32_t i = 0; i < market->sources.count; i++)
        if (isinf(frontier.distance[market->sources.items[i]]))
            PUSH(cut_off, market->sources.items[i]);
    Text names = {0};
    network_add_names(market->network, cut_off.items, cut_off.count, MOST_NAMED, &names);
    const bool reached =
        !cut_off.count ||
        FAIL(error, "source%s %s cannot reach %s%s%s", plural(cut_off.count), text_string(&names),
             demand_count(demand, SITE_FACILITY)   ? "any facility"
             : demand_count(demand, SITE_SINK) > 1 ? "any sink"
                                                   : "the sink",
             demand->limited_names.offsets.count ? " over links that offer a pipe or a tariff" : "",
             demand->direct ? " without passing another source" : "");
    text_free(&names);
    LIST_FREE(cut_off);
    frontier_free(&frontier);
    free(free_of_charge);
    return reached;
}

bool market_open(const DesignTask *task, Market *market, Error *error) {
    const Network *network = task->network;
    *market = (Market){
        .network = network, .node_count = network->node_count + 1, .root = network->node_count};
    if (!check_sites(task, error) || !check_pipes(&network->demand, error))
        return false;
    market->lots = lots_of(task);
    market->catalogue = catalogue_of(&network->demand);
    take_sources(market);
    KeyMap known = {0};
    add_link_choices(market, &known);
    add_outlet_choices(market, &known, task->capacities);
    key_map_free(&known);
    sort_ways(market, task->price);
    market->ends = links_by_node(&market->ways, market->node_count);
    return check_reach(market, error);
}

void market_free(Market *market) {
    LIST_FREE(market->lots);
    LIST_FREE(market->ways);
    groups_free(&market->ends);
    free(market->first);
    LIST_FREE(market->choices);
    LIST_FREE(market->sources);
    free(market->weight);
    free(market->is_source);
    free(market->is_leaf);
}
