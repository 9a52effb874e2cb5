/* Shapes for teaching. The seed shakes the points a little, so that few costs tie. */
#include "generate/builders.h"
#include "graph/spanning.h"

#include <math.h>

/* Shapes are laid out with neighbours about 1 apart. */
static const double SCALE = 100, SHAKE = 0.24;

static void place(Network *network, int32_t node, Point point, Random *random) {
    network->located = network->all_pairs = true;
    network->metric = METRIC_PLANAR;
    network->points.items[node].x = round(SCALE * (point.x + SHAKE * (random_unit(random) - 0.5)));
    network->points.items[node].y = round(SCALE * (point.y + SHAKE * (random_unit(random) - 0.5)));
}

static void join(Network *network, int32_t u, int32_t v) {
    PUSH(network->edges, network_pair(network, u, v));
}

static Point around(Point centre, double radius, double turns) {
    return (Point){centre.x + radius * cos(2 * M_PI * turns),
                   centre.y + radius * sin(2 * M_PI * turns)};
}

static int32_t square_width(int32_t nodes) {
    return (int32_t)ceil(sqrt(nodes));
}

void build_path(const Recipe *recipe, Random *random, Network *network) {
    const int32_t width = square_width(recipe->nodes);
    for (int32_t node = 0; node < recipe->nodes; node++) {
        const int32_t row = node / width, column = node % width;
        place(network, node, (Point){row % 2 ? width - 1 - column : column, row}, random);
        if (node > 0)
            join(network, node - 1, node);
    }
}

void build_star(const Recipe *recipe, Random *random, Network *network) {
    const double leaves = recipe->nodes - 1, radius = fmax(1, leaves / (2 * M_PI));
    place(network, 0, (Point){0, 0}, random);
    for (int32_t node = 1; node < recipe->nodes; node++) {
        place(network, node, around((Point){0, 0}, radius, node / leaves), random);
        join(network, 0, node);
    }
}

void build_caterpillar(const Recipe *recipe, Random *random, Network *network) {
    static const double heights[] = {0, 1, -1};
    for (int32_t node = 0; node < recipe->nodes; node++) {
        const int32_t segment = node / 3, leg = node % 3;
        place(network, node, (Point){segment, heights[leg]}, random);
        if (node > 0)
            join(network, leg ? node - leg : node - 3, node);
    }
}

/* The shaking decides which of the grid's links are in its minimum spanning tree. */
void build_grid(const Recipe *recipe, Random *random, Network *network) {
    const int32_t width = square_width(recipe->nodes);
    Links grid = {0};
    for (int32_t node = 0; node < recipe->nodes; node++) {
        const int32_t row = node / width, column = node % width;
        place(network, node, (Point){column, row}, random);
        if (column > 0)
            PUSH(grid, network_pair(network, node - 1, node));
        if (row > 0)
            PUSH(grid, network_pair(network, node - width, node));
    }
    UnionFind pieces = union_find_new(recipe->nodes);
    join_by_listed(&pieces, &grid, &network->edges);
    union_find_free(&pieces);
    LIST_FREE(grid);
}

/* A cycle of the nodes, facing the ring's centre. The anchor is on the
 * cycle, or holds it by a bridge. */
static void hang_block(Network *network, int32_t anchor, double turns, Between nodes,
                       Random *random) {
    const bool bridged = anchor % 2;
    const double corners = nodes.most - nodes.least + 1 + !bridged;
    const Point at = network->points.items[anchor];
    const Point centre = around((Point){at.x / SCALE, at.y / SCALE}, bridged ? 1.7 : 0.7, turns);
    for (int32_t node = nodes.least; node <= nodes.most; node++) {
        const double corner = node - nodes.least + !bridged;
        place(network, node, around(centre, 0.7, turns + 0.5 + corner / corners), random);
        join(network, node == nodes.least ? anchor : node - 1, node);
    }
    join(network, bridged ? nodes.least : anchor, nodes.most);
}

void build_ring(const Recipe *recipe, Random *random, Network *network) {
    const int32_t blocks = recipe->nodes / 4, spare = recipe->nodes % 4;
    const double radius = fmax(1, blocks / 4.0);
    for (int32_t node = 0; node < blocks; node++)
        place(network, node, around((Point){0, 0}, radius, (double)node / blocks), random);
    for (int32_t anchor = 0, first = blocks; anchor < blocks; anchor++) {
        const int32_t size = anchor < spare ? 4 : 3;
        join(network, anchor, (anchor + 1) % blocks);
        hang_block(network, anchor, (double)anchor / blocks, (Between){first, first + size - 1},
                   random);
        first += size;
    }
}
