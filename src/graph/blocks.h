/* Cut-points, bridges and blocks by one depth-first search (Hopcroft and Tarjan), in linear time.
 *
 * A block is a maximal set of edges that no single node separates; a bridge is a block of one
 * edge. Parallel edges form a cycle, so neither is a bridge. A node without edges is a piece of
 * its own and lies in no block. */
#pragma once

#include "graph/link.h"

typedef struct {
    int32_t node_count, piece_count, block_count, cut_count, bridge_count;

    /* By node. */
    int32_t *order;       /* the nodes as discovered: parents come first */
    int32_t *parent;      /* in the search forest; -1 at a root */
    int32_t *parent_edge; /* -1 at a root */
    int32_t *size;        /* of its subtree */
    int32_t *piece;
    int32_t *block;   /* of its parent edge; at a root, of its first edge or -1 */
    int32_t *sides;   /* the number of blocks it lies in */
    int32_t *cut_off; /* nodes that its failure parts from the largest remainder */
    bool *hangs;      /* its parent edge is a bridge */

    /* By block. */
    int32_t *head; /* its node nearest the root */
} Blocks;

Blocks blocks_find(const Links *edges, int32_t node_count);
void blocks_free(Blocks *blocks);

typedef enum { MOVE_DISCOVER, MOVE_BACK_EDGE, MOVE_RETURN } MoveKind;

/* What the search did at `node`. `other` is its parent (-1 at a root), the far end of the back
 * edge, or the child that it came back from. Numbers count from 0. */
typedef struct {
    MoveKind kind;
    int32_t node, other, edge;
    int32_t low; /* the node's, afterwards */
} Move;

typedef LIST(Move) Moves;

/* The same search, started at `root` and with its moves logged. */
Blocks blocks_observe(const Links *edges, int32_t node_count, int32_t root, Moves *moves);

static inline bool is_cut_point(const Blocks *blocks, int32_t node) {
    return blocks->sides[node] > 1;
}

/* The block of a link that was part of the search. */
int32_t block_of_link(const Blocks *blocks, const Link *link);

/* The nodes of each block, in rising order. */
Groups block_members(const Blocks *blocks);

/* The same for what is left without the bridges: piece_count + bridge_count groups. */
Groups bridgeless_members(const Blocks *blocks);

/* A cut-point's node or a bridge's edge, with the number of nodes that its failure cuts off. */
typedef struct {
    int32_t id, cut_off;
} WeakPoint;

typedef LIST(WeakPoint) WeakPoints;

/* The most damaging first, then in the file's order. */
WeakPoints ranked_cut_points(const Blocks *blocks);
WeakPoints ranked_bridges(const Blocks *blocks);
