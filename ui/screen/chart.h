/* Small charts for the side pane. */
#pragma once

#include "augment/history.h"
#include "ui/screen/terminal.h"

/* Best, mean and worst cost and the bound, with a legend: over evaluations, or over seconds if
 * there is no population. `bound` stands in where the samples have none. `cursor` marks a moment;
 * it may be NULL. */
void draw_convergence(const Terminal *terminal, Rect area, const Sample *samples, int32_t count,
                      double bound, const Sample *cursor);

/* How the costs spread between their least and their most. */
void draw_histogram(const Terminal *terminal, Rect area, const Doubles *costs);
