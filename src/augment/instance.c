#include "augment/instance.h"

#include "augment/pieces.h"
#include "graph/blocks.h"
#include "graph/nearest.h"
#include "graph/spanning.h"

static void offer_candidates(Instance *instance) {
    const Network *network = instance->network;
    links_count_pairs(&network->forbidden, &instance->barred);
    if (network->all_pairs) {
        links_count_pairs(&instance->graph, &instance->barred);
        return;
    }
    bool *forced = network_forced_candidates(network);
    for (int32_t i = 0; i < network->candidates.count; i++) {
        const Link link = network->candidates.items[i];
        if (!forced[i] && !key_map_get(&instance->barred, pair_key(link.u, link.v)))
            PUSH(instance->candidates, link);
    }
    free(forced);
}

static void imagine(Instance *instance, int32_t u, int32_t v) {
    PUSH(instance->graph, (Link){u, v, 0, 0});
}

static void connect(Instance *instance) {
    const int32_t node_count = instance->network->node_count;
    UnionFind pieces = pieces_of(&instance->graph, node_count);
    if (pieces.sets > 1)
        join_pieces(instance, &pieces);
    LIST_APPEND(instance->graph, instance->given.items + instance->forced_count,
                instance_join_count(instance));
    instance->real_count = instance->graph.count;
    for (int32_t node = 1; node < node_count && pieces.sets > 1; node++)
        if (union_find_join(&pieces, 0, node)) {
            PUSH(instance->strays, node);
            imagine(instance, 0, node);
        }
    union_find_free(&pieces);
}

/* Two nodes that may be linked to all others make any network of three or more safe. */
static bool all_pairs_suffice(const Network *network) {
    bool *restricted = NEW(bool, network->node_count);
    for (int32_t i = 0; i < network->forbidden.count; i++)
        restricted[network->forbidden.items[i].u] = restricted[network->forbidden.items[i].v] =
            true;
    int32_t free_count = 0;
    for (int32_t node = 0; node < network->node_count; node++)
        free_count += !restricted[node];
    free(restricted);
    return network->node_count >= 3 && free_count >= 2;
}

static void excuse_bridges(Instance *instance, const Blocks *at_best) {
    for (int32_t node = 0; node < at_best->node_count; node++) {
        if (!at_best->hangs[node])
            continue;
        const Link bridge = instance->graph.items[at_best->parent_edge[node]];
        if (at_best->parent_edge[node] < instance->real_count)
            PUSH(instance->hopeless, bridge);
        imagine(instance, bridge.u, bridge.v);
    }
}

/* A link between two neighbours of a cut-point passes no other node. One such link from each
 * block that stays apart to the first leaves exactly the work that candidates can do. */
static void excuse_cut_points(Instance *instance, const Blocks *at_best) {
    Groups ends = links_by_node(&instance->graph, at_best->node_count);
    int32_t *seen_from = ints_filled(at_best->block_count, -1);
    for (int32_t node = 0; node < at_best->node_count; node++) {
        int32_t first = -1, real_sides = 0;
        for (int32_t i = ends.start[node]; is_cut_point(at_best, node) && i < ends.start[node + 1];
             i++) {
            const int32_t end = ends.item[i], neighbour = link_far_end(&instance->graph, end);
            const int32_t block = block_of_link(at_best, &instance->graph.items[end / 2]);
            if (seen_from[block] == node)
                continue;
            seen_from[block] = node;
            real_sides += end / 2 < instance->real_count;
            if (first < 0)
                first = neighbour;
            else
                imagine(instance, first, neighbour);
        }
        if (real_sides > 1)
            PUSH(instance->hopeless, (Link){node, node, 0, 0});
    }
    free(seen_from);
    groups_free(&ends);
}

static void excuse_hopeless(Instance *instance) {
    const Network *network = instance->network;
    if (network->all_pairs && all_pairs_suffice(network))
        return;
    Links everything = links_concat(&instance->graph, &instance->candidates);
    if (network->all_pairs)
        all_links(network, &instance->barred, &everything);
    Blocks at_best = blocks_find(&everything, network->node_count);
    if (instance->problem == PROBLEM_EDGE)
        excuse_bridges(instance, &at_best);
    else
        excuse_cut_points(instance, &at_best);
    blocks_free(&at_best);
    LIST_FREE(everything);
}

Instance instance_new(const Network *network, Problem problem) {
    Instance instance = {.network = network,
                         .problem = problem,
                         .forced_count = network->forced.count,
                         .graph = links_concat(&network->edges, &network->forced)};
    LIST_ASSIGN(instance.given, network->forced);
    offer_candidates(&instance);
    connect(&instance);
    excuse_hopeless(&instance);
    return instance;
}

void instance_free(Instance *instance) {
    LIST_FREE(instance->given);
    LIST_FREE(instance->hopeless);
    LIST_FREE(instance->strays);
    LIST_FREE(instance->graph);
    LIST_FREE(instance->candidates);
    key_map_free(&instance->barred);
}

CoverTree instance_tree(const Instance *instance, const Links *added, TreeShape shape) {
    const int32_t node_count = instance->network->node_count;
    if (!added || !added->count)
        return cover_tree_new(&instance->graph, node_count, instance->problem, shape);
    Links graph = links_concat(&instance->graph, added);
    const CoverTree cover = cover_tree_new(&graph, node_count, instance->problem, shape);
    LIST_FREE(graph);
    return cover;
}
