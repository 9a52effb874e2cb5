/* Banerjee, Ghosh and Reddy's algorithm for all sinks (section 3): one auxiliary graph G' stands
 * for every G_v. It has an arc from x to b if x is on the tree path between the ends of a chord
 * (a, b), at the least reduced cost of such a chord. That can make n² arcs. */
#pragma once

#include "base/error.h"
#include "paths/detours.h"
#include "paths/effort.h"

typedef struct {
    int64_t arc_count;
    int64_t *start; /* the arcs out of x are start[x] .. start[x + 1] - 1, by rising head */
    int32_t *chord; /* by arc: it has that chord's head and cost */
} Auxiliary;

/* Step 3, in parallel; the result does not depend on the number of threads. It fails if it is
 * interrupted, or if the arcs need more memory than allowed. It needs auxiliary_free either way. */
bool auxiliary_build(Auxiliary *graph, const ChordedTree *tree, Disjoint disjoint,
                     const Effort *effort, Error *error);
void auxiliary_free(Auxiliary *graph);

/* Step 4. `detours` are new. False if it was interrupted. */
bool auxiliary_search(const Auxiliary *graph, const ChordedTree *tree, const Stop *stop,
                      Detour *detours);
