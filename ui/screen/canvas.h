/* A grid of cells of 2×4 dots, shown as braille; or in ASCII, a character for each cell. */
#pragma once

#include "graph/metric.h"
#include "ui/screen/terminal.h"

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4 };

typedef struct {
    uint8_t dots, level;
    Style style;
    char ascii;
} Cell;

typedef struct {
    Rect area;
    Cell *cells;
} Canvas;

typedef struct {
    Style style;
    uint8_t level;   /* a cell takes the style of the highest brush that touched it */
    uint8_t pattern; /* which of eight dots in a row are set */
    bool heavy;
    char ascii; /* 0 for one of - | / \ by the slope */
} Brush;

enum { SOLID = 0xFF, DASHED = 0x77, SHORT_DASHED = 0x33, DOTTED = 0x55, SPARSE = 0x11 };

Canvas canvas_new(Rect area);
void canvas_free(Canvas *canvas);

/* In dots from the top left corner; it is clipped. */
void canvas_line(Canvas *canvas, Point from, Point to, const Brush *brush);
void canvas_show(const Canvas *canvas, const Terminal *terminal);

/* A short piece of a brush's line, for a legend. */
void show_brush(const Terminal *terminal, int x, int y, int width, const Brush *brush);
