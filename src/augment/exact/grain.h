/* The step by which solutions can differ in cost. A bound may be rounded up to it. */
#pragma once

#include "augment/instance.h"

/* The largest number of which every candidate's cost is a multiple, if those have up to six
 * decimals; otherwise 0. */
double cost_grain(const Instance *instance);
