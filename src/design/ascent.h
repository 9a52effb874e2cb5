/* A lower bound by dual ascent on the flow model with one commodity for each source (Balakrishnan,
 * Magnanti and Wong). On Steiner trees it is Wong's method, and on facility location Erlenkotter's.
 *
 * Each source grows a ball until it holds the root. Crossing an arc takes its weighted length, and
 * then the time to pay off what is left of its cost, which all sources pay together. At any moment
 * the radii sum to a bound. */
#pragma once

#include "design/cost_distance.h"

typedef struct {
    double bound;
    double *slack; /* by directed_choice: a routing with it is at least this far above the bound */
    bool complete; /* every source reaches the root over choices without slack */
} Ascent;

/* Attempts differ in the order of the sources, and in how they relax pipes and copies. The work is
 * limited, counted in arcs looked at. */
Ascent ascend(const Market *market, double price, int32_t attempt, int64_t work, const Stop *stop);

/* Rounds a bound up to a whole number where every objective is one. */
double round_bound(const Market *market, double price, double bound);
