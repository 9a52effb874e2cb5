/* Small networks for a quiz: drawn without crossings, with cycles beside their weak points, and
 * with candidates at whole costs that can make them safe. */
#pragma once

#include "graph/network.h"

enum { EXERCISE_LEVELS = 3 };

/* Levels 1 to 3 have 8, 15 and 24 nodes. */
Network exercise_network(int32_t level, int64_t seed);
