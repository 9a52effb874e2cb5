/* Longitudes and latitudes on a flat map, north up. */
#pragma once

#include "graph/link.h"
#include "graph/metric.h"

/* In place. A region gets an azimuthal equidistant map about its centre, and most of the world a
 * Winkel tripel, cut where the fewest edges cross. */
void project_map(Point *points, int32_t count, const Links *edges);
