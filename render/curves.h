/* Bends the strokes that would mislead if they were straight: one that passes through a mark which
 * is not its end, and one that lies on another. */
#pragma once

#include "render/plan.h"

/* Existing edges choose first, and candidates last. Each takes the least bend that is clear.
 * A stroke in ROLE_COVERED, ROLE_REASON or ROLE_SUBJECT follows an earlier one of the same link. */
void bend_strokes(Plan *plan);
