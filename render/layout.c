#include "render/layout.h"

#include "graph/failure.h"
#include "render/projection.h"
#include "render/stress.h"

#include <math.h>

static const double PIECE_GAP = 1, PAGE_SHAPE = 1.5;

Bounds bounds_empty(void) {
    return (Bounds){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

void bounds_include(Bounds *bounds, Point point) {
    bounds->low = (Point){MIN(bounds->low.x, point.x), MIN(bounds->low.y, point.y)};
    bounds->high = (Point){MAX(bounds->high.x, point.x), MAX(bounds->high.y, point.y)};
}

/* `local` holds the pieces one after the other, each with its own numbers. */
static void place_pieces(const Network *network, const Pieces *pieces, const Stop *stop,
                         Point *local) {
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
        stress_layout(&edges, group_size(&pieces->members, at), stop,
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
    double area = 0, row_height = 0;
    for (int32_t piece = 0; piece < pieces->count; piece++) {
        const Bounds bounds = piece_bounds(pieces, piece, local);
        area += (bounds.high.x - bounds.low.x) * (bounds.high.y - bounds.low.y);
    }
    Point corner = {0, 0};
    for (int32_t piece = 0; piece < pieces->count; piece++) {
        const Bounds bounds = piece_bounds(pieces, piece, local);
        if (corner.x > sqrt(area * PAGE_SHAPE)) {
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

Point *layout_network(const Network *network, const Stop *stop) {
    Point *places = CLONE(Point, network->points.items, network->node_count);
    if (metric_is_geographic(network->metric))
        project_map(places, network->node_count);
    if (network->located)
        return places;
    Pieces pieces = pieces_after(&network->edges, NULL, network->node_count, NO_FAILURE);
    Point *local = NEW(Point, network->node_count);
    place_pieces(network, &pieces, stop, local);
    pack_pieces(&pieces, local, places);
    free(local);
    pieces_free(&pieces);
    return places;
}

static int32_t farthest_from(const Tree *tree, int32_t from) {
    int32_t farthest = from, most = 0;
    for (int32_t node = 0; node < tree->count; node++) {
        const int32_t distance = tree_distance(tree, from, node);
        farthest = distance > most ? node : farthest;
        most = MAX(most, distance);
    }
    return farthest;
}

static int32_t tree_centre(const Tree *tree) {
    const int32_t end = farthest_from(tree, 0);
    int32_t centre = farthest_from(tree, end);
    for (int32_t steps = tree_distance(tree, centre, end) / 2; steps > 0; steps--)
        centre = tree_toward(tree, centre, end);
    return centre;
}

Point *layout_tree(const Tree *tree) {
    const int32_t count = tree->count, centre = tree_centre(tree);
    int32_t *parent = NEW(int32_t, count), *number = NEW(int32_t, count);
    for (int32_t node = 0; node < count; node++)
        parent[node] = node == centre ? -1 : tree_toward(tree, node, centre);
    Tree centred = tree_new(parent, count, number);
    double *x = NEW(double, count), *rightmost = NEW(double, count);
    for (int32_t node = count - 1, leaves = 0; node >= 0; node--) {
        x[node] = centred.size[node] == 1 ? -leaves++ : (x[node + 1] + rightmost[node]) / 2;
        const int32_t above = centred.parent[node];
        if (above >= 0 && node + centred.size[node] == above + centred.size[above])
            rightmost[above] = x[node];
    }
    Point *places = NEW(Point, count);
    for (int32_t node = 0; node < count; node++)
        places[node] = (Point){x[number[node]], -centred.depth[number[node]]};
    free(rightmost);
    free(x);
    tree_free(&centred);
    free(number);
    free(parent);
    return places;
}
