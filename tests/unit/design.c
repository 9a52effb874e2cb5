/* Each problem against brute force on its own definition, which knows nothing of the reductions. */
#include "design/audit.h"
#include "design/flow_model.h"
#include "design/mmp.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

enum { MOST_NODES = 40, TRIALS = 120 };

enum {
    LENGTHS = 1,
    FREE_LINKS = 2,
    FACILITIES = 4,
    CAPACITIES = 8,
    PIPES = 16,
    OFFERS = 32,
    TRUNKS = 64,
    CURVES = 128,
    DIRECT = 256,
    BUDGET = 512
};

static double draw(Random *random, int32_t least, int32_t most) {
    return least + random_below(random, most - least + 1);
}

static void add_links(Network *network, Random *random, int32_t extra, int kind, CostKind costs) {
    const int32_t nodes = network->node_count;
    for (int32_t i = 1; i < nodes + extra; i++) {
        const int32_t u = i < nodes ? i : 1 + random_below(random, nodes - 1),
                      v = random_below(random, u);
        const double cost = random_cost(random, costs), length = draw(random, 0, 6);
        const Link link = {u, v, kind & FREE_LINKS ? 0 : cost, kind & LENGTHS ? length : 0};
        if (random_below(random, 10) == 0)
            PUSH(network->edges, (Link){u, v, link.length, link.length});
        else
            PUSH(network->candidates, link);
    }
}

static void add_sites(Network *network, Random *random, int kind, bool fractions) {
    Demand *demand = &network->demand;
    for (int32_t node = 0; node < network->node_count; node++) {
        const bool outlet = node == 0 || random_below(random, kind & FACILITIES ? 2 : 8) == 0;
        const double capacity = draw(random, 2, 9), opening = draw(random, 0, 25);
        const double weight = draw(random, 0, 8) / (fractions ? 4 : 1);
        if (outlet)
            PUSH(demand->sites, (Site){kind & FACILITIES ? SITE_FACILITY : SITE_SINK, node, opening,
                                       kind & CAPACITIES ? capacity : INFINITY});
        if (node == network->node_count - 1 || random_below(random, 3) < (outlet ? 1 : 2))
            PUSH(demand->sites, (Site){SITE_SOURCE, node, weight, INFINITY});
    }
    demand->direct = kind & DIRECT;
}

static void add_curve(Demand *demand, Random *random) {
    TariffPoint point = {0, draw(random, 0, 3)};
    Tariff curve = {.first = demand->points.count};
    if (point.cost > 0)
        PUSH(demand->points, point);
    for (int32_t slope = 4; slope >= 0; slope -= 1 + random_below(random, 3)) {
        const double width = draw(random, 1, 4);
        point = (TariffPoint){point.flow + width, point.cost + slope * width};
        PUSH(demand->points, point);
    }
    curve.count = demand->points.count - curve.first;
    PUSH(demand->tariffs, curve);
}

static void add_types(Network *network, Random *random, int kind) {
    static const char *const names[] = {"a", "b", "c"};
    Demand *demand = &network->demand;
    for (int32_t i = 0; kind & (PIPES | TRUNKS | CURVES) && i < 3; i++) {
        const double first = draw(random, 1 + 2 * i, 3 + 3 * i),
                     second = draw(random, 1 + 2 * i, 2 + 5 * i);
        names_intern(kind & PIPES ? &demand->pipe_names : &demand->tariff_names, names[i]);
        if (kind & PIPES)
            PUSH(demand->pipes, (Pipe){first, second});
        else if (kind & TRUNKS)
            PUSH(demand->tariffs, (Tariff){.fixed = first, .per_unit = 4 / second});
        else
            add_curve(demand, random);
        const int32_t limited =
            kind & OFFERS && i ? names_intern(&demand->limited_names, names[i]) : -1;
        for (int32_t j = 0; limited >= 0 && j < network->candidates.count; j++)
            if (random_below(random, 2))
                PUSH(demand->offers, (TypeOffer){limited, network->candidates.items[j].u,
                                                 network->candidates.items[j].v});
    }
}

static Network random_demand(uint64_t seed, int32_t nodes, int32_t extra, int kind) {
    Random random = {seed};
    Network network = numbered_nodes(nodes);
    add_links(&network, &random, extra, kind, (CostKind)(seed % COST_KINDS));
    add_sites(&network, &random, kind, seed % 3 == 0);
    add_types(&network, &random, kind);
    return network;
}

/* The edges at no cost, then the candidates. */
static Links links_on_sale(const Network *network) {
    Links links = links_concat(&network->edges, &network->candidates);
    for (int32_t i = 0; i < network->edges.count; i++)
        links.items[i].cost = 0;
    return links;
}

typedef struct {
    double at[MOST_NODES][MOST_NODES];
} Distances;

/* Floyd's, over the links in the set, each counting `costs` × its cost + `lengths` × its length. */
static Distances distances_over(const Links *links, int32_t nodes, uint64_t set, double costs,
                                double lengths) {
    Distances d = {0};
    for (int32_t i = 0; i < nodes * nodes; i++)
        d.at[i / nodes][i % nodes] = i / nodes == i % nodes ? 0 : INFINITY;
    for (int32_t i = 0; i < links->count; i++) {
        const Link link = links->items[i];
        if (set >> i & 1)
            d.at[link.u][link.v] = d.at[link.v][link.u] =
                fmin(d.at[link.u][link.v], costs * link.cost + lengths * link.length);
    }
    for (int32_t k = 0; k < nodes; k++)
        for (int32_t u = 0; u < nodes; u++)
            for (int32_t v = 0; v < nodes; v++)
                d.at[u][v] = MIN(d.at[u][v], d.at[u][k] + d.at[k][v]);
    return d;
}

/* Each source goes to the nearest of the sites in the set `open`. */
static double weighted_distance(const Demand *demand, const Distances *d, uint64_t open) {
    double sum = 0;
    for (int32_t i = 0; i < demand->sites.count; i++) {
        double nearest = INFINITY;
        for (int32_t j = 0; j < demand->sites.count; j++)
            if (open >> j & 1 && demand->sites.items[j].kind != SITE_SOURCE)
                nearest =
                    fmin(nearest, d->at[demand->sites.items[i].node][demand->sites.items[j].node]);
        if (demand->sites.items[i].kind == SITE_SOURCE)
            sum += isinf(nearest) ? INFINITY : demand->sites.items[i].amount * nearest;
    }
    return sum;
}

/* Section 2 of the paper: every subgraph, tree or not. */
static double best_subgraph(const DesignTask *task) {
    const Network *network = task->network;
    Links links = links_on_sale(network);
    double best = INFINITY;
    for (uint64_t set = 0; set < UINT64_C(1) << links.count; set++) {
        const Distances d = distances_over(&links, network->node_count, set, 0, 1);
        const double distance = weighted_distance(&network->demand, &d, UINT64_MAX);
        double value = isfinite(task->budget) ? 0 : distance;
        for (int32_t i = 0; i < links.count; i++)
            value += set >> i & 1 ? links.items[i].cost : 0;
        best = distance <= task->budget ? fmin(best, value) : best;
    }
    LIST_FREE(links);
    return best;
}

/* Section 5.1: every set of facilities. */
static double best_facilities(const DesignTask *task) {
    const Demand *demand = &task->network->demand;
    Links links = links_on_sale(task->network);
    const Distances d = distances_over(&links, task->network->node_count, UINT64_MAX, 0, 1);
    double best = INFINITY;
    for (uint64_t open = 0; open < UINT64_C(1) << demand->sites.count; open++) {
        double value = weighted_distance(demand, &d, open);
        for (int32_t i = 0; i < demand->sites.count; i++)
            value += open >> i & 1 ? demand->sites.items[i].amount : 0;
        best = fmin(best, value);
    }
    LIST_FREE(links);
    return best;
}

static bool offers(const Demand *demand, const Link *link, int32_t type) {
    bool found = type == 0 || !demand->limited_names.offsets.count;
    for (int32_t i = 0; i < demand->offers.count; i++)
        found |= demand->offers.items[i].type == type - 1 &&
                 link_joins(link, demand->offers.items[i].u, demand->offers.items[i].v);
    return found;
}

static double every_mix(const Demand *demand, const Link *link, double flow) {
    const Pipe *pipe = demand->pipes.items;
    const double most_b = offers(demand, link, 1) ? ceil(flow / pipe[1].capacity) : 0;
    const double most_c = offers(demand, link, 2) ? ceil(flow / pipe[2].capacity) : 0;
    double best = INFINITY;
    for (int32_t b = 0; b <= most_b; b++)
        for (int32_t c = 0; c <= most_c; c++) {
            const double rest = fmax(flow - b * pipe[1].capacity - c * pipe[2].capacity, 0);
            best = fmin(best, ceil(rest / pipe[0].capacity) * pipe[0].cost + b * pipe[1].cost +
                                  c * pipe[2].cost);
        }
    return best;
}

static double along_tariff(const Demand *demand, const Tariff *tariff, double flow) {
    TariffPoint at = {0, tariff->fixed};
    double slope = tariff->per_unit;
    for (int32_t i = 0; i < tariff->count && at.flow <= flow; i++) {
        const TariffPoint next = demand->points.items[tariff->first + i];
        slope = next.flow > 0 ? (next.cost - at.cost) / (next.flow - at.flow) : 0;
        at = next;
    }
    return at.cost + slope * (flow - at.flow);
}

static double link_value(const Demand *demand, const Link *link, double flow) {
    double unit = demand->pipes.count     ? every_mix(demand, link, flow)
                  : demand->tariffs.count ? INFINITY
                                          : flow;
    for (int32_t i = 0; i < demand->tariffs.count; i++)
        if (offers(demand, link, i))
            unit = fmin(unit, along_tariff(demand, &demand->tariffs.items[i], flow));
    return link->cost + link->length * unit;
}

static const Site *site_at(const Demand *demand, int32_t node, bool source) {
    for (int32_t i = 0; i < demand->sites.count; i++)
        if (demand->sites.items[i].node == node &&
            (demand->sites.items[i].kind == SITE_SOURCE) == source)
            return &demand->sites.items[i];
    return NULL;
}

/* `way_out` has for each node one of its link ends, or -1 to end routes there. */
static double forest_value(const Network *network, const Links *links, const int32_t *way_out) {
    const Demand *demand = &network->demand;
    double flow[MOST_NODES] = {0}, value = 0;
    bool used[MOST_NODES] = {0};
    for (int32_t i = 0; i < demand->sites.count; i++) {
        const Site *site = &demand->sites.items[i];
        for (int32_t node = site->node, steps = 0; site->kind == SITE_SOURCE && node >= 0;
             steps++) {
            if (steps > network->node_count ||
                (steps && demand->direct && site_at(demand, node, true) &&
                 !site_at(demand, node, false)))
                return INFINITY;
            flow[node] += site->amount;
            used[node] = true;
            node = way_out[node] < 0 ? -1 : link_far_end(links, way_out[node]);
        }
    }
    for (int32_t node = 0; node < network->node_count; node++) {
        const Site *outlet = site_at(demand, node, false);
        if (used[node] && way_out[node] >= 0)
            value += link_value(demand, &links->items[way_out[node] / 2], flow[node]);
        else if (used[node] && (!outlet || outlet->kind == SITE_FACILITY))
            value +=
                outlet ? outlet->amount * fmax(ceil(flow[node] / outlet->capacity), 1) : INFINITY;
    }
    return value;
}

/* Sections 5.2 to 5.5, and capacities: every forest, with whole pipes and copies. */
static double best_forest(const DesignTask *task) {
    const int32_t nodes = task->network->node_count;
    Links links = links_on_sale(task->network);
    Groups ends = links_by_node(&links, nodes);
    int32_t digit[MOST_NODES] = {0}, way_out[MOST_NODES] = {0};
    double best = INFINITY;
    for (int32_t carry = 0; carry < nodes;) {
        for (int32_t node = 0; node < nodes; node++)
            way_out[node] = digit[node] ? group_items(&ends, node)[digit[node] - 1] : -1;
        best = fmin(best, forest_value(task->network, &links, way_out));
        for (carry = 0; carry < nodes && ++digit[carry] > group_size(&ends, carry); carry++)
            digit[carry] = 0;
    }
    groups_free(&ends);
    LIST_FREE(links);
    return best;
}

static bool is_near(double a, double b) {
    return fabs(a - b) <= 2e-9 * fmax(a, b);
}

/* From a poor start and with no arc left out, so that GLPK has all the work. */
static void assert_flow_model_finds(const DesignTask *task, double optimum) {
    const Goal goal = {isfinite(task->budget) ? 0 : task->price, task->budget};
    Market market;
    Error error;
    assert_true(market_open(task, &market, &error));
    Attempt attempt = {.routing = shortest_routing(&market), .bound = NAN};
    assert_true(solve_flow_model(task, &market, goal, &attempt, &error));
    assert_true(is_near(routing_value(&attempt.routing, goal.price), optimum));
    assert_true(is_near(attempt.bound, optimum));
    attempt_free(&attempt);
    market_free(&market);
}

/* Returns whether the search alone found the optimum. */
static bool assert_methods_meet(DesignTask task, double optimum) {
    bool found = false;
    for (task.method = DESIGN_SEARCH; task.method <= DESIGN_EXACT; task.method++) {
        Design design;
        Error error;
        if (!design_network(&task, &design, &error))
            fail_msg("%s", error.message);
        assert_true(design.objective >= optimum * (1 - 1e-12));
        assert_false(design.bound > optimum * (1 + 2e-9));
        assert_true(task.method != DESIGN_EXACT || design.status == STATUS_OPTIMAL);
        assert_true(design.status != STATUS_OPTIMAL || is_near(design.objective, optimum));
        found |= task.method == DESIGN_SEARCH && is_near(design.objective, optimum);
        design_free(&design);
    }
    assert_flow_model_finds(&task, optimum);
    return found;
}

static void assert_solved(int kind, double (*brute_force)(const DesignTask *task)) {
    int32_t missed = 0;
    for (uint64_t seed = 0; seed < TRIALS; seed++) {
        Network network =
            random_demand(seed, 2 + (int32_t)(seed / 5 % 5), (int32_t)(seed % 4) + 1, kind);
        DesignTask task = design_task(&network);
        task.runs = 2;
        task.budget = kind & BUDGET ? (double)(seed % 17 * 4) : INFINITY;
        const double optimum = brute_force(&task);
        if (isfinite(optimum)) {
            missed += !assert_methods_meet(task, optimum);
        } else {
            Design design;
            assert_true(!design_network(&task, &design, &(Error){0}) ||
                        design.status == STATUS_INFEASIBLE);
            design_free(&design);
        }
        network_free(&network);
    }
    assert_in_range(missed, 0, TRIALS / 40);
}

TEST(cost_distance_with_parallel_links) {
    assert_solved(LENGTHS, best_subgraph);
}

TEST(steiner_trees) {
    assert_solved(0, best_subgraph);
}

TEST(cheapest_within_a_distance_budget) {
    assert_solved(LENGTHS | BUDGET, best_subgraph);
}

TEST(facility_location) {
    assert_solved(LENGTHS | FREE_LINKS | FACILITIES, best_facilities);
}

TEST(capacitated_facility_location) {
    assert_solved(LENGTHS | FREE_LINKS | FACILITIES | CAPACITIES, best_forest);
    assert_solved(LENGTHS | FACILITIES | CAPACITIES | DIRECT, best_forest);
}

TEST(buy_at_bulk) {
    assert_solved(LENGTHS | FREE_LINKS | PIPES, best_forest);
    assert_solved(LENGTHS | PIPES | OFFERS, best_forest);
}

TEST(facility_location_with_buy_at_bulk) {
    assert_solved(LENGTHS | FACILITIES | CAPACITIES | PIPES | OFFERS, best_forest);
}

TEST(access_networks) {
    assert_solved(LENGTHS | FREE_LINKS | TRUNKS, best_forest);
}

TEST(concave_costs) {
    assert_solved(LENGTHS | CURVES | OFFERS, best_forest);
}

/* The paper's K, by Floyd's algorithm. The sink stands for itself, and has no weight. */
static double pair_value(const Links *links, int32_t nodes, const double *weight, int32_t u,
                         int32_t v, bool to_sink) {
    const double sum = weight[u] + weight[v];
    const double factor = to_sink ? weight[u] : sum > 0 ? 2 * weight[u] * weight[v] / sum : 0;
    return distances_over(links, nodes, UINT64_MAX, 1, factor).at[u][to_sink ? 0 : v];
}

static void assert_greedy(const Market *market, const Links *links, const Rounds *rounds) {
    const int32_t nodes = market->root;
    double *weight = CLONE(double, market->weight, nodes);
    int32_t free_from[MOST_NODES] = {0}, sink_free_from = 0, in_round = 0,
            centres = market->sources.count;
    for (int32_t i = 0; i < rounds->matches.count; i++) {
        const Match *match = &rounds->matches.items[i];
        double least = INFINITY;
        for (int32_t u = 0; u < nodes; u++)
            for (int32_t v = 0; v <= u; v++)
                if (market->is_source[u] && market->is_source[v] &&
                    MAX(free_from[u], free_from[v]) <= match->round &&
                    (u != v || sink_free_from <= match->round))
                    least = fmin(least, pair_value(links, nodes, weight, u, v, u == v));
        assert_true(is_near(match->value, least));
        assert_true(is_near(least, pair_value(links, nodes, weight, match->moved, match->centre,
                                              match->delivered)));
        weight[match->centre] += match->delivered ? 0 : weight[match->moved];
        free_from[match->moved] = INT32_MAX;
        *(match->delivered ? &sink_free_from : &free_from[match->centre]) = match->round + 1;
        const bool ends_round = i + 1 == rounds->matches.count || match[1].round != match->round;
        assert_int_equal(++in_round == MAX((centres + 1) / 4, 1), ends_round);
        centres -= ends_round ? in_round : 0;
        in_round = ends_round ? 0 : in_round;
    }
    assert_int_equal(centres, 0);
    free(weight);
}

TEST(early_stops_leave_the_greedy_matching_as_it_is) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        Network network = random_demand(seed, 24, 20, LENGTHS);
        demand_remove(&network.demand, SITE_SINK, -1);
        PUSH(network.demand.sites, (Site){SITE_SINK, 0, 1, INFINITY});
        const DesignTask task = design_task(&network);
        Market market;
        assert_true(market_open(&task, &market, &(Error){0}));
        Links links = links_on_sale(&network);
        CostDistance graph = cost_distance_new(&market, 1, PAPER_SHARES);
        Rounds rounds;
        Routing routing = mmp_route(&graph, 1, &(Random){seed}, NULL, &task.progress, &rounds);
        assert_greedy(&market, &links, &rounds);
        routing_free(&routing);
        rounds_free(&rounds);
        cost_distance_free(&graph);
        LIST_FREE(links);
        market_free(&market);
        network_free(&network);
    }
}

TEST(a_centre_is_drawn_in_proportion_to_its_weight) {
    Network network = numbered_nodes(3);
    PUSH(network.candidates, (Link){0, 1, 100, 1});
    PUSH(network.candidates, (Link){1, 2, 1, 1});
    PUSH(network.demand.sites, (Site){SITE_SINK, 0, 1, INFINITY});
    PUSH(network.demand.sites, (Site){SITE_SOURCE, 1, 1, INFINITY});
    PUSH(network.demand.sites, (Site){SITE_SOURCE, 2, 3, INFINITY});
    DesignTask task = design_task(&network);
    task.method = DESIGN_MMP;
    int32_t heavier = 0;
    for (task.seed = 0; task.seed < 2000; task.seed++) {
        Design design;
        assert_true(design_network(&task, &design, &(Error){0}));
        heavier += design.rounds.matches.items[0].centre == 2;
        design_free(&design);
    }
    assert_in_range(heavier, 1440, 1560);
    network_free(&network);
}

TEST(threads_change_nothing_and_a_stop_leaves_a_design) {
    static const int kinds[] = {LENGTHS, LENGTHS | PIPES | FACILITIES | CAPACITIES};
    for (uint64_t seed = 0; seed < 4; seed++) {
        Network network = random_demand(seed, 30, 50, kinds[seed % 2]);
        DesignTask task = design_task(&network);
        Design alone, together, stopped;
        task.runs = 3;
        assert_true(design_network(&task, &alone, &(Error){0}));
        task.threads = 3;
        assert_true(design_network(&task, &together, &(Error){0}));
        assert_int_equal(alone.links.count, together.links.count);
        for (int32_t i = 0; i < alone.links.count; i++)
            assert_int_equal(alone.links.items[i].lot.index, together.links.items[i].lot.index);
        atomic_bool interrupted = true;
        task.stop.interrupt = &interrupted;
        task.method = (DesignMethod)seed;
        assert_true(design_network(&task, &stopped, &(Error){0}));
        assert_false(stopped.bound > alone.objective);
        design_free(&alone);
        design_free(&together);
        design_free(&stopped);
        network_free(&network);
    }
}

/* On a line, shortest routes would join every node to the sink by a link of its own. */
TEST(a_design_stopped_at_once_still_shares_links) {
    enum { NODES = 30 };
    Network network = random_demand(1, NODES, 0, 0);
    network.edges.count = network.candidates.count = network.demand.sites.count = 0;
    network.forced.count = network.forbidden.count = 0;
    for (int32_t v = 0; v < NODES; v++) {
        PUSH(network.demand.sites, (Site){.kind = v ? SITE_SOURCE : SITE_SINK,
                                          .node = v,
                                          .amount = v > 0,
                                          .capacity = INFINITY});
        for (int32_t u = 0; u < v; u++)
            PUSH(network.candidates, (Link){u, v, 10 * (v - u) + 1, 0});
    }
    atomic_bool interrupted = true;
    DesignTask task = design_task(&network);
    task.stop.interrupt = &interrupted;
    Design design;
    assert_true(design_network(&task, &design, &(Error){0}));
    assert_true(design.objective == 11 * (NODES - 1));
    design_free(&design);
    network_free(&network);
}

TEST(the_audit_refuses_a_spoilt_design) {
    Network network = random_demand(7, 12, 8, LENGTHS | PIPES | FACILITIES | CAPACITIES);
    DesignTask task = design_task(&network);
    Design design;
    task.method = DESIGN_MMP;
    assert_true(design_network(&task, &design, &(Error){0}));
    DesignLink *part = &design.links.items[0];
    double *const figures[] = {&part->flow,
                               &part->cost,
                               &part->lot.link.cost,
                               &part->lot.link.length,
                               &design.orders.items[0].count,
                               &design.outlets.items[0].copies,
                               &design.cost,
                               &design.distance,
                               &design.objective};
    for (size_t i = 0; i < sizeof figures / sizeof(double *); i++) {
        *figures[i] -= 1;
        assert_false(audit_design(&task, &design, &(Error){0}));
        *figures[i] += 1;
    }
    assert_true(audit_design(&task, &design, &(Error){0}));
    part->used = false;
    assert_false(audit_design(&task, &design, &(Error){0}));
    design_free(&design);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cost_distance_with_parallel_links),
        cmocka_unit_test(steiner_trees),
        cmocka_unit_test(cheapest_within_a_distance_budget),
        cmocka_unit_test(facility_location),
        cmocka_unit_test(capacitated_facility_location),
        cmocka_unit_test(buy_at_bulk),
        cmocka_unit_test(facility_location_with_buy_at_bulk),
        cmocka_unit_test(access_networks),
        cmocka_unit_test(concave_costs),
        cmocka_unit_test(early_stops_leave_the_greedy_matching_as_it_is),
        cmocka_unit_test(a_centre_is_drawn_in_proportion_to_its_weight),
        cmocka_unit_test(threads_change_nothing_and_a_stop_leaves_a_design),
        cmocka_unit_test(a_design_stopped_at_once_still_shares_links),
        cmocka_unit_test(the_audit_refuses_a_spoilt_design),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
