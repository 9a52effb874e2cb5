/* The randomized algorithm of Meyerson, Munagala and Plotkin (section 3). Its expected objective is
 * within O(log sources) of the optimum. */
#pragma once

#include "base/random.h"
#include "design/cost_distance.h"

/* `graph` is the reduction at that price. When stopped, it joins the remaining centres by shortest
 * paths. The caller frees both results. */
Routing mmp_route(const CostDistance *graph, double price, Random *random, const Stop *stop,
                  const DesignProgress *progress, Rounds *rounds);
