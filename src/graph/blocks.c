#include "graph/blocks.h"

typedef struct {
    Groups ends;
    int32_t *far;      /* see links_far_ends */
    int32_t *next_end; /* where the scan of a node's edges goes on */
    int32_t *number;   /* of discovery; -1 before */
    int32_t *low;      /* the least number that its subtree reaches by one back edge */
    int32_t discovered;
    Moves *moves; /* NULL unless it is observed */
} DepthFirst;

static void log_move(DepthFirst *search, MoveKind kind, int32_t node, int32_t other, int32_t edge) {
    if (search->moves)
        PUSH(*search->moves, (Move){kind, node, other, edge, search->low[node]});
}

static void discover(DepthFirst *search, Blocks *blocks, int32_t node) {
    search->number[node] = search->low[node] = search->discovered;
    blocks->order[search->discovered++] = node;
    /* On a large graph, the waits for the neighbours then overlap. */
    for (int32_t at = search->ends.start[node]; at < search->ends.start[node + 1]; at++) {
        __builtin_prefetch(&search->number[search->far[at]]);
        __builtin_prefetch(&search->ends.start[search->far[at]]);
    }
    blocks->size[node] = 1;
    blocks->piece[node] = blocks->piece_count;
    log_move(search, MOVE_DISCOVER, node, blocks->parent[node], blocks->parent_edge[node]);
}

/* The parent pointers are the stack. */
static void search_piece(DepthFirst *search, Blocks *blocks, int32_t root) {
    discover(search, blocks, root);
    for (int32_t node = root; node >= 0;) {
        if (search->next_end[node] == search->ends.start[node + 1]) {
            const int32_t parent = blocks->parent[node];
            if (parent >= 0) {
                search->low[parent] = MIN(search->low[parent], search->low[node]);
                blocks->size[parent] += blocks->size[node];
                log_move(search, MOVE_RETURN, parent, node, blocks->parent_edge[node]);
            }
            node = parent;
            continue;
        }
        const int32_t at = search->next_end[node]++;
        const int32_t end = search->ends.item[at], other = search->far[at];
        if (search->number[other] < 0) {
            blocks->parent[other] = node;
            blocks->parent_edge[other] = end / 2;
            discover(search, blocks, other);
            node = other;
        } else if (end / 2 != blocks->parent_edge[node] &&
                   search->number[other] < search->number[node]) {
            search->low[node] = MIN(search->low[node], search->number[other]);
            log_move(search, MOVE_BACK_EDGE, node, other, end / 2);
        }
    }
    blocks->piece_count++;
}

/* A subtree that cannot get above its parent starts a block; if not even to it, on a bridge. */
static void label_blocks(const DepthFirst *search, Blocks *blocks) {
    for (int32_t i = 0; i < blocks->node_count; i++) {
        const int32_t node = blocks->order[i], parent = blocks->parent[node];
        if (parent < 0)
            continue;
        blocks->sides[node] = 1;
        if (search->low[node] < search->number[parent]) {
            blocks->block[node] = blocks->block[parent];
            continue;
        }
        blocks->block[node] = blocks->block_count;
        blocks->head[blocks->block_count++] = parent;
        if (blocks->block[parent] < 0)
            blocks->block[parent] = blocks->block[node];
        blocks->cut_count += ++blocks->sides[parent] == 2;
        blocks->hangs[node] = search->low[node] > search->number[parent];
        blocks->bridge_count += blocks->hangs[node];
    }
}

static void measure_damage(Blocks *blocks) {
    int32_t *below = NEW(int32_t, blocks->node_count), *largest = NEW(int32_t, blocks->node_count);
    for (int32_t node = 0; node < blocks->node_count; node++) {
        const int32_t parent = blocks->parent[node];
        if (parent < 0 || blocks->head[blocks->block[node]] != parent)
            continue;
        below[parent] += blocks->size[node];
        largest[parent] = MAX(largest[parent], blocks->size[node]);
    }
    for (int32_t i = 0, others = 0; i < blocks->node_count; i++) {
        const int32_t node = blocks->order[i];
        if (blocks->parent[node] < 0)
            others = blocks->size[node] - 1;
        blocks->cut_off[node] = others - MAX(largest[node], others - below[node]);
    }
    free(below);
    free(largest);
}

Blocks blocks_find(const Links *edges, int32_t node_count) {
    return blocks_observe(edges, node_count, 0, NULL);
}

Blocks blocks_observe(const Links *edges, int32_t node_count, int32_t root, Moves *moves) {
    const int32_t n = node_count;
    Blocks blocks = {.node_count = n,
                     .order = NEW(int32_t, n),
                     .parent = ints_filled(n, -1),
                     .parent_edge = ints_filled(n, -1),
                     .size = NEW(int32_t, n),
                     .piece = NEW(int32_t, n),
                     .block = ints_filled(n, -1),
                     .sides = NEW(int32_t, n),
                     .cut_off = NEW(int32_t, n),
                     .hangs = NEW(bool, n),
                     .head = NEW(int32_t, n)};
    DepthFirst search = {.ends = links_by_node(edges, n),
                         .number = ints_filled(n, -1),
                         .low = NEW(int32_t, n),
                         .moves = moves};
    search.far = links_far_ends(edges, &search.ends);
    search.next_end = CLONE(int32_t, search.ends.start, n);
    for (int32_t i = 0; i < n; i++)
        if (search.number[(root + i) % n] < 0)
            search_piece(&search, &blocks, (root + i) % n);
    label_blocks(&search, &blocks);
    groups_free(&search.ends);
    free(search.far);
    free(search.next_end);
    free(search.number);
    free(search.low);
    measure_damage(&blocks);
    return blocks;
}

void blocks_free(Blocks *blocks) {
    free(blocks->order);
    free(blocks->parent);
    free(blocks->parent_edge);
    free(blocks->size);
    free(blocks->piece);
    free(blocks->block);
    free(blocks->sides);
    free(blocks->cut_off);
    free(blocks->hangs);
    free(blocks->head);
    *blocks = (Blocks){0};
}

/* One end is an ancestor of the other; the lower end has the smaller subtree. */
int32_t block_of_link(const Blocks *blocks, const Link *link) {
    return blocks->block[blocks->size[link->u] < blocks->size[link->v] ? link->u : link->v];
}

Groups block_members(const Blocks *blocks) {
    const int32_t n = blocks->node_count;
    int32_t *block = NEW(int32_t, n + blocks->block_count);
    for (int32_t node = 0; node < n; node++)
        block[node] = blocks->parent[node] < 0 ? -1 : blocks->block[node];
    for (int32_t b = 0; b < blocks->block_count; b++)
        block[n + b] = b;
    Groups members = groups_new(block, n + blocks->block_count, blocks->block_count);
    for (int32_t b = 0; b < blocks->block_count; b++) {
        int32_t at = members.start[b + 1] - 1;
        for (; at > members.start[b] && members.item[at - 1] > blocks->head[b]; at--)
            members.item[at] = members.item[at - 1];
        members.item[at] = blocks->head[b];
    }
    free(block);
    return members;
}

Groups bridgeless_members(const Blocks *blocks) {
    int32_t *part = NEW(int32_t, blocks->node_count), count = 0;
    for (int32_t i = 0; i < blocks->node_count; i++) {
        const int32_t node = blocks->order[i], parent = blocks->parent[node];
        part[node] = parent < 0 || blocks->hangs[node] ? count++ : part[parent];
    }
    const Groups members = groups_new(part, blocks->node_count, count);
    free(part);
    return members;
}

static WeakPoints ranked(WeakPoints points) {
    double *key = NEW(double, points.count);
    for (int32_t i = 0; i < points.count; i++)
        key[i] = points.items[i].id;
    int32_t *order = order_of(key, points.count);
    for (int32_t i = 0; i < points.count; i++)
        key[i] = -points.items[i].cut_off;
    order_by(order, points.count, key);
    WeakPoints sorted = {0};
    for (int32_t i = 0; i < points.count; i++)
        PUSH(sorted, points.items[order[i]]);
    free(order);
    free(key);
    LIST_FREE(points);
    return sorted;
}

WeakPoints ranked_cut_points(const Blocks *blocks) {
    WeakPoints points = {0};
    for (int32_t node = 0; node < blocks->node_count; node++)
        if (is_cut_point(blocks, node))
            PUSH(points, (WeakPoint){node, blocks->cut_off[node]});
    return ranked(points);
}

WeakPoints ranked_bridges(const Blocks *blocks) {
    WeakPoints points = {0};
    for (int32_t i = 0, whole = 0; i < blocks->node_count; i++) {
        const int32_t node = blocks->order[i], below = blocks->size[node];
        if (blocks->parent[node] < 0)
            whole = below;
        if (blocks->hangs[node])
            PUSH(points, (WeakPoint){blocks->parent_edge[node], MIN(below, whole - below)});
    }
    return ranked(points);
}
