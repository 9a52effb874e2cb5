#include "augment/pieces.h"

#include "graph/blocks.h"
#include "graph/spanning.h"

#include <math.h>

static Links joins_of(const Instance *instance) {
    return (Links){instance->given.items + instance->forced_count, instance_join_count(instance),
                   0};
}

/* By node: its leaf of its piece's tree, or its piece's only block; -1 if it is in neither. */
static int32_t *label_leaves(const Blocks *blocks, Problem problem) {
    const int32_t count = blocks->node_count;
    int32_t *leaf = NEW(int32_t, count), *ways = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++) {
        const int32_t node = blocks->order[i], parent = blocks->parent[node];
        if (problem == PROBLEM_EDGE) {
            leaf[node] = parent < 0 || blocks->hangs[node] ? node : leaf[parent];
            ways[leaf[node]] += blocks->hangs[node];
            ways[leaf[MAX(parent, 0)]] += blocks->hangs[node];
            continue;
        }
        leaf[node] = is_cut_point(blocks, node) ? -1 : MAX(blocks->block[node], 0);
        if (is_cut_point(blocks, node))
            ways[blocks->block[node]]++;
    }
    for (int32_t block = 0; problem == PROBLEM_VERTEX && block < blocks->block_count; block++)
        ways[block] += blocks->block[blocks->head[block]] != block;
    for (int32_t node = 0; node < count; node++)
        leaf[node] =
            leaf[node] >= 0 && (ways[leaf[node]] <= 1 || !blocks->sides[node]) ? leaf[node] : -1;
    free(ways);
    return leaf;
}

/* Where all joins cost the same, a chain from leaf to leaf is part of an optimum (Eswaran and
 * Tarjan). It enters and leaves each piece at different leaves, or failing that different nodes. */
static void join_at_leaves(Instance *instance, UnionFind *pieces) {
    Blocks blocks = blocks_find(&instance->graph, instance->network->node_count);
    int32_t *leaf = label_leaves(&blocks, instance->problem);
    int32_t *in = ints_filled(blocks.piece_count, -1), *out = NEW(int32_t, blocks.piece_count);
    for (int32_t node = 0; node < blocks.node_count; node++) {
        const int32_t piece = blocks.piece[node];
        if (leaf[node] >= 0 && in[piece] < 0)
            in[piece] = out[piece] = node;
        else if (leaf[node] >= 0 && leaf[out[piece]] == leaf[in[piece]])
            out[piece] = node;
    }
    for (int32_t piece = 1; piece < blocks.piece_count; piece++) {
        PUSH(instance->given, network_pair(instance->network, out[piece - 1], in[piece]));
        union_find_join(pieces, out[piece - 1], in[piece]);
    }
    free(out);
    free(in);
    free(leaf);
    blocks_free(&blocks);
}

void join_pieces(Instance *instance, UnionFind *pieces) {
    if (!instance->network->all_pairs) {
        join_by_listed(pieces, &instance->candidates, &instance->given);
        return;
    }
    if (joins_are_optimal(instance)) {
        join_at_leaves(instance, pieces);
    } else {
        Spatial spatial = spatial_new(instance->network);
        join_by_pairs(pieces, &spatial, &instance->barred, &instance->given);
        spatial_free(&spatial);
    }
    const Links joins = joins_of(instance);
    links_count_pairs(&joins, &instance->barred);
}

typedef struct {
    int32_t *piece, count;
    double (*cheapest)[2]; /* by piece: the costs of its two cheapest ways out */
} Exits;

static void note_cost(double cheapest[2], double cost) {
    cheapest[1] = fmin(cheapest[1], fmax(cheapest[0], cost));
    cheapest[0] = fmin(cheapest[0], cost);
}

static void note_exits(Exits *exits, const Links *links) {
    for (int32_t i = 0; i < links->count; i++) {
        const int32_t from = exits->piece[links->items[i].u], to = exits->piece[links->items[i].v];
        if (from == to)
            continue;
        note_cost(exits->cheapest[from], links->items[i].cost);
        note_cost(exits->cheapest[to], links->items[i].cost);
    }
}

/* Each piece's cheapest exit is among the joins, so one more pair for each is enough. */
static void note_further_pairs(Exits *exits, const Instance *instance) {
    Spatial spatial = spatial_new(instance->network);
    Link *next = cheapest_exits(&spatial, exits->piece, exits->count, &instance->barred);
    for (int32_t piece = 0; piece < exits->count; piece++)
        note_cost(exits->cheapest[piece], next[piece].cost);
    free(next);
    spatial_free(&spatial);
}

/* Every piece needs two links out, and a link serves two pieces. */
static double two_exits_bound(const Instance *instance) {
    const int32_t node_count = instance->network->node_count;
    const Links joins = joins_of(instance);
    const Links before = {instance->graph.items, instance->real_count - joins.count, 0};
    UnionFind pieces = pieces_of(&before, node_count);
    Exits exits = {NEW(int32_t, node_count), pieces.sets,
                   memory_new((size_t)pieces.sets, sizeof(double[2]))};
    union_find_label(&pieces, node_count, exits.piece);
    for (int32_t piece = 0; piece < exits.count; piece++)
        exits.cheapest[piece][0] = exits.cheapest[piece][1] = INFINITY;
    note_exits(&exits, &joins);
    note_exits(&exits, &instance->candidates);
    if (instance->network->all_pairs)
        note_further_pairs(&exits, instance);
    long double sum = 0;
    for (int32_t piece = 0; piece < exits.count; piece++)
        sum += (long double)exits.cheapest[piece][0] + exits.cheapest[piece][1];
    free(exits.cheapest);
    free(exits.piece);
    union_find_free(&pieces);
    return (double)(sum / 2);
}

double pieces_bound(const Instance *instance) {
    const Links joins = joins_of(instance);
    const bool needs_two = joins.count && !joins_are_optimal(instance) &&
                           instance_is_solvable(instance) && instance->network->node_count > 2;
    return fmax(links_cost(&joins), needs_two ? two_exits_bound(instance) : 0);
}

/* Grows whenever a link that mattered is taken away. */
static int64_t weakness(const Instance *instance, const Links *graph) {
    Blocks blocks = blocks_find(graph, instance->network->node_count);
    const int32_t weak =
        instance->problem == PROBLEM_EDGE ? blocks.bridge_count : blocks.block_count;
    const int64_t measure = (int64_t)blocks.piece_count << 32 | weak;
    blocks_free(&blocks);
    return measure;
}

/* Each trial is a search of the whole graph; this many steps of them take about two seconds. */
static const int64_t PRUNING_BUDGET = 100000000;

static bool may_prune(int64_t spent, const Stop *stop) {
    return spent < (stop_due(stop) ? PRUNING_BUDGET / 50 : PRUNING_BUDGET);
}

void prune_joins(const Instance *instance, const Stop *stop, Links *links) {
    if (!instance_join_count(instance))
        return;
    Links graph = links_concat(&instance->network->edges, links);
    const int32_t offset = instance->network->edges.count;
    int32_t *degree = NEW(int32_t, instance->network->node_count);
    for (int32_t end = 0; end < 2 * graph.count; end++)
        degree[link_far_end(&graph, end)]++;
    const int64_t before = weakness(instance, &graph);
    int64_t spent = 0;
    for (int32_t at = offset + instance->given.count - 1;
         at >= offset + instance->forced_count && may_prune(spent, stop); at--) {
        const Link join = graph.items[at];
        if (degree[join.u] < 3 || degree[join.v] < 3)
            continue;
        spent += graph.count + instance->network->node_count;
        graph.items[at] = POP(graph);
        if (weakness(instance, &graph) > before) {
            PUSH(graph, join);
            continue;
        }
        degree[join.u]--;
        degree[join.v]--;
    }
    links->count = 0;
    LIST_APPEND(*links, graph.items + offset, graph.count - offset);
    free(degree);
    LIST_FREE(graph);
}
