/* Why there is no pair: what every path from the source to a sink has to pass. */
#pragma once

#include "paths/dijkstra.h"

/* In order from the source, in linear time. They are links for edge-disjoint paths, and nodes,
 * as links with both ends on one, for vertex-disjoint paths; but if the only path is a single
 * link, it is that link. By Menger's theorem there are none exactly if a pair exists, or no path.
 */
Links blockers_find(const Digraph *graph, const PathTree *tree, Disjoint disjoint, int32_t sink);
