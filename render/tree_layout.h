/* Trees in layers from their centre down, with the leaves one apart and each parent over the
 * middle of its children. */
#pragma once

#include "graph/metric.h"
#include "graph/tree.h"

/* What draws a tree node to the right: the sum of its members' positions, and their number. */
typedef struct {
    double sum, count;
} Pull;

/* Subtrees go from left to right by their mean pull; the largest first if `pulls` is NULL.
 * The caller frees the result. */
Point *layout_tree_by(const Tree *tree, const Pull *pulls);
