#include "render/layout.h"

#include "graph/failure.h"
#include "render/force.h"
#include "render/plane.h"
#include "render/projection.h"
#include "render/spanning_layout.h"
#include "render/stress.h"
#include "render/tree_layout.h"

static const double PIECE_GAP = 1, PAGE_SHAPE = 1.5;

/* Stress gives a small graph even edges, but heaps up the branches of a larger one. Forces part
 * those, until they take too long. */
enum { MOST_FOR_STRESS = 100, MOST_FOR_FORCE = 30000 };

Bounds bounds_empty(void) {
    return (Bounds){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

void bounds_include(Bounds *bounds, Point point) {
    bounds->low = (Point){MIN(bounds->low.x, point.x), MIN(bounds->low.y, point.y)};
    bounds->high = (Point){MAX(bounds->high.x, point.x), MAX(bounds->high.y, point.y)};
}

const char *layout_name(LayoutKind kind) {
    static const char *const names[LAYOUT_KINDS] = {"auto",   "coordinates", "stress", "force",
                                                    "layers", "radial",      "circle"};
    return names[kind];
}

LayoutKind layout_used(const Network *network, LayoutKind wanted) {
    if (wanted > LAYOUT_COORDINATES)
        return wanted;
    if (network->located)
        return LAYOUT_COORDINATES;
    return network->node_count > MOST_FOR_STRESS && network->node_count <= MOST_FOR_FORCE
               ? LAYOUT_FORCE
               : LAYOUT_STRESS;
}

/* Turns the longest axis level, since pages and screens are wide. */
static void lay_flat(Point *places, int32_t count) {
    Point mean = {0, 0};
    double spread = 0, slant = 0;
    for (int32_t i = 0; i < count; i++)
        mean = point_along(mean, places[i], 1.0 / count);
    for (int32_t i = 0; i < count; i++) {
        const Point way = point_minus(places[i], mean);
        spread += way.x * way.x - way.y * way.y;
        slant += 2 * way.x * way.y;
    }
    const double angle = atan2(slant, spread) / 2;
    const Point axis = {cos(angle), sin(angle)};
    for (int32_t i = 0; i < count; i++)
        places[i] =
            (Point){cross_product(places[i], quarter_turn(axis)), cross_product(axis, places[i])};
}

static void place_piece(const Links *edges, int32_t count, Layout layout, const Stop *stop,
                        Point *places) {
    if (!layout_is_seeded(layout.kind)) {
        (layout.kind == LAYOUT_LAYERS   ? layered_layout
         : layout.kind == LAYOUT_RADIAL ? radial_layout
                                        : circle_layout)(edges, count, places);
        return;
    }
    stress_layout(edges, count, (uint64_t)layout.seed, stop, places);
    if (layout.kind == LAYOUT_FORCE)
        force_layout(edges, count, stop, places);
    lay_flat(places, count);
}

/* `local` holds the pieces one after the other, each with its own numbers. */
static void place_pieces(const Network *network, const Pieces *pieces, Layout layout,
                         const Stop *stop, Point *local) {
    int32_t *number = NEW(int32_t, network->node_count),
            *piece = NEW(int32_t, network->edges.count);
    for (int32_t i = 0; i < network->node_count; i++) {
        const int32_t node = pieces->members.item[i];
        number[node] = i - pieces->members.start[pieces->piece[node]];
    }
    for (int32_t i = 0; i < network->edges.count; i++)
        piece[i] = pieces->piece[network->edges.items[i].u];
    Groups edges_of = groups_new(piece, network->edges.count, pieces->count);
    Links edges = {0};
    for (int32_t at = 0; at < pieces->count; at++) {
        edges.count = 0;
        for (int32_t i = edges_of.start[at]; i < edges_of.start[at + 1]; i++) {
            const Link *edge = &network->edges.items[edges_of.item[i]];
            PUSH(edges, (Link){number[edge->u], number[edge->v], 1, 1});
        }
        place_piece(&edges, group_size(&pieces->members, at), layout, stop,
                    local + pieces->members.start[at]);
    }
    LIST_FREE(edges);
    groups_free(&edges_of);
    free(piece);
    free(number);
}

static Bounds piece_bounds(const Pieces *pieces, int32_t piece, const Point *local) {
    Bounds bounds = bounds_empty();
    for (int32_t i = pieces->members.start[piece]; i < pieces->members.start[piece + 1]; i++)
        bounds_include(&bounds, local[i]);
    bounds.high = (Point){bounds.high.x + PIECE_GAP, bounds.high.y + PIECE_GAP};
    return bounds;
}

/* In rows, the largest piece first. */
static void pack_pieces(const Pieces *pieces, const Point *local, Point *places) {
    double area = 0, largest = 0, widest = 0, row_height = 0;
    for (int32_t piece = 0; piece < pieces->count; piece++) {
        const Bounds bounds = piece_bounds(pieces, piece, local);
        const Point size = bounds_size(bounds);
        area += size.x * size.y;
        largest = fmax(largest, size.x * size.y);
        widest = fmax(widest, size.x);
    }
    /* Small pieces go beneath one that dwarfs them. */
    const double row_width = largest > 0.7 * area ? widest : sqrt(area * PAGE_SHAPE);
    Point corner = {0, 0};
    for (int32_t piece = 0; piece < pieces->count; piece++) {
        const Bounds bounds = piece_bounds(pieces, piece, local);
        if (corner.x > 0 && corner.x + bounds_size(bounds).x / 4 > row_width) {
            corner = (Point){0, corner.y - row_height};
            row_height = 0;
        }
        for (int32_t i = pieces->members.start[piece]; i < pieces->members.start[piece + 1]; i++)
            places[pieces->members.item[i]] = (Point){corner.x + local[i].x - bounds.low.x,
                                                      corner.y + local[i].y - bounds.high.y};
        corner.x += bounds.high.x - bounds.low.x;
        row_height = fmax(row_height, bounds.high.y - bounds.low.y);
    }
}

Point *layout_network_as(const Network *network, Layout layout, const Stop *stop) {
    Point *places = CLONE(Point, network->points.items, network->node_count);
    layout.kind = layout_used(network, layout.kind);
    if (layout.kind == LAYOUT_COORDINATES && metric_is_geographic(network->metric))
        project_map(places, network->node_count, &network->edges);
    if (layout.kind == LAYOUT_COORDINATES)
        return places;
    Pieces pieces = pieces_after(&network->edges, NULL, network->node_count, NO_FAILURE);
    Point *local = NEW(Point, network->node_count);
    place_pieces(network, &pieces, layout, stop, local);
    pack_pieces(&pieces, local, places);
    free(local);
    pieces_free(&pieces);
    return places;
}

Point *layout_network(const Network *network, const Stop *stop) {
    return layout_network_as(network, USUAL_LAYOUT, stop);
}

Point *layout_tree(const Tree *tree) {
    return layout_tree_by(tree, NULL);
}
