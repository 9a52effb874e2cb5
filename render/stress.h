/* Places a connected graph so that distances on the page follow distances in edges: pivot MDS
 * (Brandes and Pich) for a start, then sparse stress majorization (Ortmann, Klimenta and Brandes).
 */
#pragma once

#include "base/stop.h"
#include "graph/link.h"
#include "graph/metric.h"

/* Edges come out about 1 long. When stopped, it leaves what it has reached. */
void stress_layout(const Links *edges, int32_t node_count, uint64_t seed, const Stop *stop,
                   Point *places);
