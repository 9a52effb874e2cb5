/* A chord (a, b) gives G' an arc to b from each node on the tree path between a and b, all at one
 * cost, so only the first of those nodes to be settled matters. Settling a node cuts the tree at
 * it, and the chords to relax are those whose ends that parts.
 *
 * Such a chord has an end on each side of the cut, so it is enough to scan the smaller side. A node
 * is on the smaller side at most log n times. */
#include "paths/single_pass.h"

enum { NODES_BETWEEN_CHECKS = 1 << 16 };

/* The nodes of a piece of the tree form a ring in preorder. */
typedef struct {
    int32_t previous, next;
} Ring;

typedef struct {
    const ChordedTree *tree;
    Detour *detours;
    Heap heap;
    Ring *ring;
    bool *is_cut; /* by node: the edge to its parent */
    HeapEntry settled;
} Pass;

/* Relaxes the chords of x that have one end below `top`. It does no harm that an earlier cut may
 * have parted them: the cost was no higher then. */
static void scan(Pass *pass, int32_t top, int32_t x) {
    const ChordedTree *tree = pass->tree;
    const bool below = in_subtree(tree, top, x);
    for (int32_t chord = tree->out[x]; chord < tree->out[x + 1]; chord++)
        if (in_subtree(tree, top, tree->chords[chord].head) != below)
            detours_relax(pass->detours, &pass->heap, tree, pass->settled, chord);
    for (int32_t i = tree->in.start[x]; i < tree->in.start[x + 1]; i++)
        if (in_subtree(tree, top, tree->chords[tree->in.item[i]].tail) != below)
            detours_relax(pass->detours, &pass->heap, tree, pass->settled, tree->in.item[i]);
}

static void join(Ring *ring, int32_t first, int32_t second) {
    ring[first].next = second;
    ring[second].previous = first;
}

/* Makes two rings of one, and returns a node of the smaller. The side below `top` runs forward from
 * it and the side above runs backward, so going both ways at once finds the nearer end. */
static int32_t split_ring(Ring *ring, const ChordedTree *tree, int32_t top) {
    const int32_t before = ring[top].previous;
    int32_t last = top, after = before;
    while (in_subtree(tree, top, ring[last].next) && !in_subtree(tree, top, ring[after].previous)) {
        last = ring[last].next;
        after = ring[after].previous;
    }
    const bool below_is_smaller = !in_subtree(tree, top, ring[last].next);
    if (below_is_smaller)
        after = ring[last].next;
    else
        last = ring[after].previous;
    join(ring, last, top);
    join(ring, before, after);
    return below_is_smaller ? top : before;
}

static void cut_above(Pass *pass, int32_t top) {
    if (pass->is_cut[top])
        return;
    pass->is_cut[top] = true;
    const int32_t first = split_ring(pass->ring, pass->tree, top);
    int32_t x = first;
    do
        scan(pass, top, x);
    while ((x = pass->ring[x].next) != first);
}

/* For vertex-disjoint paths, x is split into x' -> x'' and only x' is ever settled, so x'' keeps
 * the children together. The search starts at the source's x''. */
static void settle(Pass *pass, Disjoint disjoint) {
    const int32_t x = pass->settled.item, *end = pass->tree->end;
    if (x > 0)
        cut_above(pass, x);
    if (x == 0 || disjoint == DISJOINT_EDGE)
        for (int32_t child = x + 1; child < end[x]; child = end[child])
            cut_above(pass, child);
}

bool single_pass(const ChordedTree *tree, Disjoint disjoint, const Stop *stop, Detour *detours) {
    Pass pass = {.tree = tree,
                 .detours = detours,
                 .heap = heap_new(tree->count),
                 .ring = NEW(Ring, tree->count),
                 .is_cut = NEW(bool, tree->count)};
    for (int32_t x = 0; x < tree->count; x++)
        join(pass.ring, x, x + 1 < tree->count ? x + 1 : 0);
    heap_lower(&pass.heap, 0, 0);
    for (int32_t done = 0; pass.heap.count; done++) {
        if (done % NODES_BETWEEN_CHECKS == 0 && stop_interrupted(stop))
            break;
        pass.settled = heap_pop(&pass.heap);
        settle(&pass, disjoint);
    }
    const bool complete = !pass.heap.count;
    heap_free(&pass.heap);
    free(pass.ring);
    free(pass.is_cut);
    return complete;
}
