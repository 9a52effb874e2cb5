/* Steps 3 to 5 of the paper: the greedy matching, without the search for every pair.
 *
 * Centres u and v are K(u, v) apart under the metric c + a·l, where a = 2 w(u) w(v) / (w(u) + w(v))
 * is at least the lighter weight. So one search from u under c + w(u)·l bounds K from below for all
 * centres that are no lighter, and gives K for the sink. A heap holds each centre's best such pair,
 * or a lower bound on it; only its top is ever searched further. Memory is linear. */
#pragma once

#include "design/cost_distance.h"

typedef struct {
    int32_t u, v; /* v may be the root */
    double value;
} CentrePair;

typedef struct {
    const CostDistance *graph;
    const double *weight; /* by node */
    bool *unmatched;      /* by node: it is a centre of this round, or the root, and still free */
    int32_t *partner;     /* by centre; -1 while its key is only a bound */
    int32_t *reach;       /* by centre: how many nodes its next search may settle */
    Heap queue;
    Frontier ball, line; /* the search around a centre; that for one pair */
    int64_t settled;
} Matching;

Matching matching_new(const CostDistance *graph, const double *weight);
void matching_free(Matching *matching);

/* Starts a round among these centres and the root. */
void matching_begin(Matching *matching, const Ints *centres);

/* Matches the cheapest pair of unmatched centres. False if there is none, or on a stop. */
bool matching_next(Matching *matching, const Stop *stop, CentrePair *pair);

/* The arcs of the pair's shortest path, from v's end back to u's. */
void matching_path(Matching *matching, CentrePair pair, Ints *arcs);
