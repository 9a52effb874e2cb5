/* The generational algorithm behind bga, hga and lk. */
#pragma once

#include "augment/algorithm.h"

typedef enum { SCHEDULE_RISING, SCHEDULE_FALLING } Schedule;

/* Equation 2: the probability that a gene flips in generation t, for genomes of that length.
 * The paper's text has it rise; as printed, it falls. */
double mutation_rate(const Settings *settings, int32_t length, int64_t t);
