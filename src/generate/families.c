/* The papers' random instances: a graph without a cut-point, and a spanning tree of it. */
#include "augment/cover_tree.h"
#include "generate/builders.h"
#include "graph/spanning.h"

#include <math.h>

static const double SQUARE_SIDE = 1000;

/* Each node hangs from a random earlier one, which makes half of them leaves, as in the papers.
 * Once there are `most_leaves`, it lengthens the last branch instead. */
static void grow_tree(Network *network, int32_t most_leaves, Random *random) {
    int32_t *degree = NEW(int32_t, network->node_count), leaves = 2;
    for (int32_t node = 1; node < network->node_count; node++) {
        int32_t parent = random_below(random, node);
        if (degree[parent] > 1 && leaves == most_leaves)
            parent = node - 1;
        leaves += degree[parent] > 1;
        degree[parent]++;
        degree[node]++;
        PUSH(network->edges, (Link){parent, node, 1, 1});
    }
    free(degree);
}

static void fill_with_pairs(Network *network, int32_t count, Random *random) {
    KeyMap taken = {0};
    links_count_pairs(&network->edges, &taken);
    links_count_pairs(&network->candidates, &taken);
    while (network->candidates.count < count) {
        const int32_t u = random_below(random, network->node_count);
        const int32_t v = random_below(random, network->node_count);
        if (u != v && !(*key_map_at(&taken, pair_key(u, v)))++)
            PUSH(network->candidates, (Link){MIN(u, v), MAX(u, v), 1, 1});
    }
    key_map_free(&taken);
}

/* A node from each leaf block of the edges and candidates together; none without a cut-point. */
static Ints leaf_nodes(const Network *network) {
    Links graph = links_concat(&network->edges, &network->candidates);
    CoverTree cover = cover_tree_new(&graph, network->node_count, PROBLEM_VERTEX, TREE_FULL);
    bool *seen = NEW(bool, cover.tree.count);
    Ints nodes = {0};
    for (int32_t node = 0; node < network->node_count; node++) {
        if (tree_is_leaf(&cover.tree, cover.home[node]) && !seen[cover.home[node]])
            PUSH(nodes, node);
        seen[cover.home[node]] = true;
    }
    free(seen);
    cover_tree_free(&cover);
    LIST_FREE(graph);
    return nodes;
}

/* A chain through the leaf blocks leaves no cut-point. The last random links make room for it; at
 * worst all do, and the tree has no more leaves than `count` links can chain. */
static void chain_leaves(Network *network, int32_t count, Random *random) {
    Ints leaves = leaf_nodes(network);
    while (network->candidates.count + leaves.count - 1 > count) {
        network->candidates.count = count - (leaves.count - 1);
        LIST_FREE(leaves);
        leaves = leaf_nodes(network);
    }
    random_shuffle(random, leaves.items, leaves.count);
    for (int32_t i = 1; i < leaves.count; i++) {
        const int32_t u = leaves.items[i - 1], v = leaves.items[i];
        PUSH(network->candidates, (Link){MIN(u, v), MAX(u, v), 1, 1});
    }
    LIST_FREE(leaves);
}

static void draw_graph(Network *network, int32_t candidates, Random *random) {
    grow_tree(network, candidates + 1, random);
    fill_with_pairs(network, candidates, random);
    chain_leaves(network, candidates, random);
    fill_with_pairs(network, candidates, random);
}

/* In tenths, so that 0.3 is the double that a file would give. */
static double draw_from(CostRange range, Random *random) {
    const double least = round(10 * range.least), step = round(10 * range.step);
    const double steps = floor((round(10 * range.most) - least) / step) + 1;
    return (least + step * floor(random_unit(random) * steps)) / 10;
}

void build_random(const Recipe *recipe, Random *random, Network *network) {
    draw_graph(network, recipe->candidates, random);
    for (int32_t i = 0; i < network->candidates.count; i++)
        network->candidates.items[i].cost = network->candidates.items[i].length =
            draw_from(recipe->costs, random);
}

static void span_all_pairs(Network *network, UnionFind *pieces) {
    Spatial spatial = spatial_new(network);
    join_by_pairs(pieces, &spatial, &(KeyMap){0}, &network->edges);
    network->all_pairs = true;
    spatial_free(&spatial);
}

static void span_random_pairs(Network *network, int32_t candidates, UnionFind *pieces,
                              Random *random) {
    draw_graph(network, candidates, random);
    LIST_APPEND(network->candidates, network->edges.items, network->edges.count);
    network->edges.count = 0;
    for (int32_t i = 0; i < network->candidates.count; i++) {
        Link *link = &network->candidates.items[i];
        *link = network_pair(network, link->u, link->v);
    }
    join_by_listed(pieces, &network->candidates, &network->edges);
}

void build_euclidean(const Recipe *recipe, Random *random, Network *network) {
    const CostRange side = {0, SQUARE_SIDE, 0.1};
    network->located = network->spanned = true;
    network->metric = METRIC_PLANAR;
    for (int32_t node = 0; node < network->node_count; node++) {
        network->points.items[node].x = draw_from(side, random);
        network->points.items[node].y = draw_from(side, random);
    }
    UnionFind pieces = union_find_new(network->node_count);
    if (recipe->candidates)
        span_random_pairs(network, recipe->candidates, &pieces, random);
    else
        span_all_pairs(network, &pieces);
    union_find_free(&pieces);
}
