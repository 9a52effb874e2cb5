/* Bends the strokes that would mislead if they were straight: one that passes through a mark which
 * is not its end, and one that lies on another. */
#pragma once

#include "render/plan.h"

/* Existing edges choose first, and candidates last. Each takes the least bend that is clear. */
void bend_strokes(Plan *plan);
