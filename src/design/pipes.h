/* The cheapest mix of whole pipes that carries a flow: a covering knapsack, by branch and bound. */
#pragma once

#include "graph/demand.h"

enum { MOST_PIPES = 64 };

/* A set of pipes; bit r stands for the pipe of rank r. */
typedef uint64_t PipeMenu;

/* The pipes ranked by their cost for a unit of capacity, the lowest first. */
typedef struct {
    int32_t count;
    Pipe pipe[MOST_PIPES];
    int32_t number[MOST_PIPES]; /* in the demand */
} Catalogue;

/* The demand has at most MOST_PIPES pipes, each with some capacity. */
Catalogue catalogue_of(const Demand *demand);

/* How many whole units of that capacity hold the flow. */
double whole_units(double flow, double capacity);

/* The cost for one unit of length. `counts` is by rank, and may be NULL. Pipes whose rates are
 * nearly equal can have too many mixes to try; the answer is then the best of the first thousands.
 */
double cheapest_mix(const Catalogue *catalogue, PipeMenu menu, double flow, double *counts);
