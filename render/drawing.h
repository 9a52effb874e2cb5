/* Draws a scene with Cairo. */
#pragma once

#include "render/plan.h"
#include "render/sheet.h"

typedef struct {
    Gauge gauge;
    int32_t left_out; /* labels that were asked for and found no room */
} Drawn;

Drawn draw_panel(Sheet *sheet, const Panel *panel, Bounds box, const Stop *stop);

/* One mark, as a legend shows it. */
void draw_shape(const Sheet *sheet, Gauge gauge, Shape shape, Point at);
