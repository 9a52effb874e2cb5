#include "render/force.h"

#include "render/plane.h"

enum { MOST_ROUNDS = 300, FEWEST_ROUNDS = 3, MOST_MOVES = 600000, LEAF_NODES = 4, DEEPEST = 24 };

/* A cell counts as one body from this many of its widths away. */
static const double FAR = 1;

/* In preorder, so that a search needs no stack. */
typedef struct {
    Point centre; /* of its nodes */
    double width;
    int32_t first, count; /* its nodes in Forces.sorted */
    int32_t next;         /* the cell after its subtree */
} Quad;

typedef struct {
    int32_t count;
    Point *places;
    Point *sorted; /* the places, cell by cell */
    LIST(Quad) quads;
} Forces;

/* Moves the points below the middle to the front, and returns how many they are. */
static int32_t partition(Point *points, int32_t count, Point middle, bool by_y) {
    int32_t below = 0;
    for (int32_t i = 0; i < count; i++)
        if (by_y ? points[i].y < middle.y : points[i].x < middle.x) {
            SWAP(Point, points[i], points[below]);
            below++;
        }
    return below;
}

static void add_quad(Forces *forces, int32_t first, int32_t count, int depth) {
    if (!count)
        return;
    Point *points = forces->sorted + first, sum = {0, 0};
    Bounds box = bounds_empty();
    for (int32_t i = 0; i < count; i++) {
        sum = point_along(sum, points[i], 1);
        bounds_include(&box, points[i]);
    }
    const int32_t index = forces->quads.count;
    const Point size = bounds_size(box), middle = bounds_middle(box);
    PUSH(forces->quads,
         (Quad){{sum.x / count, sum.y / count}, fmax(size.x, size.y), first, count, 0});
    if (count > LEAF_NODES && depth < DEEPEST) {
        const int32_t left = partition(points, count, middle, false);
        const int32_t cuts[] = {0, partition(points, left, middle, true), left,
                                left + partition(points + left, count - left, middle, true), count};
        for (int part = 0; part < 4; part++)
            add_quad(forces, first + cuts[part], cuts[part + 1] - cuts[part], depth + 1);
    }
    forces->quads.items[index].next = forces->quads.count;
}

/* It falls with the square of the distance (Hu), or the rim of a large graph would be squashed. */
static Point add_push(Point force, Point at, Point from, double mass) {
    const Point way = point_minus(at, from);
    const double square = way.x * way.x + way.y * way.y + 1e-6;
    return point_along(force, way, mass / (square * sqrt(square)));
}

static Point repulsion(const Forces *forces, Point at) {
    Point force = {0, 0};
    for (int32_t index = 0; index < forces->quads.count;) {
        const Quad *quad = &forces->quads.items[index];
        const Point way = point_minus(at, quad->centre);
        if (way.x * way.x + way.y * way.y >= FAR * FAR * quad->width * quad->width * 1.5) {
            force = add_push(force, at, quad->centre, quad->count);
            index = quad->next;
            continue;
        }
        for (int32_t i = 0; quad->next == index + 1 && i < quad->count; i++)
            force = add_push(force, at, forces->sorted[quad->first + i], 1);
        index++;
    }
    return force;
}

static void move_nodes(Forces *forces, const Links *edges, const Groups *ends, double step) {
    COPY(forces->sorted, forces->places, forces->count);
    forces->quads.count = 0;
    add_quad(forces, 0, forces->count, 0);
    for (int32_t node = 0; node < forces->count; node++) {
        const Point at = forces->places[node];
        Point force = repulsion(forces, at);
        for (int32_t i = ends->start[node]; i < ends->start[node + 1]; i++) {
            const Point other = forces->places[link_far_end(edges, ends->item[i])];
            force = point_along(force, point_minus(other, at), point_distance(other, at));
        }
        const double strength = point_distance(force, (Point){0, 0});
        forces->places[node] = point_along(at, force, step / fmax(strength, 1));
    }
}

static void scale_to_unit_edges(const Links *edges, int32_t node_count, Point *places) {
    double sum = 0;
    for (int32_t i = 0; i < edges->count; i++)
        sum += point_distance(places[edges->items[i].u], places[edges->items[i].v]);
    for (int32_t node = 0; sum > 0 && node < node_count; node++)
        places[node] = point_along((Point){0, 0}, places[node], edges->count / sum);
}

void force_layout(const Links *edges, int32_t node_count, const Stop *stop, Point *places) {
    static const double FIRST_STEP = 2, LAST_STEP = 0.03;
    if (node_count <= 2)
        return;
    Forces forces = {node_count, places, .sorted = NEW(Point, node_count)};
    Groups ends = links_by_node(edges, node_count);
    const int32_t rounds = CLAMP(MOST_MOVES / node_count, FEWEST_ROUNDS, MOST_ROUNDS);
    const double first = FIRST_STEP * fmin(1, fmin(rounds, node_count) / 100.0);
    for (int32_t round = 0; round < rounds && !stop_due(stop); round++)
        move_nodes(&forces, edges, &ends, first * pow(LAST_STEP / first, (double)round / rounds));
    scale_to_unit_edges(edges, node_count, places);
    groups_free(&ends);
    LIST_FREE(forces.quads);
    free(forces.sorted);
}
