/* Spreads a connected graph out: edges pull and all nodes repel each other (Fruchterman and
 * Reingold), with far nodes taken together in a quadtree (Barnes and Hut). */
#pragma once

#include "base/stop.h"
#include "graph/link.h"
#include "graph/metric.h"

/* Improves the places that it is given. Edges come out about 1 long. */
void force_layout(const Links *edges, int32_t node_count, const Stop *stop, Point *places);
