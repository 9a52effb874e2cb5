/* The workspace's design, and the words for it that the prompt and the screen share. */
#pragma once

#include "design/design.h"
#include "ui/workspace.h"

typedef struct DesignPlan {
    DesignTask task; /* its network is the workspace's */
    Design design;
    Point *places; /* a layout made for it; NULL if the workspace's serves, or until it is needed */
} DesignPlan;

/* Takes over the design. */
void plan_set(Workspace *workspace, const DesignTask *task, Design *design);

/* The caller holds the lock. */
void plan_clear(Workspace *workspace);

/* A network without coordinates is laid out along its design. */
void plan_need_places(Workspace *workspace, const Stop *stop);

/* The workspace must have its own places too; a layout that the user chose comes first. */
static inline const Point *plan_places(const Workspace *workspace) {
    const DesignPlan *plan = workspace->plan;
    return plan && plan->places && workspace->layout.kind == LAYOUT_AUTO ? plan->places
                                                                         : workspace->places;
}

/* Rounded up, so that it can be typed back as a budget. */
Digits readable_budget(double distance);

/* Adds "Steiner tree: cost 82, with 16 links, proven optimal." or the like. */
void add_plan_summary(const DesignPlan *plan, Text *text);

static inline bool has_equipment(const DesignLink *part) {
    return part->tariff >= 0 || part->order_count > 0;
}

/* Adds such as "2 x fibre + copper"; nothing for a plain link. */
void add_equipment(const DesignPlan *plan, const DesignLink *part, Text *text);
