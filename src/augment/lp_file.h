/* The integer program of a problem in the CPLEX LP format, for other solvers. */
#pragma once

#include "augment/solution.h"
#include "base/stop.h"

/* The program's optimum is the cost of the whole solution. Where that does not hold, `warnings`
 * gets a line that says why. Fails if the program would be too large to be of use, or if it is
 * interrupted. */
bool write_lp_file(const Network *network, Problem problem, const Stop *stop, Text *out,
                   Text *warnings, Error *error);
