/* A PNG, an SVG or a PDF being drawn in memory. Coordinates are in points, with y downward. */
#pragma once

#include "render/lettering.h"
#include "render/look.h"

/* The parts of one path: Cairo slows down on long paths, and a file grows with many short ones. */
enum { PATH_BATCH = 16 };

typedef struct {
    Point size;
    double scale; /* pixels, or the points of the file, for each point of the drawing */
    double dpi;   /* of a PNG */
} Paper;

typedef struct {
    const Look *look;
    Lettering *lettering;
    Paper paper;
    cairo_t *cairo;
    Text bytes, svg_text;
} Sheet;

/* The sheet must stay in its place until it is closed. */
void sheet_open(Sheet *sheet, const Look *look, Lettering *lettering, Paper paper);

/* For a PDF only. */
void sheet_turn_page(Sheet *sheet);

/* Gives the file's content, for the caller to free if it succeeds. */
bool sheet_close(Sheet *sheet, Text *bytes, Error *error);

void sheet_use_colour(const Sheet *sheet, Colour colour);

/* The line's width is in points here. */
void sheet_use_line(const Sheet *sheet, Line line);

/* Adds a parabola's arc from the current point. */
void sheet_curve_to(const Sheet *sheet, Point control, Point to);
void sheet_add_rectangle(const Sheet *sheet, Bounds box);
void sheet_draw_line(const Sheet *sheet, Line line, Point from, Point to);

/* `anchor` is at the top of the first line. Returns the width and the height. */
Point sheet_write(Sheet *sheet, const Inscription *inscription, Point anchor);
