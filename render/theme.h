/* How each role and shape looks in a figure. Roles differ in weight or dashes, not only in colour.
 */
#pragma once

#include "render/scene.h"

typedef uint32_t Colour; /* 0xRRGGBB */

typedef enum { DASH_NONE, DASH_LONG, DASH_SHORT, DASH_DOTS, DASH_MIXED, DASH_COUNT } Dash;

typedef struct {
    Colour colour;
    double width; /* in a theme, as a multiple of an existing edge's */
    Dash dash;
} Line;

enum { THEME_GROUPS = 6 };

typedef struct {
    Colour page, ink, faint_ink, grid;
    Colour node, weak, lit;
    Line roles[ROLE_COUNT];
    Colour groups[THEME_GROUPS]; /* for blocks and for the runs in a chart */
    double tint;                 /* the share of a group's colour in its shading */
    double font_size;            /* points */
} Theme;

#define THEME_NAMES "paper|color|dark"

/* By its place in THEME_NAMES. */
const Theme *theme_at(int32_t index);

Colour colour_between(Colour from, Colour to, double share);
Colour group_colour(const Theme *theme, int32_t group);
Colour group_tint(const Theme *theme, int32_t group);
