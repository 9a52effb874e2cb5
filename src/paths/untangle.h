/* From a flow of two units to two paths: step 5 of the single-sink algorithm. */
#pragma once

#include "paths/digraph.h"

typedef struct {
    Steps paths[2]; /* simple, the shorter first; both empty if there is no pair */
    double lengths[2];
    double cost; /* their sum; infinite if there is no pair */
} PathPair;

void path_pair_free(PathPair *pair);

/* Room to work in, so that a pair takes time for its own steps only. */
typedef struct {
    Steps flow;     /* the input, in any order; it is used up */
    Ints next;      /* by step: another one out of the same node, or -1 */
    int32_t *first; /* by node: a step out of it, or -1 */
    bool *on_path;  /* by node */
} Tangle;

Tangle tangle_new(int32_t node_count);
void tangle_free(Tangle *tangle);

/* Two steps over one link in opposite directions cancel, and cycles are dropped: in a cheapest
 * flow they have length zero. An empty flow gives no pair. It reuses the lists of `pair`. */
void untangle(Tangle *tangle, const Digraph *graph, int32_t source, int32_t sink, PathPair *pair);

/* The same for a flow of one unit, for the caller to free. It may pass a node twice; of the steps
 * out of a node, the last in the flow is taken first. */
Steps untangle_walk(Tangle *tangle, int32_t source, int32_t sink);
