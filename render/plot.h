/* Draws a chart of lines, with its axes. */
#pragma once

#include "render/figure.h"
#include "render/sheet.h"

void draw_plot(Sheet *sheet, const Plot *plot, Bounds box);

/* With its width in points. */
Line series_line(const Look *look, const Series *series);
