/* Improves a solution by solving regions of the network anew while the rest stays fixed. Regions
 * are solved side by side and merged in their order, so threads do not change the result. */
#pragma once

#include "augment/exact/solver.h"
#include "augment/instance.h"
#include "base/random.h"

typedef struct {
    Links freed, replacement;
    Error fault;
} Region;

typedef struct {
    const Instance *instance;
    const Links *fixed;  /* by preprocessing; the solver's tree has them built in */
    const Links *nearby; /* candidates worth trying, beside the model's columns */
    Random random;
    int32_t size;  /* of a region, in nodes */
    Ints seeds;    /* the nodes that this sweep has still to reach */
    bool *reached; /* by node */
    int32_t sweeps;

    /* The batch in hand. */
    Links solution, pool;
    int32_t *region_of; /* by node; -1 for none */
    LIST(Region) batch;
} Regions;

Regions regions_new(const Instance *instance, const Links *fixed, const Links *nearby,
                    int64_t seed);
void regions_free(Regions *regions);

/* Chooses up to `count` regions of the solver's best solution, and returns how many. */
int32_t regions_choose(Regions *regions, const Solver *solver, int32_t count);

/* Reads only what regions_choose has copied, so it may run on any thread. */
void regions_solve(Regions *regions, int32_t index, double grain, const Stop *stop);

/* Offers the solver the result, and passes on any fault. */
void regions_merge(Regions *regions, Solver *solver);
