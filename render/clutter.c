#include "render/clutter.h"

enum { MOST_ACROSS = 2500, CLAIMED = UINT8_MAX };
enum { INK_OF_CANDIDATE = 1, INK_OF_EDGE = 3, INK_OF_LINK = 6 };

typedef struct {
    int32_t left, top, right, bottom; /* inclusive */
} Cells;

static Cells cells_of(const Clutter *clutter, Bounds box) {
    const Point low = point_minus(box.low, clutter->box.low),
                high = point_minus(box.high, clutter->box.low);
    const double cell = clutter->cell;
    return (Cells){(int32_t)CLAMP(low.x / cell, 0, clutter->columns - 1),
                   (int32_t)CLAMP(low.y / cell, 0, clutter->rows - 1),
                   (int32_t)CLAMP(high.x / cell, 0, clutter->columns - 1),
                   (int32_t)CLAMP(high.y / cell, 0, clutter->rows - 1)};
}

static void add_ink(Clutter *clutter, Bounds box, uint8_t ink) {
    const Cells cells = cells_of(clutter, box);
    for (int32_t y = cells.top; y <= cells.bottom; y++)
        for (int32_t x = cells.left; x <= cells.right; x++) {
            uint8_t *cell = &clutter->ink[y * clutter->columns + x];
            *cell = MAX(*cell, ink);
        }
}

static void add_stroke(Clutter *clutter, const Plan *plan, int32_t index) {
    const Stroke *stroke = &plan->scene->strokes.items[index];
    const uint8_t ink = stroke->role == ROLE_CANDIDATE ? INK_OF_CANDIDATE
                        : stroke->role == ROLE_EDGE    ? INK_OF_EDGE
                                                       : INK_OF_LINK;
    if (stroke->a == stroke->b) {
        const double radius = loop_radius(plan);
        add_ink(clutter, bounds_around(loop_centre(plan, index), (Point){radius, radius}), ink);
        return;
    }
    Arc arc = stroke_arc(plan, index);
    if (plan->bend[index] == 0 && !clip_segment(clutter->box, &arc.from, &arc.to))
        return;
    arc = arc_between(arc.from, arc.to, plan->bend[index]);
    const double half = stroke_width(plan, stroke) / 2;
    const int32_t steps =
        1 + (int32_t)((point_distance(arc.from, arc.to) + fabs(plan->bend[index])) / clutter->cell);
    for (int32_t step = 0; step <= steps; step++) {
        const Point at = arc_point(&arc, (double)step / steps);
        if (bounds_hold(clutter->box, at))
            add_ink(clutter, bounds_around(at, (Point){half, half}), ink);
    }
}

Clutter clutter_new(const Plan *plan) {
    const Point size = bounds_size(plan->box);
    const double cell = fmax(plan->look->font_size / 12, fmax(size.x, size.y) / MOST_ACROSS);
    Clutter clutter = {plan->box, cell, (int32_t)(size.x / cell) + 1, (int32_t)(size.y / cell) + 1,
                       NULL};
    clutter.ink = NEW(uint8_t, clutter.columns * clutter.rows);
    for (int32_t i = 0; i < plan->scene->strokes.count; i++)
        add_stroke(&clutter, plan, i);
    for (int32_t i = 0; i < plan->visible.count; i++) {
        const double radius = mark_radius(plan, plan->visible.items[i]);
        clutter_claim(&clutter,
                      bounds_around(plan->at[plan->visible.items[i]], (Point){radius, radius}));
    }
    return clutter;
}

void clutter_free(Clutter *clutter) {
    free(clutter->ink);
}

void clutter_claim(Clutter *clutter, Bounds box) {
    add_ink(clutter, box, CLAIMED);
}

double clutter_cost(const Clutter *clutter, Bounds box) {
    if (!bounds_hold(clutter->box, box.low) || !bounds_hold(clutter->box, box.high))
        return INFINITY;
    const Cells cells = cells_of(clutter, box);
    int64_t sum = 0;
    for (int32_t y = cells.top; y <= cells.bottom; y++)
        for (int32_t x = cells.left; x <= cells.right; x++) {
            const uint8_t ink = clutter->ink[y * clutter->columns + x];
            if (ink == CLAIMED)
                return INFINITY;
            sum += ink;
        }
    return (double)sum * clutter->cell / (2 * INK_OF_EDGE);
}
