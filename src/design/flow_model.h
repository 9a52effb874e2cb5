/* The exact method: a flow model on GLPK, at the true costs.
 *
 *   y(a)     in {0, 1}   arc a, a choice with a direction, is built; at most one leaves a node
 *   x(s, a)  <= y(a)     source s sends one unit to the root, along these arcs
 *   z(a, p)  whole       pipes of kind p on a, or copies of a facility; they hold the flow on a
 *
 * Under a budget, one more row limits the distance. */
#pragma once

#include "design/multistart.h"

/* Improves the attempt's routing, which must meet the goal's budget, and its bound. Arcs with too
 * much slack in its ascent are left out. If it cannot try, it fails and changes nothing. */
bool solve_flow_model(const DesignTask *task, const Market *market, Goal goal, Attempt *attempt,
                      Error *error);
