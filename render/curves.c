#include "render/curves.h"

#include "render/grid.h"

enum {
    ATTEMPTS = 13,
    PIECES = 8,                /* of a curve, when it is taken as straight lines */
    MOST_RIVALS = 24,          /* at each end */
    MOST_WORK = 20000000,      /* beyond it, only parallel strokes are parted */
    MOST_MARKS_FOR_EDGES = 500 /* among more, existing edges keep their geometry */
};

/* In points. Cairo cannot draw a curve with an end much farther from the page. */
static const double FARTHEST_END = 5000;

typedef struct {
    Plan *plan;
    Grid grid;
    Links ends;     /* by stroke: its marks */
    Groups at_mark; /* the ends of strokes */
    bool *placed;
    KeyMap copies;  /* by pair of marks: the strokes between them */
    KeyMap attempt; /* by pair of marks: the first bend that no stroke between them has taken */
} Router;

static double distance_to_arc(Point point, const Arc *arc) {
    double least = INFINITY;
    Point from = arc->from;
    for (int piece = 1; piece <= PIECES; piece++) {
        const Point to = arc_point(arc, (double)piece / PIECES);
        least = fmin(least, point_distance(point, nearest_on_segment(point, from, to)));
        from = to;
    }
    return least;
}

/* The room that a stroke wants between its middle line and anything else. */
static double berth(const Plan *plan, const Stroke *stroke) {
    return stroke_width(plan, stroke) / 2 +
           plan->gauge.radius * (role_exists(stroke->role) ? 0.3 : 1.1);
}

/* No bend could clear a mark that sits on one of the ends, so those do not count. One just beside
 * an end can hide a short new link, which then makes do with less room. */
static double marks_in_the_way(Router *router, const Stroke *stroke, const Arc *arc, bool bent) {
    const Plan *plan = router->plan;
    const double room = berth(plan, stroke);
    const double cells = fmin(point_distance(arc->from, arc->to) / router->grid.cell, 2000);
    const int pieces = MAX((int)cells + 1, bent ? PIECES : 1);
    double cost = 0;
    for (int piece = 0; piece < pieces; piece++) {
        const Point from = arc_point(arc, (double)piece / pieces),
                    to = arc_point(arc, (piece + 1.0) / pieces);
        const Ints *near = grid_find(
            &router->grid, bounds_grown(bounds_between(from, to), room + 2 * plan->gauge.radius));
        for (int32_t i = 0; i < near->count; i++) {
            const Point at = plan->at[near->items[i]];
            const double radius = mark_radius(plan, near->items[i]);
            const double to_end = fmin(point_distance(at, arc->from), point_distance(at, arc->to));
            const double reach = fmin(room + radius, to_end / 1.3);
            const double gap = point_distance(at, nearest_on_segment(at, from, to));
            if (gap < reach &&
                to_end > (role_exists(stroke->role) ? 1.3 * (room + radius) : 1.5 * radius))
                cost += 3 - 2 * gap / reach;
        }
    }
    return cost;
}

/* Two strokes from one mark lie on each other if the shorter one's middle lies on the longer. */
static double rivals_in_the_way(Router *router, const Stroke *stroke, const Arc *arc,
                                int32_t mark) {
    const Plan *plan = router->plan;
    double cost = 0;
    for (int32_t i = 0; i < MIN(group_size(&router->at_mark, mark), MOST_RIVALS); i++) {
        const int32_t index = group_items(&router->at_mark, mark)[i] / 2;
        if (!router->placed[index])
            continue;
        const Arc rival = stroke_arc(plan, index);
        const bool longer =
            point_distance(rival.from, rival.to) > point_distance(arc->from, arc->to);
        const Point middle = arc_point(longer ? arc : &rival, 0.5);
        const double reach = (stroke_width(plan, &plan->scene->strokes.items[index]) +
                              stroke_width(plan, stroke) + plan->gauge.radius) /
                             2;
        router->grid.work += PIECES;
        if (point_distance(middle, plan->at[mark]) > 2 * reach)
            cost += 1.5 * (distance_to_arc(middle, longer ? &rival : arc) < reach);
    }
    return cost;
}

static double bend_cost(Router *router, const Stroke *stroke, double bend) {
    const Plan *plan = router->plan;
    const Arc arc = arc_between(plan->at[stroke->a], plan->at[stroke->b], bend);
    const bool leaves_box =
        bend != 0 && !plan->look->zoomed && !bounds_hold(plan->box, arc_point(&arc, 0.5));
    return (leaves_box ? 100 : 0) + marks_in_the_way(router, stroke, &arc, bend != 0) +
           rivals_in_the_way(router, stroke, &arc, stroke->a) +
           rivals_in_the_way(router, stroke, &arc, stroke->b);
}

/* Straight, then ever farther to each side in turn. A side is the same for both directions. */
static double bend_of(const Router *router, const Stroke *stroke, int32_t attempt) {
    const Plan *plan = router->plan;
    const double length = point_distance(plan->at[stroke->a], plan->at[stroke->b]);
    const int32_t copies = key_map_get(&router->copies, pair_key(stroke->a, stroke->b));
    const int32_t steps = (attempt + 1) / 2;
    const double usual = CLAMP(0.07 * length, 2.6 * plan->gauge.radius, 5 * plan->gauge.radius);
    const Point box = bounds_size(plan->box);
    const double step = fmin(usual, fmin(fmax(length, usual), 0.8 * fmin(box.x, box.y)) / copies);
    return steps * step * ((attempt % 2 == 1) == (stroke->a < stroke->b) ? 1 : -1);
}

static int32_t best_attempt(Router *router, const Stroke *stroke, int32_t first) {
    const Plan *plan = router->plan;
    const double length = point_distance(plan->at[stroke->a], plan->at[stroke->b]);
    int32_t best = first;
    double least = bend_cost(router, stroke, bend_of(router, stroke, first));
    /* A stroke leaves its true course only for a nearly clear one; an edge, for a clear one. */
    if (first == 0)
        least = fmin(least, role_exists(stroke->role) ? 1 : 5);
    for (int32_t attempt = first + 1; attempt < first + ATTEMPTS; attempt++) {
        const double bend = bend_of(router, stroke, attempt), effort = 0.06 * (attempt - first);
        if (effort >= least || (fabs(bend) > 0.45 * length && attempt > first + 1))
            break;
        const double cost = effort + bend_cost(router, stroke, bend);
        best = cost < least ? attempt : best;
        least = fmin(least, cost);
    }
    return best;
}

static void route(Router *router, int32_t index) {
    Plan *plan = router->plan;
    const Stroke *stroke = &plan->scene->strokes.items[index];
    const Bounds near = bounds_grown(plan->box, FARTHEST_END);
    Point from = plan->at[stroke->a], to = plan->at[stroke->b];
    if (!bounds_hold(near, from) || !bounds_hold(near, to) || !clip_segment(plan->box, &from, &to))
        return;
    const uint64_t pair = pair_key(stroke->a, stroke->b);
    int32_t attempt = key_map_get(&router->attempt, pair);
    const int32_t copies = key_map_get(&router->copies, pair);
    if (router->grid.work < MOST_WORK && copies <= ATTEMPTS &&
        (!role_exists(stroke->role) || attempt || plan->visible.count <= MOST_MARKS_FOR_EDGES))
        attempt = best_attempt(router, stroke, attempt);
    if (copies > 1)
        *key_map_at(&router->attempt, pair) = attempt + 1;
    plan->bend[index] = bend_of(router, stroke, attempt);
    router->placed[index] = true;
}

/* A loop points away from the strokes at its mark. */
static void turn_loop(Router *router, int32_t index) {
    enum { DIRECTIONS = 16 };
    Plan *plan = router->plan;
    const int32_t mark = plan->scene->strokes.items[index].a;
    double widest = -1;
    for (int turn = 0; turn < DIRECTIONS; turn++) {
        const double angle = 2 * M_PI * turn / DIRECTIONS;
        double room = 2;
        for (int32_t i = 0; i < MIN(group_size(&router->at_mark, mark), MOST_RIVALS); i++) {
            const int32_t other = group_items(&router->at_mark, mark)[i] / 2;
            const Point way = heading(plan->at[mark], stroke_arc(plan, other).control);
            if (router->placed[other])
                room = fmin(room, point_distance(way, (Point){cos(angle), sin(angle)}));
        }
        plan->bend[index] = room > widest ? angle : plan->bend[index];
        widest = fmax(widest, room);
    }
}

/* The lower it is, the earlier the stroke chooses; short ones have the fewest ways to go. */
static double precedence(const Plan *plan, const Stroke *stroke) {
    const double length = point_distance(plan->at[stroke->a], plan->at[stroke->b]);
    const int rank = stroke->a == stroke->b           ? 4
                     : role_exists(stroke->role)      ? 0
                     : stroke->role == ROLE_CANDIDATE ? 3
                     : stroke->role == ROLE_REMOVED   ? 2
                                                      : 1;
    return rank + length / (length + 100);
}

/* By stroke: the earlier one of the same link that it highlights and is meant to lie on, or -1. */
static int32_t *find_overlays(const Scene *scene) {
    int32_t *beneath = ints_filled(scene->strokes.count, -1);
    KeyMap firsts = {0};
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        const Stroke *stroke = &scene->strokes.items[i];
        if (stroke->link.u < 0)
            continue;
        int32_t *first = key_map_at(&firsts, pair_key(stroke->link.u, stroke->link.v));
        const Stroke *earlier = *first ? &scene->strokes.items[*first - 1] : NULL;
        if (!earlier)
            *first = i + 1;
        else if ((stroke->role == ROLE_COVERED || stroke->role >= ROLE_REASON) &&
                 stroke->link.cost == earlier->link.cost)
            beneath[i] = *first - 1;
    }
    key_map_free(&firsts);
    return beneath;
}

void bend_strokes(Plan *plan) {
    const int32_t count = plan->scene->strokes.count;
    const Stroke *strokes = plan->scene->strokes.items;
    Router router = {plan, grid_new(plan), .placed = NEW(bool, count)};
    double *keys = NEW(double, count);
    for (int32_t i = 0; i < count; i++) {
        PUSH(router.ends, (Link){strokes[i].a, strokes[i].b, 0, 0});
        keys[i] = precedence(plan, &strokes[i]);
    }
    router.at_mark = links_by_node(&router.ends, plan->scene->marks.count);
    links_count_pairs(&router.ends, &router.copies);
    int32_t *order = order_of(keys, count), *beneath = find_overlays(plan->scene);
    for (int32_t i = 0; i < count; i++)
        if (beneath[order[i]] < 0)
            (strokes[order[i]].a == strokes[order[i]].b ? turn_loop : route)(&router, order[i]);
    for (int32_t i = 0; i < count; i++)
        if (beneath[i] >= 0)
            plan->bend[i] =
                plan->bend[beneath[i]] * (strokes[i].a == strokes[beneath[i]].a ? 1 : -1);
    free(beneath);
    free(order);
    free(keys);
    free(router.placed);
    key_map_free(&router.attempt);
    key_map_free(&router.copies);
    groups_free(&router.at_mark);
    LIST_FREE(router.ends);
    grid_free(&router.grid);
}
