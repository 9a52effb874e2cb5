#include "render/shading.h"

#include "render/grid.h"

/* Beyond this work in all, or so many strokes in a group, shapes only follow their strokes. */
enum { MOST_WORK = 20000000, MOST_WITH_FACES = 1000 };

static const double FILLET = 12; /* its reach along each edge, in radii of the shape */

typedef LIST(Point) Polygon;

typedef struct {
    const Sheet *sheet;
    const Plan *plan;
    Grid grid;
    double radius;
    int32_t *owner; /* by mark: the latest group that had it */
    int32_t *local; /* by mark: its number in that group */

    /* The group in hand. */
    int32_t group;
    Ints marks;
    Links edges; /* between the numbers in `marks` */
    LIST(Arc) arcs;
} Shader;

/* Cairo's coordinates overflow far from the page, as in a deep zoom. */
static bool is_near(const Shader *shader, Point point) {
    return bounds_hold(bounds_grown(shader->plan->box, 1e5), point);
}

static int32_t local_number(Shader *shader, int32_t mark) {
    if (shader->owner[mark] != shader->group) {
        shader->owner[mark] = shader->group;
        shader->local[mark] = shader->marks.count;
        PUSH(shader->marks, mark);
    }
    return shader->local[mark];
}

static void take_group(Shader *shader, const Groups *strokes, int32_t group) {
    shader->group = group;
    shader->marks.count = shader->edges.count = shader->arcs.count = 0;
    for (int32_t i = strokes->start[group]; i < strokes->start[group + 1]; i++) {
        const Stroke *stroke = &shader->plan->scene->strokes.items[strokes->item[i]];
        const Arc arc = stroke_arc(shader->plan, strokes->item[i]);
        if (stroke->a == stroke->b || !is_near(shader, arc.from) || !is_near(shader, arc.to))
            continue;
        const int32_t a = local_number(shader, stroke->a), b = local_number(shader, stroke->b);
        PUSH(shader->edges, (Link){a, b, 0, 0});
        PUSH(shader->arcs, arc);
    }
}

static int compare_points(const void *first, const void *second) {
    const Point *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

/* Andrew's monotone chain, over the ends and some points on each curve. */
static Polygon convex_hull(const Shader *shader) {
    enum { PIECES = 8 };
    Polygon points = {0}, hull = {0};
    for (int32_t i = 0; i < shader->arcs.count; i++) {
        const Arc *arc = &shader->arcs.items[i];
        const bool bent =
            point_distance(arc->control, point_between(arc->from, arc->to, 0.5)) > 0.01;
        for (int piece = 0; piece <= PIECES; piece += bent ? 1 : PIECES)
            PUSH(points, arc_point(arc, (double)piece / PIECES));
    }
    if (points.count)
        qsort(points.items, (size_t)points.count, sizeof(Point), compare_points);
    for (int32_t i = 0, kept = 1; i < 2 * points.count - 1; i++) {
        const Point next = points.items[i < points.count ? i : 2 * points.count - 2 - i];
        kept = i == points.count ? hull.count : kept;
        while (hull.count > kept &&
               cross_product(point_minus(LAST(hull), hull.items[hull.count - 2]),
                             point_minus(next, LAST(hull))) <= 0)
            hull.count--;
        PUSH(hull, next);
    }
    LIST_FREE(points);
    return hull;
}

static bool polygon_reaches(const Polygon *polygon, Point point, double margin) {
    int winding = 0;
    for (int32_t i = 0; i < polygon->count; i++) {
        const Point a = polygon->items[i], b = polygon->items[(i + 1) % polygon->count];
        if (margin > 0 && point_distance(point, nearest_on_segment(point, a, b)) < margin)
            return true;
        if ((a.y <= point.y) != (b.y <= point.y) &&
            (cross_product(point_minus(b, a), point_minus(point, a)) > 0) == (a.y < b.y))
            winding += a.y < b.y ? 1 : -1;
    }
    return winding != 0;
}

static bool may_fill(Shader *shader, const Polygon *polygon, double margin) {
    if (shader->grid.work > MOST_WORK)
        return false;
    Bounds box = bounds_empty();
    for (int32_t i = 0; i < polygon->count; i++)
        bounds_include(&box, polygon->items[i]);
    const Ints *near = grid_find(&shader->grid, bounds_grown(box, margin));
    for (int32_t i = 0; i < near->count; i++) {
        if (shader->owner[near->items[i]] == shader->group)
            continue;
        shader->grid.work += polygon->count;
        if (polygon_reaches(polygon, shader->plan->at[near->items[i]], margin))
            return false;
    }
    return true;
}

static void add_polygon(const Shader *shader, const Polygon *polygon) {
    cairo_new_sub_path(shader->sheet->cairo);
    for (int32_t i = 0; i < polygon->count; i++)
        cairo_line_to(shader->sheet->cairo, polygon->items[i].x, polygon->items[i].y);
    cairo_close_path(shader->sheet->cairo);
}

static Point end_place(const Shader *shader, int32_t end) {
    return end % 2 ? shader->arcs.items[end / 2].to : shader->arcs.items[end / 2].from;
}

/* By edge end: the next one round its mark, against the direction in which angles grow. */
static int32_t *next_ends(const Shader *shader) {
    const int32_t count = 2 * shader->edges.count;
    double *angle = NEW(double, count);
    for (int32_t end = 0; end < count; end++) {
        const Point way = point_minus(shader->arcs.items[end / 2].control, end_place(shader, end));
        angle[end] = atan2(way.y, way.x) + M_PI;
    }
    int32_t *order = order_of(angle, count), *next = NEW(int32_t, count);
    int32_t *latest = NEW(int32_t, shader->marks.count);
    for (int32_t i = 0; i < 2 * count; i++) { /* twice, to close each circle */
        const int32_t end = order[i % count], mark = link_far_end(&shader->edges, end ^ 1);
        next[end] = latest[mark];
        latest[mark] = end;
    }
    free(latest);
    free(order);
    free(angle);
    return next;
}

/* The point of an edge that is so far from one of its ends, but not past its middle. */
static Point point_from_end(const Shader *shader, int32_t end, double reach) {
    const Arc *arc = &shader->arcs.items[end / 2];
    const double share = fmin(reach / fmax(point_distance(arc->from, arc->to), 1e-9), 0.5);
    return arc_point(arc, end % 2 ? 1 - share : share);
}

/* Rounds off the notch that the bands along two edges leave between them. */
static void add_fillet(Shader *shader, int32_t end, int32_t next) {
    const Point corner = end_place(shader, end);
    Point web[] = {corner, point_from_end(shader, next, FILLET * shader->radius),
                   point_from_end(shader, end, FILLET * shader->radius)};
    if (cross_product(heading(corner, web[1]), heading(corner, web[2])) <= 0.01 ||
        !may_fill(shader, &(Polygon){web, 3, 0}, 0))
        return;
    cairo_move_to(shader->sheet->cairo, corner.x, corner.y);
    cairo_line_to(shader->sheet->cairo, web[1].x, web[1].y);
    sheet_curve_to(shader->sheet, corner, web[2]);
    cairo_close_path(shader->sheet->cairo);
}

/* All that is filled here winds one way, so that overlaps cannot cancel. */
static void add_faces(Shader *shader) {
    int32_t *next = next_ends(shader);
    bool *walked = NEW(bool, 2 * shader->edges.count);
    Polygon face = {0};
    for (int32_t start = 0; start < 2 * shader->edges.count; start++) {
        double area = 0;
        face.count = 0;
        for (int32_t end = start; !walked[end]; end = next[end ^ 1]) {
            walked[end] = true;
            area += cross_product(end_place(shader, end), end_place(shader, end ^ 1));
            PUSH(face, end_place(shader, end));
            PUSH(face, arc_point(&shader->arcs.items[end / 2], 0.5));
        }
        if (area > 0 && may_fill(shader, &face, 0))
            add_polygon(shader, &face);
        add_fillet(shader, start, next[start]);
    }
    LIST_FREE(face);
    free(walked);
    free(next);
}

/* A shape is all within `radius` of its path. It is stroked twice: for its rim, then its inside. */
static Line shape_line(const Theme *theme, int32_t group, double radius, bool rim) {
    const Colour tint = group_tint(theme, group);
    return (Line){rim ? colour_between(tint, group_colour(theme, group), 0.35) : tint,
                  2 * radius + (rim ? fmin(0.8, radius / 5) : 0), DASH_NONE};
}

static void stroke_bands(const Shader *shader) {
    for (int32_t i = 0; i < shader->arcs.count; i++) {
        const Arc *arc = &shader->arcs.items[i];
        cairo_move_to(shader->sheet->cairo, arc->from.x, arc->from.y);
        sheet_curve_to(shader->sheet, arc->control, arc->to);
        if (i % PATH_BATCH == PATH_BATCH - 1 || i == shader->arcs.count - 1)
            cairo_stroke(shader->sheet->cairo);
    }
}

static void shade_group(Shader *shader) {
    cairo_t *cairo = shader->sheet->cairo;
    Polygon hull = convex_hull(shader);
    const bool convex = may_fill(shader, &hull, shader->radius + shader->plan->gauge.radius);
    if (convex)
        add_polygon(shader, &hull);
    else if (shader->arcs.count <= MOST_WITH_FACES)
        add_faces(shader);
    cairo_path_t *inside = cairo_copy_path(cairo);
    for (int rim = 1; rim >= 0; rim--) {
        sheet_use_line(shader->sheet,
                       shape_line(shader->plan->look->theme, shader->group, shader->radius, rim));
        cairo_stroke(cairo);
        if (!convex)
            stroke_bands(shader);
        cairo_append_path(cairo, inside);
    }
    cairo_fill(cairo);
    cairo_path_destroy(inside);
    LIST_FREE(hull);
}

void draw_shading(const Sheet *sheet, const Plan *plan) {
    const Scene *scene = plan->scene;
    int32_t *group = NEW(int32_t, scene->strokes.count), count = 0;
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        group[i] = scene->strokes.items[i].group;
        count = MAX(count, group[i] + 1);
    }
    Groups strokes = groups_new(group, scene->strokes.count, count);
    int32_t *order = groups_largest_first(&strokes, count);
    Shader shader = {sheet,
                     plan,
                     grid_new(plan),
                     shade_radius(plan),
                     ints_filled(scene->marks.count, NO_GROUP),
                     .local = NEW(int32_t, scene->marks.count)};
    for (int32_t i = 0; i < count; i++) {
        take_group(&shader, &strokes, order[i]);
        if (shader.arcs.count)
            shade_group(&shader);
    }
    LIST_FREE(shader.arcs);
    LIST_FREE(shader.edges);
    LIST_FREE(shader.marks);
    free(shader.local);
    free(shader.owner);
    grid_free(&shader.grid);
    free(order);
    groups_free(&strokes);
    free(group);
}

void draw_shade_sample(const Sheet *sheet, Point from, Point to, double radius) {
    for (int rim = 1; rim >= 0; rim--)
        sheet_draw_line(sheet, shape_line(sheet->look->theme, 0, radius, rim),
                        (Point){from.x + radius, from.y}, (Point){to.x - radius, to.y});
}
