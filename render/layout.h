/* Where things go on the page, with y upward. The same input gives the same places. */
#pragma once

#include "base/stop.h"
#include "graph/network.h"
#include "graph/tree.h"

typedef struct {
    Point low, high;
} Bounds;

Bounds bounds_empty(void);
void bounds_include(Bounds *bounds, Point point);

/* From its coordinates if it has any, otherwise from its edges. The caller frees the result. */
Point *layout_network(const Network *network, const Stop *stop);

/* In layers from the tree's centre down, with the leaves one apart and each parent over the
 * middle of its children. The caller frees the result. */
Point *layout_tree(const Tree *tree);
