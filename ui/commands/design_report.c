#include "ui/commands/design_report.h"

#include <inttypes.h>
#include <math.h>

enum { SCREENFUL = 30, MOST_NODES_TO_PROVE = 100 };

static const Site *site_of(const DesignPlan *plan, const Outlet *outlet) {
    return &plan->task.network->demand.sites.items[outlet->site];
}

static int32_t lines_to_show(int32_t count) {
    return count <= 2 * SCREENFUL ? count : SCREENFUL;
}

static void add_more(int32_t count, Text *text) {
    if (lines_to_show(count) < count)
        text_add(text, "  … and %d more; --json gives them all\n", count - lines_to_show(count));
}

static void add_outlets(const DesignPlan *plan, Text *text) {
    const Design *design = &plan->design;
    for (int32_t i = 0; i < lines_to_show(design->outlets.count); i++) {
        const Outlet *outlet = &design->outlets.items[i];
        const Site *site = site_of(plan, outlet);
        text_add(text, "  %s %s", site->kind == SITE_SINK ? "sink" : "open",
                 node_label(plan->task.network, site->node).text);
        if (outlet->copies > 1)
            text_add(text, ", %s copies", readable(outlet->copies).text);
        if (site->kind == SITE_FACILITY)
            text_add(text, " (%s)", readable(outlet->cost).text);
        text_add(text, " takes %s\n", readable(outlet->load).text);
    }
    add_more(design->outlets.count, text);
}

static void add_links(const DesignPlan *plan, Text *text) {
    const Design *design = &plan->design;
    const Network *network = plan->task.network;
    for (int32_t i = 0; i < lines_to_show(design->links.count); i++) {
        const DesignLink *part = &design->links.items[i];
        text_add(text, "  %s → %s (%s) carries %s", node_label(network, part->lot.link.u).text,
                 node_label(network, part->lot.link.v).text, readable(part->cost).text,
                 readable(part->flow).text);
        if (part->lot.link.length > 0)
            text_add(text, " over %s", readable(part->lot.link.length).text);
        if (has_equipment(part))
            text_add(text, " on ");
        add_equipment(plan, part, text);
        text_add(text, "%s\n",
                 part->lot.exists   ? "; it exists"
                 : part->lot.forced ? "; it is forced"
                                    : "");
    }
    add_more(design->links.count, text);
}

static void add_curve(const TradeoffPoints *curve, Text *text) {
    text_add(text, "The trade-off; 'design budget=DISTANCE' builds for a point on it:\n%14s %14s\n",
             "distance", "cost");
    for (int32_t i = 0; i < curve->count; i++)
        text_add(text, "%14s %14s\n", readable_budget(curve->items[i].distance).text,
                 readable(curve->items[i].cost).text);
}

/* A gap is mostly the bound's, which 'exact' can close unless the network is large. */
static bool invites_proof(const DesignPlan *plan) {
    return plan->task.method == DESIGN_SEARCH && plan->design.status == STATUS_FEASIBLE &&
           plan->task.network->node_count <= MOST_NODES_TO_PROVE && !stop_due(&plan->task.stop);
}

static void add_ending(const DesignPlan *plan, Text *text) {
    const Design *design = &plan->design;
    const Stop *stop = &plan->task.stop;
    if (!isnan(design->model))
        text_add(
            text,
            "That is the true cost, of whole pipes and copies; the paper's model puts it at %s.\n",
            readable(design->model).text);
    if (invites_proof(plan))
        text_add(text, "'design exact' tries to close the gap.\n");
    text_add(text, "%sDesigned by %s in %s with seed %" PRId64 "%s.\n", text_string(&design->notes),
             design_method_name(plan->task.method), duration(design->seconds).text, plan->task.seed,
             stop_interrupted(stop) ? ", interrupted"
             : stop_due(stop)       ? ", stopped at the time limit"
                                    : "");
}

static json_t *json_of_route(const DesignPlan *plan, const DesignLink *part) {
    const Demand *demand = &plan->task.network->demand;
    json_t *route = json_pack("{s:o, s:o, s:b}", "length", json_of_number(part->lot.link.length),
                              "flow", json_of_number(part->flow), "existing", part->lot.exists);
    if (part->tariff >= 0)
        json_object_set_new(route, "tariff",
                            json_of_string(names_at(&demand->tariff_names, part->tariff)));
    json_t *pipes = json_object();
    for (int32_t i = 0; i < part->order_count; i++) {
        const PipeOrder order = plan->design.orders.items[part->first_order + i];
        json_object_set_new(pipes, names_at(&demand->pipe_names, order.pipe),
                            json_of_number(order.count));
    }
    if (demand->pipes.count)
        json_object_set(route, "pipes", pipes);
    json_decref(pipes);
    return route;
}

static void put_routes(const DesignPlan *plan, Result *result) {
    json_t *links = json_array(), *routes = json_array();
    for (int32_t i = 0; i < plan->design.links.count; i++) {
        const DesignLink *part = &plan->design.links.items[i];
        json_array_append_new(
            links, json_of_link(plan->task.network,
                                &(Link){part->lot.link.u, part->lot.link.v, part->cost, 0}));
        json_array_append_new(routes, json_of_route(plan, part));
    }
    put_json(result, "links", links);
    put_json(result, "routes", routes);
}

static void put_facilities(const DesignPlan *plan, Result *result) {
    json_t *names = json_array(), *openings = json_array();
    for (int32_t i = 0; i < plan->design.outlets.count; i++) {
        const Outlet *outlet = &plan->design.outlets.items[i];
        const Site *site = site_of(plan, outlet);
        if (site->kind != SITE_FACILITY)
            continue;
        json_array_append_new(names, json_of_string(node_name(plan->task.network, site->node)));
        json_array_append_new(openings,
                              json_pack("{s:o, s:o, s:o}", "copies", json_of_number(outlet->copies),
                                        "load", json_of_number(outlet->load), "cost",
                                        json_of_number(outlet->cost)));
    }
    put_json(result, "facilities", names);
    put_json(result, "openings", openings);
}

static void put_curve(const TradeoffPoints *curve, Result *result) {
    json_t *points = json_array();
    for (int32_t i = 0; i < curve->count; i++)
        json_array_append_new(points, json_pack("{s:o, s:o}", "distance",
                                                json_of_number(curve->items[i].distance), "cost",
                                                json_of_number(curve->items[i].cost)));
    put_json(result, "curve", points);
}

static void put_plan(const DesignPlan *plan, Result *result) {
    const Design *design = &plan->design;
    put_string(result, "problem", design_problem_name(&plan->task));
    put_string(result, "method", design_method_name(plan->task.method));
    put_string(result, "status", status_name(design->status));
    put_number(result, "objective", design->objective);
    put_number(result, "cost", design->cost);
    put_number(result, "distance", design->distance);
    put_number(result, "price", design->price);
    put_number(result, "bound", design->bound);
    put_number(result, "gap_percent", gap_percent(design->objective, design->bound));
    put_number(result, "model_objective", isnan(design->model) ? design->objective : design->model);
    put_routes(plan, result);
    put_facilities(plan, result);
    if (design->curve.count)
        put_curve(&design->curve, result);
    put_number(result, "rounds", design->rounds.count);
    put_number(result, "pairs", (double)design->rounds.pairs);
    put_number(result, "settled", (double)design->rounds.settled);
    put_number(result, "seconds", design->seconds);
    put_number(result, "seed", (double)plan->task.seed);
    put_lines(result, "notes", &design->notes);
}

void report_plan(const DesignPlan *plan, Result *result) {
    add_plan_summary(plan, &result->text);
    text_add(&result->text, "\n");
    if (plan->design.curve.count) {
        add_curve(&plan->design.curve, &result->text);
    } else if (plan->design.status != STATUS_INFEASIBLE) {
        add_outlets(plan, &result->text);
        add_links(plan, &result->text);
    }
    add_ending(plan, &result->text);
    if (result->fields)
        put_plan(plan, result);
}
