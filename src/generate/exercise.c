/* The nodes stand on a grid with one diagonal in each cell. That graph is planar and has no weak
 * point, so with some of its links as edges, the others are candidates enough. */
#include "generate/exercise.h"

#include "base/random.h"
#include "base/union_find.h"
#include "graph/blocks.h"

enum { SPACING = 20, JITTER = 3, DEAREST = 9 };

static void add_nodes(Network *network, int32_t columns, int32_t rows, Random *random) {
    network->located = true;
    network->metric = METRIC_PLANAR;
    for (int32_t node = 0; node < columns * rows; node++) {
        const int32_t x = node % columns * SPACING + random_below(random, 2 * JITTER + 1);
        const int32_t y =
            (rows - node / columns) * SPACING * 3 / 4 + random_below(random, JITTER + 1);
        network_node(network, (const char[]){(char)('A' + node), '\0'});
        network->points.items[node] = (Point){x, y};
    }
}

static Links grid_links(int32_t columns, int32_t rows, Random *random) {
    Links links = {0};
    for (int32_t node = 0; node < columns * rows; node++) {
        const bool has_right = node % columns + 1 < columns, has_below = node / columns + 1 < rows;
        const int32_t turned = random_below(random, 2);
        if (has_right)
            PUSH(links, (Link){node, node + 1, 1, 1});
        if (has_below)
            PUSH(links, (Link){node, node + columns, 1, 1});
        if (has_right && has_below)
            PUSH(links, (Link){node + turned, node + columns + !turned, 1, 1});
    }
    return links;
}

/* A random spanning tree, and `cycles` edges more. */
static void deal(Network *network, const Links *links, int32_t cycles, Random *random) {
    UnionFind pieces = union_find_new(network->node_count);
    int32_t *order = order_new(links->count);
    bool *exists = NEW(bool, links->count);
    random_shuffle(random, order, links->count);
    for (int32_t i = 0; i < links->count; i++)
        exists[order[i]] =
            union_find_join(&pieces, links->items[order[i]].u, links->items[order[i]].v) ||
            cycles-- > 0;
    network->edges.count = network->candidates.count = 0;
    for (int32_t i = 0; i < links->count; i++) {
        Link link = links->items[i];
        link.cost = link.length = exists[i] ? 1 : 1 + random_below(random, DEAREST);
        Links *list = exists[i] ? &network->edges : &network->candidates;
        PUSH(*list, link);
    }
    free(exists);
    free(order);
    union_find_free(&pieces);
}

/* Neither too few weak points nor too many to list. */
static bool is_instructive(const Network *network) {
    Blocks blocks = blocks_find(&network->edges, network->node_count);
    const int32_t count = network->node_count;
    const bool instructive = MIN(blocks.cut_count, blocks.bridge_count) >= MAX(2, count / 4) &&
                             MAX(blocks.cut_count, blocks.bridge_count) <= count / 2 &&
                             blocks.block_count - blocks.bridge_count > count / 12;
    blocks_free(&blocks);
    return instructive;
}

Network exercise_network(int32_t level, int64_t seed) {
    Random random = {scramble((uint64_t)seed * EXERCISE_LEVELS + (uint64_t)level)};
    const int32_t columns = level + 3, rows = level + 1;
    Network network = {0};
    add_nodes(&network, columns, rows, &random);
    do {
        Links links = grid_links(columns, rows, &random);
        deal(&network, &links, 2 * level - 1, &random);
        LIST_FREE(links);
    } while (!is_instructive(&network));
    return network;
}
