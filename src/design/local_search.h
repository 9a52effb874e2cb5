/* Local search on the true objective. Its basic move exchanges the path that holds a subtree.
 * Larger moves are kicks, kept if the exchanges that they set off leave the tree no worse: a new
 * junction; several subtrees cut loose and hung back; a facility opened, closed or swapped. */
#pragma once

#include "base/random.h"
#include "design/routing.h"

typedef struct {
    const Market *market;
    double price;  /* under a budget it only guides the moves, and the cost alone counts */
    double budget; /* the start must be within it */
    double bound;  /* the search ends when it gets there; may be NaN */
    int32_t kicks; /* how many in a row may fail */
    int64_t work;  /* the most for the kicks, in arcs and nodes looked at */
    const Stop *stop;
} LocalSearch;

/* Replaces the routing with one that is no worse. */
void local_search(const LocalSearch *settings, Random *random, Routing *routing);

/* Joins the sources one by one over the choices that a complete dual ascent has paid off. If that
 * fails or is stopped, there is no routing. */
Routing route_without_slack(const LocalSearch *settings, const double *slack, Random *random);
