/* Round numbers along an axis. */
#pragma once

#include "base/text.h"

/* The ticks are first, first + step, ..., with `count` steps; a step is 1, 2 or 5 times a power
 * of ten. */
typedef struct {
    double first, step;
    int32_t count;
} Ticks;

/* About `wanted` steps, none below `least_step`, that span the range. */
Ticks ticks_over(double low, double high, double wanted, double least_step);

static inline double tick_value(Ticks ticks, int32_t index) {
    return ticks.first + index * ticks.step;
}

/* With as many decimals as the step has, and commas between thousands. */
Digits tick_label(Ticks ticks, int32_t index);
