/* From a figure to the content of its files. The same figure and look give the same bytes. */
#pragma once

#include "render/figure.h"
#include "render/look.h"

enum { MOST_PIXELS_ACROSS = 32767, MOST_PIXELS = 250000000 };

typedef struct {
    LIST(Text) files; /* one; but one for each frame, unless it is a PDF */
    bool framed;
    int32_t pages;
    Point size;
    bool in_pixels; /* otherwise in points */
    Text warnings;
} Print;

/* The figure needs a panel. The print needs print_free either way. */
bool print_figure(const Figure *figure, const Look *look, const Stop *stop, Print *print,
                  Error *error);
void print_free(Print *print);
