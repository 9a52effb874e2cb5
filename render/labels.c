#include "render/labels.h"

#include "render/clutter.h"
#include "render/grid.h"

enum { DIRECTIONS = 16, MOST_TRIED = 20000, RINGS = 3, RINGS_IF_SOUGHT = 14 };

/* In font sizes. */
static const double NAME_SIZE = 0.92, NUMBER_SIZE = 0.82, WIDEST_NAME = 12, BLANK_ABOVE = 0.14;
static const double CROWDED_NAME_SIZE = 0.74, WORST_FAR_PLACE = 3.4;

typedef struct {
    Sheet *sheet;
    const Plan *plan;
    const Stop *stop;
    Clutter clutter; /* made when the first label needs it */
    Grid grid;
    int32_t tried, left_out;
} Labeller;

typedef struct {
    Bounds box;
    Point way; /* from what it labels */
    double cost, hidden;
    bool far;
} Place;

/* Half the size of the text itself, without the blank above and below a line. False if the
 * labeller has done enough. */
static bool measure(Labeller *labeller, const Inscription *inscription, Point *half) {
    if (labeller->tried++ >= MOST_TRIED || stop_interrupted(labeller->stop))
        return false;
    if (!labeller->clutter.ink) {
        labeller->clutter = clutter_new(labeller->plan);
        labeller->grid = grid_new(labeller->plan);
    }
    const Point size = lettering_set(labeller->sheet->lettering, inscription);
    *half = (Point){size.x / 2, size.y / 2 - BLANK_ABOVE * inscription->size / 2};
    return true;
}

static Point nearest_in_box(Bounds box, Point point) {
    return (Point){CLAMP(point.x, box.low.x, box.high.x), CLAMP(point.y, box.low.y, box.high.y)};
}

/* The box that lies that way from a point, `gap` from it along one axis or the other. */
static Bounds box_beside(Point at, Point way, double gap, Point half) {
    const double reach = fmax(fabs(way.x), fabs(way.y));
    return bounds_around(
        (Point){at.x + way.x / reach * (gap + half.x), at.y + way.y / reach * (gap + half.y)},
        half);
}

/* A name about as near to another mark as to its own could be taken for that one's. One that is
 * nearer to the other will be, unless it has a leader. */
static int32_t rival_marks(Labeller *labeller, Bounds box, int32_t mark, double reach, bool led) {
    const Point *at = labeller->plan->at;
    const Ints *near = grid_find(&labeller->grid, bounds_grown(box, reach));
    const double own = point_distance(at[mark], nearest_in_box(box, at[mark]));
    int32_t count = 0;
    for (int32_t i = 0; i < near->count; i++) {
        const Point other = at[near->items[i]];
        count += near->items[i] != mark;
        count += !led && point_distance(other, nearest_in_box(box, other)) < 0.9 * own ? 3 : 0;
    }
    return count;
}

static double clear_radius(const Plan *plan, int32_t mark) {
    return fmax(plan->shaded[mark] ? shade_radius(plan) : 0, plan->scene->marks.items[mark].lit
                                                                 ? lit_radius(plan, mark)
                                                                 : mark_radius(plan, mark));
}

/* Such a mark is what the picture is about, so its name may go a long way for room. */
static bool is_sought(const Plan *plan, int32_t mark) {
    return plan->few_lit && !plan->named && plan->scene->marks.items[mark].lit;
}

static Place place_at_mark(Labeller *labeller, int32_t mark, Point half) {
    const Plan *plan = labeller->plan;
    const double em = plan->look->font_size;
    const double near = clear_radius(plan, mark) + fmax(0.2 * em, 1.05 * labeller->clutter.cell);
    Place best = {.cost = INFINITY};
    for (int ring = 0; ring < (is_sought(plan, mark) ? RINGS_IF_SOUGHT : RINGS); ring++)
        for (int turn = 0; turn < DIRECTIONS && best.cost > ring * 1.5 * em; turn++) {
            const Point way = {cos(2 * M_PI * turn / DIRECTIONS),
                               -sin(2 * M_PI * turn / DIRECTIONS)};
            const double gap = near + ring * 0.8 * em;
            const Bounds box = box_beside(plan->at[mark], way, gap, half);
            const double hidden = clutter_cost(&labeller->clutter, box);
            if (isinf(hidden))
                continue;
            const double taste = turn % 4 == 0 ? 0 : turn % 2 ? 0.04 : 0.08;
            const double cost =
                hidden + em * (taste + 1.5 * ring +
                               rival_marks(labeller, box, mark, ring ? gap : 1.5 * gap, ring > 0));
            if (cost < best.cost)
                best = (Place){box, way, cost, hidden, ring > 0};
        }
    return best;
}

/* The anchor is on the side of what is labelled, where it stays if a viewer has another font. */
static void write_label(Labeller *labeller, Inscription *inscription, const Place *place) {
    inscription->align = place->way.x > 0.5 ? 0 : place->way.x < -0.5 ? 1 : 0.5;
    inscription->halo = place->hidden > 0;
    sheet_write(labeller->sheet, inscription,
                (Point){point_between(place->box.low, place->box.high, inscription->align).x,
                        place->box.low.y - BLANK_ABOVE * inscription->size / 2});
    clutter_claim(&labeller->clutter, bounds_around(bounds_middle(place->box),
                                                    point_along((Point){0.3 * inscription->size,
                                                                        0.05 * inscription->size},
                                                                bounds_size(place->box), 0.5)));
}

static void draw_leader(const Labeller *labeller, int32_t mark, Bounds box) {
    const Plan *plan = labeller->plan;
    const Point at = plan->at[mark], end = nearest_in_box(bounds_grown(box, 0.5), at);
    const Look *look = plan->look;
    const Line line = is_sought(plan, mark)
                          ? (Line){look->theme->ink, look->font_size / 10, DASH_DOTS}
                          : (Line){look->theme->faint_ink, look->font_size / 32, DASH_NONE};
    sheet_draw_line(labeller->sheet, line,
                    point_along(at, heading(at, end), 1.45 * mark_radius(plan, mark)), end);
}

static bool label_mark(Labeller *labeller, int32_t mark, Inscription inscription) {
    Point half;
    if (!*inscription.text)
        return true;
    if (!measure(labeller, &inscription, &half))
        return false;
    const Place place = place_at_mark(labeller, mark, half);
    /* A name that was not asked for is better missing than misread. */
    const Look *look = labeller->plan->look;
    if (isinf(place.cost) ||
        (look->labels == LABELS_AUTO && place.far && !is_sought(labeller->plan, mark) &&
         place.cost >= WORST_FAR_PLACE * look->font_size))
        return false;
    if (place.far)
        draw_leader(labeller, mark, place.box);
    write_label(labeller, &inscription, &place);
    return true;
}

static bool wants_name(const Plan *plan, const Mark *mark, int32_t lit_so_far) {
    const Labelling labels = plan->look->labels;
    if (labels == LABELS_CUTS)
        return mark->shape >= SHAPE_COVERED_CUT && mark->shape <= SHAPE_FAILED;
    return labels == LABELS_ALL ||
           (labels == LABELS_AUTO && (plan->named || (mark->lit && lit_so_far < MOST_LIT_NAMES)));
}

static void label_marks(Labeller *labeller) {
    const Plan *plan = labeller->plan;
    const Look *look = plan->look;
    const double size = CLAMP(plan->gauge.spacing / 4.5, CROWDED_NAME_SIZE * look->font_size,
                              NAME_SIZE * look->font_size);
    double *keys = NEW(double, plan->visible.count);
    for (int32_t i = 0; i < plan->visible.count; i++) {
        const Mark *mark = &plan->scene->marks.items[plan->visible.items[i]];
        keys[i] = (mark->lit ? 0 : 1e10) + INT32_MAX - (double)mark->weight;
    }
    int32_t *order = order_of(keys, plan->visible.count);
    for (int32_t i = 0; i < plan->visible.count; i++) {
        const int32_t index = plan->visible.items[order[i]];
        const Mark *mark = &plan->scene->marks.items[index];
        if (wants_name(plan, mark, i) &&
            !label_mark(labeller, index,
                        (Inscription){.text = scene_label(plan->scene, index).text,
                                      .size = size,
                                      .wrap = WIDEST_NAME * look->font_size,
                                      .colour = look->theme->ink}))
            labeller->left_out += look->labels != LABELS_AUTO || plan->named;
        labeller->left_out += !label_mark(labeller, index,
                                          (Inscription){.text = mark->note,
                                                        .size = NUMBER_SIZE * look->font_size,
                                                        .bold = true,
                                                        .colour = look->theme->faint_ink});
    }
    free(order);
    free(keys);
}

/* Beside the stroke; but candidates are many, so on them, where nobody can doubt whose it is. */
static Place place_on_stroke(const Labeller *labeller, int32_t stroke, Point half) {
    static const double shares[] = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82};
    const Plan *plan = labeller->plan;
    const Arc arc = stroke_arc(plan, stroke);
    const Point across = quarter_turn(heading(arc.from, arc.to));
    const double em = plan->look->font_size;
    const double aside = fabs(across.x) * half.x + fabs(across.y) * half.y + 0.15 * em +
                         stroke_width(plan, &plan->scene->strokes.items[stroke]) / 2;
    const bool on_it = plan->scene->strokes.items[stroke].role == ROLE_CANDIDATE &&
                       point_distance(arc.from, arc.to) > 4 * half.x + 2 * em;
    Place best = {.cost = INFINITY};
    for (int32_t i = 0; i < COUNT_OF(shares); i++)
        for (int side = -1; side <= 1; side++) {
            const Bounds box =
                bounds_around(point_along(arc_point(&arc, shares[i]), across, side * aside), half);
            const double hidden = clutter_cost(&labeller->clutter, box);
            const bool cramped = isinf(hidden) || isinf(clutter_cost(&labeller->clutter,
                                                                     bounds_grown(box, 0.6 * em)));
            const double cost =
                hidden + em * (0.05 * i + 0.6 * cramped + ((side != 0) == on_it ? 4 : 0));
            if (cost < best.cost)
                best = (Place){box, {0, 0}, cost, side ? hidden : 0, side != 0};
        }
    return best;
}

static bool label_stroke(Labeller *labeller, int32_t index, const char *words) {
    const Look *look = labeller->plan->look;
    const Stroke *stroke = &labeller->plan->scene->strokes.items[index];
    Inscription inscription = {
        .text = words,
        .size = NUMBER_SIZE * look->font_size,
        .colour = colour_between(look->theme->roles[stroke->role].colour, look->theme->ink, 0.5)};
    Point half;
    if (!measure(labeller, &inscription, &half))
        return false;
    const Place place = place_on_stroke(labeller, index, half);
    if (isinf(place.cost))
        return false;
    if (!place.far) {
        const Point middle = bounds_middle(place.box), way = {fmax(half.x - half.y / 2, 0), 0};
        sheet_draw_line(labeller->sheet, (Line){look->theme->page, 2 * half.y, DASH_NONE},
                        point_along(middle, way, -1), point_along(middle, way, 1));
    }
    write_label(labeller, &inscription, &place);
    return true;
}

static bool middle_is_shown(const Plan *plan, const Stroke *stroke) {
    return stroke->a != stroke->b &&
           bounds_hold(plan->box, point_between(plan->at[stroke->a], plan->at[stroke->b], 0.5));
}

Digits label_digits(double value) {
    return readable(value >= 100 ? round(value) : value >= 10 ? round(10 * value) / 10 : value);
}

static Digits cost_label(const Stroke *stroke) {
    return label_digits(role_exists(stroke->role) ? stroke->link.length : stroke->link.cost);
}

static void label_notes(Labeller *labeller) {
    const Scene *scene = labeller->plan->scene;
    for (int32_t i = 0; labeller->plan->look->labels != LABELS_NONE && i < scene->notes.count;
         i++) {
        const StrokeNote *note = &scene->notes.items[i];
        if (middle_is_shown(labeller->plan, &scene->strokes.items[note->stroke]))
            labeller->left_out += !label_stroke(labeller, note->stroke, text_string(&note->words));
    }
}

static void label_strokes(Labeller *labeller, Role role) {
    const Plan *plan = labeller->plan;
    if (plan->look->costs < (role_exists(role) ? COSTS_ALL : COSTS_ADDED))
        return;
    for (int32_t i = 0; i < plan->scene->strokes.count; i++) {
        const Stroke *stroke = &plan->scene->strokes.items[i];
        if (stroke->role == role && stroke->link.u >= 0 && middle_is_shown(plan, stroke))
            labeller->left_out += !label_stroke(labeller, i, cost_label(stroke).text);
    }
}

int32_t draw_labels(Sheet *sheet, const Plan *plan, const Stop *stop) {
    Labeller labeller = {sheet, plan, .stop = stop};
    label_marks(&labeller);
    label_notes(&labeller);
    for (int role = ROLE_COUNT - 1; role >= 0; role--)
        label_strokes(&labeller, (Role)role);
    clutter_free(&labeller.clutter);
    grid_free(&labeller.grid);
    return labeller.left_out;
}
