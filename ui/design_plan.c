#include "ui/design_plan.h"

#include "base/utf8.h"
#include "design/routing.h"
#include "render/design_scene.h"

#include <math.h>

void plan_set(Workspace *workspace, const DesignTask *task, Design *design) {
    DesignPlan *plan = CLONE(DesignPlan, &((DesignPlan){*task, *design, NULL}), 1);
    *design = (Design){0};
    workspace_begin_change(workspace);
    plan_clear(workspace);
    workspace->plan = plan;
    workspace_end_change(workspace);
}

void plan_clear(Workspace *workspace) {
    if (!workspace->plan)
        return;
    design_free(&workspace->plan->design);
    free(workspace->plan->places);
    free(workspace->plan);
    workspace->plan = NULL;
}

void plan_need_places(Workspace *workspace, const Stop *stop) {
    DesignPlan *plan = workspace->plan;
    if (plan->places || plan->task.network->located)
        return;
    Point *places = layout_design(plan->task.network, &plan->design, stop);
    workspace_begin_change(workspace);
    plan->places = places;
    workspace_end_change(workspace);
}

Digits readable_budget(double distance) {
    const Digits nearest = readable(distance);
    const double shown = strtod(nearest.text, NULL);
    if (within_budget(distance, shown))
        return nearest;
    const bool fixed_point = distance >= 0.1 && distance < 1e15;
    const Digits above =
        readable(shown + (fixed_point ? 1e-3 : pow(10, floor(log10(distance)) - 3)));
    return within_budget(distance, strtod(above.text, NULL)) ? above : lossless(distance);
}

static void add_link_count(const Design *design, Text *text) {
    int32_t bought = 0;
    for (int32_t i = 0; i < design->links.count; i++)
        bought += !design->links.items[i].lot.exists;
    text_add(text, ", with %d link%s", design->links.count, plural(design->links.count));
    if (bought < design->links.count)
        text_add(text, " (%d new)", bought);
}

static void add_objective(const DesignPlan *plan, Text *text) {
    const Design *design = &plan->design;
    if (design->price == 0 || design->distance == 0) {
        text_add(text, "cost %s", readable(design->cost).text);
    } else {
        text_add(text, "objective %s = cost %s + ", readable(design->objective).text,
                 readable(design->cost).text);
        if (design->price != 1)
            text_add(text, "%s x ", readable(design->price).text);
        text_add(text, "distance %s", readable(design->distance).text);
    }
    if (isfinite(plan->task.budget))
        text_add(text, " for distance %s of the budget's %s", readable(design->distance).text,
                 readable(plan->task.budget).text);
}

void add_plan_summary(const DesignPlan *plan, Text *text) {
    const Design *design = &plan->design;
    const char *name = design_problem_name(&plan->task);
    if (design->status == STATUS_INFEASIBLE) {
        text_add(text, "No design is within the budget of %s: the least distance is %s.",
                 readable(plan->task.budget).text, readable_budget(design->distance).text);
        return;
    }
    text_add(text, "%c%s: ", *name >= 'a' ? *name - 'a' + 'A' : *name, name + 1);
    add_objective(plan, text);
    add_link_count(design, text);
    if (design->status == STATUS_OPTIMAL)
        text_add(text, ", proven optimal");
    else if (design->bound > 0)
        text_add(text, ", at most %s above the optimum (bound %s)",
                 percent(gap_percent(design->objective, design->bound)).text,
                 readable(design->bound).text);
    text_add(text, ".");
}

void add_equipment(const DesignPlan *plan, const DesignLink *part, Text *text) {
    const Demand *demand = &plan->task.network->demand;
    if (part->tariff >= 0)
        utf8_add_printable(text, names_at(&demand->tariff_names, part->tariff));
    for (int32_t i = 0; i < part->order_count; i++) {
        const PipeOrder order = plan->design.orders.items[part->first_order + i];
        text_add(text, "%s", i ? " + " : "");
        if (order.count > 1)
            text_add(text, "%s x ", readable(order.count).text);
        utf8_add_printable(text, names_at(&demand->pipe_names, order.pipe));
    }
}
