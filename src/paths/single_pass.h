/* Suurballe and Tarjan's algorithm for all sinks: Dijkstra's search in the auxiliary graph,
 * without building it. O(m log n) time and linear memory. */
#pragma once

#include "base/stop.h"
#include "paths/detours.h"

/* `detours` are new. False if it was interrupted. */
bool single_pass(const ChordedTree *tree, Disjoint disjoint, const Stop *stop, Detour *detours);
