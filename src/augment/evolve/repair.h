/* Greedy repair (Ljubić, Raidl and Kratica, figure 2): while there is a weak point, add the
 * cheapest link that joins two of the pieces it would leave. Links are numbered cheapest first. */
#pragma once

#include "augment/coverage.h"
#include "base/stop.h"

/* In which order the tree's edges are covered. A depth-first search meets bridges leaves first. */
typedef enum { REPAIR_UP, REPAIR_DOWN } RepairOrder;

/* Which link that is depends only on the weak point, so it is looked up and not searched for. */
typedef struct {
    RepairOrder order;
    const Stop *stop; /* may be NULL */
    Coverage coverage;
    int32_t *cheapest; /* by tree edge: the first link over it */
    Passages *joining; /* by hub: a minimum spanning tree of its sides */
    bool *in_genome;   /* by link; all false between calls */
} Repair;

/* The links must be able to cover everything. */
Repair repair_new(const CoverTree *cover, const Span *spans, int32_t link_count, RepairOrder order,
                  const Stop *stop);
void repair_free(Repair *repair);

/* Lists what the repair adds to the genome: nothing if it is feasible. False if it is stopped. */
bool repair_find_missing(Repair *repair, const Ints *genome, Ints *missing);
