#include "render/plan.h"

static const double LARGEST_RADIUS = 2.7, WIDEST_LINE = 0.75, HAIRLINE = 0.14,
                    LONGEST_TREE_STEP = 56;

/* The share of a picture that the links of one role may cover. */
static const double MOST_INK = 0.1;

/* The part of the scene that is shown, with y upward. */
static Bounds shown_bounds(const Scene *scene, const Look *look) {
    const Bounds whole = scene_bounds(scene), part = look->region;
    const Point size = bounds_size(whole);
    if (!look->zoomed)
        return whole;
    return (Bounds){{whole.low.x + part.low.x * size.x, whole.high.y - part.high.y * size.y},
                    {whole.low.x + part.high.x * size.x, whole.high.y - part.low.y * size.y}};
}

double panel_shape(const Panel *panel, const Look *look) {
    if (panel_is_plot(panel))
        return 0.6;
    const Point size = bounds_size(shown_bounds(&panel->scene, look));
    if (panel->scene.cover)
        return CLAMP(0.6 * (size.y + 1) / (size.x + 1), 0.55, 0.9);
    return size.x > 0 ? CLAMP(size.y / size.x, 0.2, 4) : size.y > 0 ? 4 : 0.3;
}

static bool has_room_for_names(const Plan *plan, int32_t count) {
    const Point size = bounds_size(plan->box);
    const double em = plan->look->font_size;
    return count <= 150 && count * 20 * em * em <= size.x * size.y;
}

static Point choose_scale(const Plan *plan, Point extent, Point margin) {
    const Point size = bounds_size(plan->box);
    const Point room = {fmax(size.x - 2 * margin.x, size.x / 2),
                        fmax(size.y - 2 * margin.y, size.y / 2)};
    const Point most = {extent.x > 1e-200 ? room.x / extent.x : INFINITY,
                        extent.y > 1e-200 ? room.y / extent.y : INFINITY};
    if (plan->scene->cover) {
        const double step = plan->look->zoomed ? 1e6 : fmax(LONGEST_TREE_STEP, size.x / 5);
        return (Point){fmin(most.x, 1.5 * step), fmin(most.y, step)};
    }
    const double scale = isfinite(fmin(most.x, most.y)) ? fmin(most.x, most.y) : 1;
    return (Point){scale, scale};
}

static void place_marks(Plan *plan, Point margin) {
    const Bounds shown = shown_bounds(plan->scene, plan->look);
    const Point scale = choose_scale(plan, bounds_size(shown), margin);
    const Point from = bounds_middle(shown), to = bounds_middle(plan->box);
    for (int32_t mark = 0; mark < plan->scene->marks.count; mark++) {
        const Point at = plan->scene->marks.items[mark].at;
        plan->at[mark] =
            (Point){to.x + (at.x - from.x) * scale.x, to.y - (at.y - from.y) * scale.y};
        if (bounds_hold(plan->box, plan->at[mark]))
            PUSH(plan->visible, mark);
    }
}

/* Added links do not count, so that all pictures of one network have one gauge. */
static double typical_spacing(const Plan *plan) {
    const Point size = bounds_size(plan->box);
    double spacing = sqrt(size.x * size.y / MAX(plan->visible.count, 1));
    Doubles lengths = {0};
    for (int32_t i = 0; i < plan->scene->strokes.count; i++) {
        const Stroke *stroke = &plan->scene->strokes.items[i];
        const Point a = plan->at[stroke->a], b = plan->at[stroke->b];
        if (role_exists(stroke->role) && bounds_hold(plan->box, a) && point_distance(a, b) > 0)
            PUSH(lengths, point_distance(a, b));
    }
    if (lengths.count) {
        int32_t *order = order_of(lengths.items, lengths.count);
        spacing = CLAMP(lengths.items[order[lengths.count / 2]], spacing / 3, spacing);
        free(order);
    }
    LIST_FREE(lengths);
    return spacing;
}

static Gauge choose_gauge(const Plan *plan) {
    const double spacing = typical_spacing(plan), zoom = plan->look->font_size / 8;
    const double share = fmin(1, pow(spacing / (36 * zoom), 0.7));
    return (Gauge){spacing, zoom * LARGEST_RADIUS * share, zoom * WIDEST_LINE * pow(share, 0.7)};
}

static double role_width(const Plan *plan, Role role) {
    const double usual = plan->gauge.line * plan->look->theme->roles[role].width;
    /* Among hairlines an added link needs more weight to stand out. */
    return fmax(usual, role >= ROLE_FIXED ? fmin(1.8 * usual, plan->look->font_size / 7.5) : 0);
}

static void ration_ink(Plan *plan) {
    const Point size = bounds_size(plan->box);
    double length[ROLE_COUNT] = {0};
    for (int32_t i = 0; i < plan->scene->strokes.count; i++) {
        const Stroke *stroke = &plan->scene->strokes.items[i];
        Point from = plan->at[stroke->a], to = plan->at[stroke->b];
        if (clip_segment(plan->box, &from, &to))
            length[stroke->role] += point_distance(from, to);
    }
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const double allowed = (role_exists(role) ? 2 : 1) * MOST_INK * size.x * size.y;
        plan->thinning[role] = fmin(1, allowed / fmax(length[role] * role_width(plan, role), 1e-9));
    }
}

static int32_t count_lit(const Scene *scene) {
    int32_t count = 0;
    for (int32_t i = 0; i < scene->marks.count; i++)
        count += scene->marks.items[i].lit;
    return count;
}

Plan plan_new(const Panel *panel, const Look *look, Bounds box) {
    const Scene *scene = &panel->scene;
    Plan plan = {.scene = scene,
                 .look = look,
                 .box = box,
                 .at = NEW(Point, scene->marks.count),
                 .bend = NEW(double, scene->strokes.count),
                 .shaded = NEW(bool, scene->marks.count)};
    for (int32_t i = 0; panel->shaded && i < scene->strokes.count; i++)
        if (scene->strokes.items[i].group != NO_GROUP)
            plan.shaded[scene->strokes.items[i].a] = plan.shaded[scene->strokes.items[i].b] = true;
    const double em = look->font_size;
    const bool lettered =
        look->labels != LABELS_NONE &&
        (look->labels != LABELS_AUTO || has_room_for_names(&plan, scene->marks.count));
    place_marks(&plan, look->zoomed               ? (Point){0, 0}
                       : lettered                 ? (Point){2.6 * em, 2.3 * em}
                       : scene->marks.count < 150 ? (Point){1.4 * em, 1.4 * em}
                                                  : (Point){0.7 * em, 0.7 * em});
    plan.gauge = choose_gauge(&plan);
    ration_ink(&plan);
    plan.named = has_room_for_names(&plan, plan.visible.count);
    plan.few_lit = count_lit(scene) <= MOST_LIT_NAMES;
    return plan;
}

void plan_free(Plan *plan) {
    free(plan->at);
    free(plan->bend);
    free(plan->shaded);
    LIST_FREE(plan->visible);
}

double shape_radius(Gauge gauge, Shape shape) {
    static const double sizes[SHAPE_COUNT] = {
        [SHAPE_NODE] = 1,   [SHAPE_BLOCK] = 1.75, [SHAPE_COVERED_CUT] = 1.2,
        [SHAPE_CUT] = 1.25, [SHAPE_FAILED] = 1.6, [SHAPE_MINOR] = 0.8};
    return sizes[shape] * gauge.radius;
}

double mark_radius(const Plan *plan, int32_t mark) {
    return shape_radius(plan->gauge, plan->scene->marks.items[mark].shape);
}

double lit_radius(const Plan *plan, int32_t mark) {
    const double rim =
        fmax(1.3 * plan->gauge.radius, plan->few_lit ? 0.4 * plan->look->font_size : 0);
    return mark_radius(plan, mark) + rim;
}

double shade_radius(const Plan *plan) {
    return 2.3 * plan->gauge.radius;
}

double stroke_width(const Plan *plan, const Stroke *stroke) {
    const double usual = role_width(plan, stroke->role);
    return fmax(usual * plan->thinning[stroke->role], fmin(usual, HAIRLINE)) *
           (stroke->width > 0 ? stroke->width : 1);
}

Arc arc_between(Point from, Point to, double bend) {
    return (Arc){
        from, point_along(point_between(from, to, 0.5), quarter_turn(heading(from, to)), 2 * bend),
        to};
}

Arc stroke_arc(const Plan *plan, int32_t stroke) {
    const Stroke *shown = &plan->scene->strokes.items[stroke];
    return arc_between(plan->at[shown->a], plan->at[shown->b], plan->bend[stroke]);
}

double loop_radius(const Plan *plan) {
    return 2.1 * plan->gauge.radius;
}

Point loop_centre(const Plan *plan, int32_t stroke) {
    const int32_t mark = plan->scene->strokes.items[stroke].a;
    return point_along(plan->at[mark], (Point){cos(plan->bend[stroke]), sin(plan->bend[stroke])},
                       loop_radius(plan) + mark_radius(plan, mark) / 2);
}

bool clip_segment(Bounds box, Point *from, Point *to) {
    if (bounds_hold(box, *from) && bounds_hold(box, *to))
        return true;
    const Point start = *from, way = point_minus(*to, *from);
    const double speed[] = {-way.x, way.x, -way.y, way.y};
    const double room[] = {start.x - box.low.x, box.high.x - start.x, start.y - box.low.y,
                           box.high.y - start.y};
    double enter = 0, leave = 1;
    for (int32_t side = 0; side < COUNT_OF(speed); side++)
        if (speed[side] < 0)
            enter = fmax(enter, room[side] / speed[side]);
        else if (speed[side] > 0)
            leave = fmin(leave, room[side] / speed[side]);
        else if (room[side] < 0)
            return false;
    *from = point_along(start, way, enter);
    *to = point_along(start, way, leave);
    return enter <= leave;
}
