/* Cost against distance. Each price of distance gives a tree on the lower hull of the trade-off,
 * and the price at which two neighbours on it are equally good finds what lies between them. */
#pragma once

#include "design/multistart.h"

/* The cheapest routing found within the task's budget, with a Lagrangian bound on its cost. If no
 * routing is within it, one with the least distance. */
Attempt cheapest_within_budget(const DesignTask *task, const Market *market);

/* The routings found that no other beats in both. `known` takes part, and becomes the best of them
 * at the task's price. */
TradeoffPoints trace_tradeoff(const DesignTask *task, const Market *market, Routing *known);
