#include "design/design.h"

#include "design/audit.h"
#include "design/flow_model.h"
#include "design/tradeoff.h"

DesignTask design_task(const Network *network) {
    return (DesignTask){.network = network,
                        .seed = 1,
                        .threads = 1,
                        .runs = 8,
                        .points = 16,
                        .price = !demand_has_types(&network->demand),
                        .budget = INFINITY,
                        .capacities = !network->demand.capacities_ignored};
}

const char *design_method_name(DesignMethod method) {
    static const char *const names[] = {"search", "mmp", "exact", "tradeoff"};
    return names[method];
}

static bool has_lengths(const Network *network) {
    bool any = network->all_pairs;
    for (int32_t i = 0; i < network->edges.count; i++)
        any |= network->edges.items[i].length > 0;
    for (int32_t i = 0; i < network->candidates.count; i++)
        any |= network->candidates.items[i].length > 0;
    return any;
}

const char *design_problem_name(const DesignTask *task) {
    const Demand *demand = &task->network->demand;
    bool facilities = false, capacitated = false;
    for (int32_t i = 0; i < demand->sites.count; i++) {
        facilities |= demand->sites.items[i].kind == SITE_FACILITY;
        capacitated |= task->capacities && isfinite(demand->sites.items[i].capacity);
    }
    if (demand->pipes.count)
        return facilities ? "facility location with buy-at-bulk" : "buy-at-bulk";
    if (demand->tariffs.count)
        return demand->points.count ? "concave costs" : "access network";
    if (facilities)
        return capacitated ? "capacitated facility location" : "facility location";
    return isfinite(task->budget) || (task->price > 0 && has_lengths(task->network))
               ? "Cost-Distance"
               : "Steiner tree";
}

static void add_link(const Market *market, int32_t node, const Routing *routing, Design *design) {
    const Choice *choice = &market->choices.items[routing->choice[node]];
    DesignLink part = {.lot = market->lots.items[choice->origin],
                       .used = true,
                       .flow = routing->flow[node],
                       .tariff = choice->tariff,
                       .first_order = design->orders.count};
    if (part.lot.link.u != node)
        SWAP(int32_t, part.lot.link.u, part.lot.link.v);
    part.cost = choice_cost(market, choice, part.flow) + (part.lot.forced ? part.lot.link.cost : 0);
    double counts[MOST_PIPES] = {0};
    if (choice->menu)
        cheapest_mix(&market->catalogue, choice->menu, part.flow, counts);
    for (int32_t rank = 0; rank < market->catalogue.count; rank++)
        if (counts[rank] > 0)
            PUSH(design->orders, (PipeOrder){market->catalogue.number[rank], counts[rank]});
    part.order_count = design->orders.count - part.first_order;
    PUSH(design->links, part);
}

/* Says the routing in the user's terms, the heaviest flows first. */
static void describe(const Market *market, const Routing *routing, Design *design) {
    bool *taken = NEW(bool, market->lots.count);
    double *lightness = NEW(double, market->root);
    for (int32_t node = 0; node < market->root; node++)
        lightness[node] = 1 / (1 + routing->flow[node]);
    int32_t *order = order_of(lightness, market->root);
    for (int32_t i = 0; i < market->root; i++) {
        const int32_t node = order[i];
        if (routing->choice[node] < 0)
            continue;
        const Choice *choice = &market->choices.items[routing->choice[node]];
        const double flow = routing->flow[node];
        if (market->ways.items[choice->way].v == market->root) {
            PUSH(design->outlets, (Outlet){choice->origin, flow, choice_copies(choice, flow),
                                           choice_cost(market, choice, flow)});
        } else {
            taken[choice->origin] = true;
            add_link(market, node, routing, design);
        }
    }
    for (int32_t i = 0; i < market->lots.count; i++) {
        const Lot lot = market->lots.items[i];
        if (lot.forced && !taken[i])
            PUSH(design->links, (DesignLink){.lot = lot, .cost = lot.link.cost, .tariff = -1});
    }
    free(order);
    free(lightness);
    free(taken);
}

static void judge(const DesignTask *task, const Market *market, const Attempt *attempt,
                  Design *design) {
    design->cost = attempt->routing.cost;
    design->distance = attempt->routing.distance;
    design->objective = routing_value(&attempt->routing, design->price);
    design->bound = lots_are_complete(task->network) ? attempt->bound : NAN;
    if (!within_budget(design->distance, task->budget))
        design->status = STATUS_INFEASIBLE;
    else if (bound_meets(design->bound, design->objective))
        design->status = STATUS_OPTIMAL;
    design->bound = design->status == STATUS_OPTIMAL ? design->objective : design->bound;
    design->model = NAN;
    if (market->stepped) {
        CostDistance graph = cost_distance_new(market, design->price, PAPER_SHARES);
        design->model = cost_distance_value(&graph, &attempt->routing);
        cost_distance_free(&graph);
    }
}

static void add_caveats(const Network *network, Design *design) {
    int32_t unlisted = 0;
    for (int32_t i = 0; i < design->links.count; i++)
        unlisted += design->links.items[i].lot.origin == FROM_ALL_PAIRS;
    if (unlisted && has_unit_costs(network))
        text_add(&design->notes,
                 "It buys %d pair%s that the file does not list, at cost 1 and length 1. To buy "
                 "only the file's links, load it with existing=mst.\n",
                 unlisted, plural(unlisted));
    if (!lots_are_complete(network))
        text_add(&design->notes, "Of all pairs, only near ones and those between sites were tried, "
                                 "so there is no bound.\n");
}

static Attempt run_method(const DesignTask *task, const Market *market, Design *design) {
    const Goal goal = {design->price, task->budget};
    Attempt attempt = isfinite(task->budget) ? cheapest_within_budget(task, market)
                                             : multistart(task, market, task->price, 1);
    Error refusal;
    if (task->method == DESIGN_TRADEOFF)
        design->curve = trace_tradeoff(task, market, &attempt.routing);
    if (task->method == DESIGN_EXACT && within_budget(attempt.routing.distance, task->budget) &&
        !bound_meets(attempt.bound, routing_value(&attempt.routing, goal.price)) &&
        !stop_due(&task->stop) && !solve_flow_model(task, market, goal, &attempt, &refusal))
        text_add(&design->notes,
                 "This is the search's answer. The flow model was not solved: %s.\n",
                 refusal.message);
    return attempt;
}

bool design_network(const DesignTask *task, Design *design, Error *error) {
    const double started = clock_seconds();
    *design = (Design){.price = isfinite(task->budget) ? 0 : task->price};
    if (task->method == DESIGN_TRADEOFF && isfinite(task->budget))
        return FAIL(error, "the trade-off covers every budget: leave out budget=");
    Market market;
    bool done = market_open(task, &market, error);
    if (done) {
        Attempt attempt = run_method(task, &market, design);
        describe(&market, &attempt.routing, design);
        judge(task, &market, &attempt, design);
        add_caveats(task->network, design);
        SWAP(Rounds, design->rounds, attempt.rounds);
        attempt_free(&attempt);
        done = audit_design(task, design, error);
        if (!done) {
            error_prefix(error, "the design failed its check, which is a bug: ");
            design_free(design);
        }
    }
    market_free(&market);
    design->seconds = clock_seconds() - started;
    return done;
}

void rounds_free(Rounds *rounds) {
    LIST_FREE(rounds->matches);
    LIST_FREE(rounds->hops);
}

void design_free(Design *design) {
    LIST_FREE(design->links);
    LIST_FREE(design->orders);
    LIST_FREE(design->outlets);
    rounds_free(&design->rounds);
    LIST_FREE(design->curve);
    text_free(&design->notes);
}
