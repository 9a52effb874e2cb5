/* A chord (a, b) gives G' an arc to b from each node on the tree path between a and b, all at one
 * cost, so only the first of those nodes to be settled matters. Settling a node cuts the tree at
 * it, and the chords to relax are those whose ends that parts.
 *
 * Such a chord has an end on each side of the cut, so it is enough to scan the smaller side. A node
 * is on the smaller side at most log n times.
 *
 * What happens in one piece of the tree has no effect on another. So a small piece that is cut off
 * is finished at once, while it is in the cache, and out of turn. */
#include "paths/single_pass.h"

enum { SMALL_PIECE = 16384 };

/* The nodes of a piece of the tree form a ring in preorder. */
typedef struct {
    int32_t previous, next;
} Ring;

typedef struct {
    const ChordedTree *tree;
    Detour *detours;
    Disjoint disjoint;
    Heap in_turn, out_of_turn, *heap;
    Ring *ring;
    bool *is_settled; /* by node */
    HeapEntry settled;
    Ints cut_off; /* the nodes of the small pieces that the last one in turn has made */
} Pass;

/* Relaxes the chords of x that have one end below `top`. It does no harm that an earlier cut may
 * have parted them: the cost was no higher then. */
static void scan(Pass *pass, int32_t top, int32_t x) {
    const ChordedTree *tree = pass->tree;
    const bool below = in_subtree(tree, top, x);
    for (int32_t chord = tree->out[x]; chord < tree->out[x + 1]; chord++)
        if (in_subtree(tree, top, tree->chords[chord].head) != below)
            detours_relax(pass->detours, pass->heap, tree, pass->settled, chord);
    if (pass->is_settled[x])
        return;
    for (int32_t i = tree->in[x]; i < tree->in[x + 1]; i++)
        if (in_subtree(tree, top, tree->entering[i].tail) != below)
            detours_relax(pass->detours, pass->heap, tree, pass->settled, tree->entering[i].chord);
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
    const int32_t first = split_ring(pass->ring, pass->tree, top), listed = pass->cut_off.count;
    int32_t x = first, size = 0;
    do {
        scan(pass, top, x);
        if (++size <= SMALL_PIECE && pass->heap == &pass->in_turn)
            PUSH(pass->cut_off, x);
    } while ((x = pass->ring[x].next) != first);
    if (size > SMALL_PIECE)
        pass->cut_off.count = listed;
}

/* For vertex-disjoint paths, x is split into x' -> x'' and only x' is ever settled, so x'' keeps
 * the children together. The search starts at the source's x''. */
static bool cuts_children(const Pass *pass, int32_t x) {
    return pass->is_settled[x] && (x == 0 || pass->disjoint == DISJOINT_EDGE);
}

static void settle_next(Pass *pass, Heap *heap) {
    const ChordedTree *tree = pass->tree;
    pass->heap = heap;
    pass->settled = heap_pop(heap);
    const int32_t x = pass->settled.item;
    if (pass->is_settled[x])
        return;
    pass->is_settled[x] = true;
    if (x > 0 && !cuts_children(pass, tree->parent[x]))
        cut_above(pass, x);
    if (cuts_children(pass, x))
        for (int32_t child = x + 1; child < tree->end[x]; child = tree->end[child])
            if (!pass->is_settled[child])
                cut_above(pass, child);
}

static void finish_small_pieces(Pass *pass) {
    while (pass->cut_off.count) {
        const int32_t x = POP(pass->cut_off);
        if (!pass->is_settled[x] && pass->detours[x].before >= 0)
            heap_lower(&pass->out_of_turn, x, pass->detours[x].cost);
    }
    while (pass->out_of_turn.count)
        settle_next(pass, &pass->out_of_turn);
}

bool single_pass(const ChordedTree *tree, Disjoint disjoint, const Stop *stop, Detour *detours) {
    Pass pass = {.tree = tree,
                 .detours = detours,
                 .disjoint = disjoint,
                 .in_turn = heap_new(tree->count),
                 .out_of_turn = heap_new(tree->count),
                 .ring = NEW(Ring, tree->count),
                 .is_settled = NEW(bool, tree->count)};
    for (int32_t x = 0; x < tree->count; x++)
        join(pass.ring, x, x + 1 < tree->count ? x + 1 : 0);
    heap_lower(&pass.in_turn, 0, 0);
    while (pass.in_turn.count && !stop_interrupted(stop)) {
        settle_next(&pass, &pass.in_turn);
        finish_small_pieces(&pass);
    }
    const bool complete = !pass.in_turn.count;
    heap_free(&pass.in_turn);
    heap_free(&pass.out_of_turn);
    free(pass.ring);
    free(pass.is_settled);
    LIST_FREE(pass.cut_off);
    return complete;
}
