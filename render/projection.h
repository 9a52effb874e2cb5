/* Longitudes and latitudes on a flat map, north up. */
#pragma once

#include "graph/metric.h"

#include <stdint.h>

/* In place. A region gets an azimuthal equidistant map about its centre, and most of the world a
 * Winkel tripel, cut at the widest gap between its longitudes. */
void project_map(Point *points, int32_t count);
