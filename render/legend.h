/* A figure's key, in centred rows. */
#pragma once

#include "render/drawing.h"

typedef enum { ENTRY_ROLE, ENTRY_SHAPE, ENTRY_LIT, ENTRY_SHADE, ENTRY_SERIES } EntryKind;

typedef struct {
    const char *words;
    EntryKind kind;
    Line line;
    Shape shape;
    double width; /* with its sample */
} LegendEntry;

typedef LIST(LegendEntry) Legend;

/* Of what occurs in any panel. It borrows the figure's words; the caller frees the list. */
Legend legend_new(const Figure *figure, const Look *look, Lettering *lettering);

double legend_height(const Legend *legend, const Look *look, double width);

/* `gauge` is that of the pictures; samples of very fine ones are enlarged. */
void draw_legend(Sheet *sheet, const Legend *legend, Gauge gauge, Bounds box);
