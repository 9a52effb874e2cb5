/* Layouts of a connected graph that follow a spanning tree. Neighbours come out about 1 apart. */
#pragma once

#include "graph/link.h"
#include "graph/metric.h"

/* A breadth-first tree from the graph's centre: in layers, and in rings. */
void layered_layout(const Links *edges, int32_t node_count, Point *places);
void radial_layout(const Links *edges, int32_t node_count, Point *places);

/* On one circle, in depth-first order. */
void circle_layout(const Links *edges, int32_t node_count, Point *places);
