/* What the user may choose about a figure, whatever it shows. */
#pragma once

#include "render/theme.h"

typedef enum { FILE_PNG, FILE_SVG, FILE_PDF } FileType;
#define FILE_TYPE_NAMES "png|svg|pdf"

typedef enum { LABELS_AUTO, LABELS_ALL, LABELS_CUTS, LABELS_NONE } Labelling;
#define LABELLING_NAMES "auto|all|cuts|none"

typedef enum { COSTS_NONE, COSTS_ADDED, COSTS_ALL } Costing;

enum { POINTS_PER_INCH = 72, PIXELS_PER_INCH = 96 };

#define USUAL_FONT "DejaVu Sans"

typedef struct {
    FileType type;
    const Theme *theme;
    bool transparent;

    Point size;      /* of the page; a side that is 0 follows from the content */
    bool in_pixels;  /* otherwise in points */
    double dpi;      /* 0 to have it chosen */
    Point window;    /* if set, a PNG is magnified to fit so many pixels */
    int32_t columns; /* of panels; 0 to have it chosen */

    const char *font;
    double font_size; /* points */
    Labelling labels;
    Costing costs;
    bool legend;

    bool zoomed;
    Bounds region; /* in shares of a scene's extent, from its top left corner */
} Look;
