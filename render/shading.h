/* A smooth shape beneath each group of strokes. It is the group's rounded convex hull where that
 * holds no other mark. Otherwise it follows the strokes, and fills the faces between them that
 * hold no other mark: so a mark on the shading always belongs to the group. */
#pragma once

#include "render/plan.h"
#include "render/sheet.h"

void draw_shading(const Sheet *sheet, const Plan *plan);

/* A straight piece of shading, as a legend shows it. */
void draw_shade_sample(const Sheet *sheet, Point from, Point to, double radius);
