/* From a design to a network that has it. */
#pragma once

#include "design/design.h"

/* The task's network with the bought links among its edges, and the others as its candidates.
 * Unless `keep_unused`, it lacks the nodes that no edge and no open outlet needs. */
Network network_with_design(const DesignTask *task, const Design *design, bool keep_unused);
