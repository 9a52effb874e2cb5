#include "augment/cover_tree.h"

#include "graph/blocks.h"

/* The tree in the order in which it was found. */
typedef struct {
    Ints parent;
    Links weak;
    int32_t first_cut; /* nodes from here on are cut-nodes */
} Sketch;

static int32_t add_node(Sketch *sketch, int32_t parent, Link weak) {
    PUSH(sketch->parent, parent);
    PUSH(sketch->weak, weak);
    return sketch->parent.count - 1;
}

static Link at_node(int32_t node) {
    return (Link){node, node, 0, 0};
}

static void sketch_bridges(const Blocks *blocks, const Links *graph, Sketch *sketch,
                           CoverTree *cover) {
    add_node(sketch, -1, at_node(-1));
    for (int32_t i = 1; i < blocks->node_count; i++) {
        const int32_t node = blocks->order[i], above = cover->home[blocks->parent[node]];
        cover->home[node] = blocks->hangs[node]
                                ? add_node(sketch, above, graph->items[blocks->parent_edge[node]])
                                : above;
    }
    sketch->first_cut = sketch->parent.count;
}

static void sketch_blocks(const Blocks *blocks, TreeShape shape, Sketch *sketch, CoverTree *cover) {
    for (int32_t block = 0; block < blocks->block_count; block++)
        add_node(sketch, -1, at_node(blocks->head[block]));
    sketch->first_cut = blocks->block_count;
    for (int32_t node = 0; node < blocks->node_count; node++) {
        cover->on_edge[node] = shape == TREE_COMPACT && blocks->sides[node] == 2;
        cover->home[node] = is_cut_point(blocks, node) && !cover->on_edge[node]
                                ? add_node(sketch, blocks->block[node], at_node(node))
                                : blocks->block[node];
    }
    for (int32_t block = 0; block < blocks->block_count; block++) {
        const int32_t head = blocks->head[block];
        if (blocks->block[head] == block)
            continue;
        sketch->parent.items[block] = cover->home[head];
        if (cover->on_edge[head])
            cover->home[head] = block;
    }
}

CoverTree cover_tree_new(const Links *graph, int32_t node_count, Problem problem, TreeShape shape) {
    Blocks blocks = blocks_find(graph, node_count);
    CoverTree cover = {.home = NEW(int32_t, node_count), .on_edge = NEW(bool, node_count)};
    Sketch sketch = {0};
    if (problem == PROBLEM_EDGE || blocks.block_count == 0)
        sketch_bridges(&blocks, graph, &sketch, &cover);
    else
        sketch_blocks(&blocks, shape, &sketch, &cover);
    blocks_free(&blocks);

    const int32_t count = sketch.parent.count;
    int32_t *number = NEW(int32_t, count);
    cover.tree = tree_new(sketch.parent.items, count, number);
    cover.is_cut = NEW(bool, count);
    cover.weak = NEW(Link, count);
    for (int32_t old = 0; old < count; old++) {
        cover.is_cut[number[old]] = old >= sketch.first_cut;
        cover.weak[number[old]] = sketch.weak.items[old];
    }
    for (int32_t node = 0; node < node_count; node++)
        cover.home[node] = number[cover.home[node]];
    free(number);
    LIST_FREE(sketch.parent);
    LIST_FREE(sketch.weak);
    return cover;
}

void cover_tree_free(CoverTree *cover) {
    tree_free(&cover->tree);
    free(cover->is_cut);
    free(cover->weak);
    free(cover->home);
    free(cover->on_edge);
    *cover = (CoverTree){0};
}

Span *spans_of(const CoverTree *cover, const Links *links) {
    Span *spans = NEW(Span, links->count);
    for (int32_t i = 0; i < links->count; i++)
        spans[i] = span_of(cover, links->items[i].u, links->items[i].v);
    return spans;
}

int32_t *inner_nodes(const CoverTree *cover, int32_t node_count) {
    const Link bridge = cover->weak[cover->tree.count > 1];
    int32_t *chosen = ints_filled(cover->tree.count, -1);
    for (int32_t node = 0; node < node_count; node++) {
        int32_t *known = &chosen[cover->home[node]];
        if (cover->on_edge[node])
            continue;
        if (*known < 0 || *known == bridge.u || *known == bridge.v)
            *known = node;
    }
    return chosen;
}

void tree_sides(const Tree *tree, int32_t node, Ints *sides) {
    if (node > 0)
        PUSH(*sides, node);
    for (int32_t child = node + 1; child < node + tree->size[node]; child += tree->size[child])
        PUSH(*sides, child);
}
