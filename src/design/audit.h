/* Checks a design on the network itself, sharing no code with the methods that made it. */
#pragma once

#include "design/design.h"

/* Its links are the network's, every source gets to an outlet, pipes and copies hold their flows,
 * and its flows, cost, distance and objective are what those give. The error names the fault. */
bool audit_design(const DesignTask *task, const Design *design, Error *error);
