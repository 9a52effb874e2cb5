/* Text in any script, set by Pango. It is never read as markup. */
#pragma once

#include "render/theme.h"

#include <pango/pangocairo.h>

#define HALO_WIDTH 0.28 /* of the font size */

typedef struct {
    const char *text;
    double size;
    bool bold;
    bool in_lines; /* its line ends are such; otherwise they are shown as escapes */
    double wrap;   /* the width at which lines break; 0 for one line */
    double align;  /* where the anchor lies in each line: 0 at its left end, 1 at its right */
    bool even;     /* its lines are broken to about the same length */
    Colour colour;
    bool halo;    /* a rim in the page's colour keeps it clear of the lines beneath */
    bool upright; /* read from the bottom up */
} Inscription;

typedef struct {
    PangoFontMap *fonts;
    PangoLayout *layout;
    PangoFontDescription *font;
    Text unknown; /* the first text that was drawn with a character that no font has */
} Lettering;

Lettering lettering_new(const char *family);
void lettering_free(Lettering *lettering);

/* Sets the inscription in the layout, and returns its width and height. */
Point lettering_set(Lettering *lettering, const Inscription *inscription);

bool lettering_has_family(const Lettering *lettering, const char *family);
