#include "render/drawing.h"

#include "render/curves.h"
#include "render/labels.h"
#include "render/shading.h"

/* Among more marks, all is so fine that the quicker anti-aliasing looks the same. */
enum { MOST_FINELY_SMOOTHED = 10000 };

/* Below this radius a disc is drawn as a line of no length, in a fifth of the bytes. */
static const double SMALL_DISC = 1;

/* Below this one, shading and the colours of groups could not be seen. */
static const double FINEST_DETAIL = 0.3;

static void add_disc(const Sheet *sheet, Point at, double radius) {
    cairo_new_sub_path(sheet->cairo);
    cairo_arc(sheet->cairo, at.x, at.y, radius, 0, 2 * M_PI);
    cairo_close_path(sheet->cairo);
}

/* Cairo's coordinates overflow far from the page, as in a deep zoom. */
static bool add_stroke(const Sheet *sheet, const Plan *plan, int32_t index) {
    const Stroke *stroke = &plan->scene->strokes.items[index];
    Point from = plan->at[stroke->a], to = plan->at[stroke->b];
    if (stroke->a == stroke->b && bounds_hold(plan->box, from)) {
        add_disc(sheet, loop_centre(plan, index), loop_radius(plan));
        return true;
    }
    if (stroke->a != stroke->b && plan->bend[index] != 0) {
        cairo_move_to(sheet->cairo, from.x, from.y);
        sheet_curve_to(sheet, stroke_arc(plan, index).control, to);
        return true;
    }
    if (!clip_segment(bounds_grown(plan->box, 10), &from, &to))
        return false;
    cairo_move_to(sheet->cairo, from.x, from.y);
    cairo_line_to(sheet->cairo, to.x, to.y);
    return true;
}

/* The tip touches the mark that it points at. */
static void draw_arrowhead(const Sheet *sheet, const Plan *plan, int32_t index) {
    const Stroke *stroke = &plan->scene->strokes.items[index];
    const Arc arc = stroke_arc(plan, index);
    const double span = point_distance(arc.from, arc.to), width = stroke_width(plan, stroke);
    const double length = fmin(2 * width + 1.5 * plan->gauge.radius, span / 2.5);
    if (span <= 0)
        return;
    const double end = fmax(0.55, 1 - (mark_radius(plan, stroke->b) + width) / span);
    const Point tip = arc_point(&arc, end), base = arc_point(&arc, end - length / span);
    const Point across = quarter_turn(heading(base, tip));
    const double half = fmax(0.4 * length, width);
    if (!bounds_hold(plan->box, tip))
        return;
    cairo_move_to(sheet->cairo, tip.x, tip.y);
    cairo_line_to(sheet->cairo, base.x + half * across.x, base.y + half * across.y);
    cairo_line_to(sheet->cairo, base.x - half * across.x, base.y - half * across.y);
    cairo_fill(sheet->cairo);
}

static void draw_role(const Sheet *sheet, const Plan *plan, Role role, const Stop *stop) {
    Line line = sheet->look->theme->roles[role];
    line.width = 0;
    /* Where even hairlines are too much ink, they fade. */
    line.colour = colour_between(sheet->look->theme->page, line.colour,
                                 CLAMP(6 * plan->thinning[role], 0.35, 1));
    int32_t waiting = 0;
    for (int32_t i = 0; i < plan->scene->strokes.count && !stop_interrupted(stop); i++) {
        const Stroke *stroke = &plan->scene->strokes.items[i];
        if (stroke->role != role)
            continue;
        if (waiting == PATH_BATCH || stroke->arrow || stroke_width(plan, stroke) != line.width) {
            cairo_stroke(sheet->cairo);
            line.width = stroke_width(plan, stroke);
            sheet_use_line(sheet, line);
            if (line.dash == DASH_NONE && line.width < 2 * plan->gauge.radius)
                cairo_set_line_cap(sheet->cairo, CAIRO_LINE_CAP_BUTT); /* marks hide the ends */
            waiting = 0;
        }
        if (stroke->arrow)
            draw_arrowhead(sheet, plan, i);
        waiting += add_stroke(sheet, plan, i);
    }
    cairo_stroke(sheet->cairo);
}

static double rim_width(Gauge gauge) {
    return fmin(gauge.line * 1.1, gauge.radius / 2);
}

static bool is_hollow(Shape shape) {
    return shape == SHAPE_BLOCK || shape == SHAPE_COVERED_CUT || shape == SHAPE_MINOR;
}

static void add_shape(const Sheet *sheet, Gauge gauge, Shape shape, Point at) {
    const double radius =
        shape_radius(gauge, shape) - (is_hollow(shape) ? rim_width(gauge) / 2 : 0);
    if (shape == SHAPE_CUT || shape == SHAPE_COVERED_CUT) {
        sheet_add_rectangle(sheet, bounds_around(at, (Point){radius, radius}));
    } else if (shape == SHAPE_FAILED) {
        for (int slope = -1; slope <= 1; slope += 2) {
            cairo_move_to(sheet->cairo, at.x - radius, at.y - slope * radius);
            cairo_line_to(sheet->cairo, at.x + radius, at.y + slope * radius);
        }
    } else if (shape == SHAPE_NODE && radius < SMALL_DISC) {
        cairo_move_to(sheet->cairo, at.x, at.y);
        cairo_line_to(sheet->cairo, at.x, at.y);
    } else {
        add_disc(sheet, at, radius);
    }
}

/* Paints the shapes that were added, all of one kind and group. */
static void paint_shapes(const Sheet *sheet, Gauge gauge, Shape shape, int32_t group) {
    const Theme *theme = sheet->look->theme;
    const Colour colour = shape == SHAPE_CUT || shape == SHAPE_FAILED ? theme->weak
                          : shape == SHAPE_MINOR ? theme->roles[ROLE_CANDIDATE].colour
                          : group == NO_GROUP    ? theme->node
                                                 : group_colour(theme, group);
    if (is_hollow(shape)) {
        sheet_use_colour(sheet, shape == SHAPE_BLOCK ? group_tint(theme, group) : theme->page);
        cairo_fill_preserve(sheet->cairo);
    }
    const bool is_dot = shape == SHAPE_NODE && gauge.radius < SMALL_DISC;
    const double width = is_dot                  ? 2 * gauge.radius
                         : shape == SHAPE_FAILED ? 2.4 * gauge.line
                                                 : rim_width(gauge);
    sheet_use_line(sheet, (Line){colour, width, DASH_NONE});
    if (!is_dot && (shape == SHAPE_NODE || shape == SHAPE_CUT))
        cairo_fill(sheet->cairo);
    else
        cairo_stroke(sheet->cairo);
}

void draw_shape(const Sheet *sheet, Gauge gauge, Shape shape, Point at) {
    add_shape(sheet, gauge, shape, at);
    paint_shapes(sheet, gauge, shape, NO_GROUP);
}

static void draw_marks(const Sheet *sheet, const Plan *plan, Shape shape) {
    int32_t waiting = 0, group = NO_GROUP;
    for (int32_t i = 0; i < plan->visible.count; i++) {
        const Mark *mark = &plan->scene->marks.items[plan->visible.items[i]];
        if (mark->shape != shape)
            continue;
        const int32_t own = plan->gauge.radius < FINEST_DETAIL ? NO_GROUP : mark->group;
        if (waiting == PATH_BATCH || (waiting && own != group)) {
            paint_shapes(sheet, plan->gauge, shape, group);
            waiting = 0;
        }
        group = own;
        add_shape(sheet, plan->gauge, shape, plan->at[plan->visible.items[i]]);
        waiting++;
    }
    if (waiting)
        paint_shapes(sheet, plan->gauge, shape, group);
}

static void draw_highlights(const Sheet *sheet, const Plan *plan) {
    sheet_use_colour(sheet, sheet->look->theme->lit);
    for (int32_t i = 0; i < plan->visible.count; i++) {
        const int32_t mark = plan->visible.items[i];
        if (!plan->scene->marks.items[mark].lit)
            continue;
        add_disc(sheet, plan->at[mark], lit_radius(plan, mark));
        cairo_fill(sheet->cairo);
    }
}

Drawn draw_panel(Sheet *sheet, const Panel *panel, Bounds box, const Stop *stop) {
    Plan plan = plan_new(panel, sheet->look, box);
    bend_strokes(&plan);
    cairo_save(sheet->cairo);
    if (sheet->look->zoomed) {
        sheet_add_rectangle(sheet, box);
        cairo_clip(sheet->cairo);
    }
    if (sheet->look->type == FILE_PNG && plan.visible.count > MOST_FINELY_SMOOTHED)
        cairo_set_antialias(sheet->cairo, CAIRO_ANTIALIAS_FAST);
    if (panel->shaded && plan.gauge.radius >= FINEST_DETAIL && plan.thinning[ROLE_EDGE] > 0.3)
        draw_shading(sheet, &plan);
    draw_highlights(sheet, &plan);
    /* Links so many that they had to be thinned go beneath the network. */
    for (int thinned = 1; thinned >= 0; thinned--)
        for (Role role = 0; role < ROLE_COUNT; role++)
            if ((!role_exists(role) && plan.thinning[role] < 1) == thinned)
                draw_role(sheet, &plan, role, stop);
    draw_marks(sheet, &plan, SHAPE_MINOR);
    for (Shape shape = 0; shape < SHAPE_MINOR; shape++)
        draw_marks(sheet, &plan, shape);
    cairo_restore(sheet->cairo);
    if (sheet->look->zoomed) {
        sheet_use_line(sheet, (Line){sheet->look->theme->faint_ink, 0.5, DASH_NONE});
        sheet_add_rectangle(sheet, box);
        cairo_stroke(sheet->cairo);
    }
    const Drawn drawn = {plan.gauge, draw_labels(sheet, &plan, stop)};
    plan_free(&plan);
    return drawn;
}
