/* Bounds that need no linear program. */
#pragma once

#include "augment/exact/solver.h"

/* Every leaf needs a link, and a link serves at most two. */
void bound_by_leaves(Solver *solver);

/* A solution covers the tree's longest path, and the cheapest cover of a path is a shortest-path
 * problem. On a chain that is the optimum, which the linear program is slow to prove, since nearly
 * all pairs are nearly tight. It tries every pair, so it is only for trees with few leaves. */
void bound_by_chain(Solver *solver);

/* A solution joins the sides of a cut-node, so it costs at least their minimum spanning tree. On a
 * star that is the optimum; on any large hub it gives the model a good start. */
void bound_by_hubs(Solver *solver, int32_t node_count);
