/* The shortest-path tree T' of the auxiliary graph (step 4), which holds every sink's pair in
 * linear space, and the way from it to a pair (step 5). It goes by the numbers of a ChordedTree. */
#pragma once

#include "base/heap.h"
#include "paths/chords.h"

typedef struct {
    double cost;    /* in G', which is that of P2 in G_x; infinite if x has no pair */
    int32_t before; /* q(x), the parent in T' */
    int32_t chord;  /* the one behind the arc from q(x) to x; its tail is p(x) */
} Detour;

/* Only the source is reached. The caller frees them. */
Detour *detours_new(int32_t count);

/* Relaxes the arc of G' that the chord gives a settled node on its tree path. Only a strict gain
 * counts, so q(x) is the first such node to be settled; with ties, step 5 depends on that. */
static inline void detours_relax(Detour *detours, Heap *heap, const ChordedTree *tree,
                                 HeapEntry settled, int32_t chord) {
    const int32_t head = tree->chords[chord].head;
    const double cost = settled.key + tree->chords[chord].cost;
    if (cost < detours[head].cost) {
        detours[head] = (Detour){cost, settled.item, chord};
        heap_lower(heap, head, cost);
    }
}

/* Adds the steps of the pair to x, which must have one, between the graph's own nodes.
 * `marked` is all false, before and after. */
void detours_flow(const Detour *detours, const ChordedTree *tree, const PathTree *paths, int32_t x,
                  bool *marked, Steps *flow);
