#include "render/theme.h"

#include <math.h>

/* The hues are Okabe and Ito's, which stay apart in every common kind of colour blindness. */
enum {
    BLUE = 0x0072B2,
    SKY = 0x56B4E9,
    GREEN = 0x009E73,
    ORANGE = 0xE69F00,
    VERMILION = 0xD55E00,
    PURPLE = 0xCC79A7,
    YELLOW = 0xF0E442
};

static const Theme paper = {.page = 0xFFFFFF,
                            .ink = 0x000000,
                            .faint_ink = 0x505050,
                            .grid = 0xE6E6E6,
                            .node = 0x000000,
                            .weak = 0x000000,
                            .lit = 0xBDBDBD,
                            .roles = {[ROLE_CANDIDATE] = {0x8C8C8C, 0.8, DASH_SHORT},
                                      [ROLE_EDGE] = {0x000000, 1, DASH_NONE},
                                      [ROLE_BRIDGE] = {0x000000, 2.1, DASH_NONE},
                                      [ROLE_COVERED] = {0x000000, 2.6, DASH_NONE},
                                      [ROLE_FIXED] = {0x707070, 3.2, DASH_NONE},
                                      [ROLE_CHOSEN] = {0xA0A0A0, 3.2, DASH_NONE},
                                      [ROLE_REMOVED] = {0x000000, 1.7, DASH_DOTS},
                                      [ROLE_NEW] = {0x606060, 2.8, DASH_SHORT},
                                      [ROLE_REASON] = {0x9E9E9E, 2.8, DASH_LONG},
                                      [ROLE_SUBJECT] = {0x000000, 2.6, DASH_SHORT}},
                            .groups = {0x000000, 0x000000, 0x000000, 0x000000, 0x000000, 0x000000},
                            .tint = 0.1,
                            .font_size = 8};

static const Theme color = {.page = 0xFFFFFF,
                            .ink = 0x1A1A1A,
                            .faint_ink = 0x555555,
                            .grid = 0xE6E6E6,
                            .node = 0x262626,
                            .weak = VERMILION,
                            .lit = 0xF5D27F,
                            .roles = {[ROLE_CANDIDATE] = {0x8F8F8F, 0.8, DASH_SHORT},
                                      [ROLE_EDGE] = {0x404040, 1, DASH_NONE},
                                      [ROLE_BRIDGE] = {VERMILION, 1.8, DASH_NONE},
                                      [ROLE_COVERED] = {ORANGE, 2.6, DASH_NONE},
                                      [ROLE_FIXED] = {GREEN, 3.2, DASH_NONE},
                                      [ROLE_CHOSEN] = {0x1F8AD0, 2.6, DASH_NONE},
                                      [ROLE_REMOVED] = {VERMILION, 1.9, DASH_DOTS},
                                      [ROLE_NEW] = {ORANGE, 2.8, DASH_SHORT},
                                      [ROLE_REASON] = {BLUE, 2.6, DASH_LONG},
                                      [ROLE_SUBJECT] = {PURPLE, 2.8, DASH_SHORT}},
                            .groups = {BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION},
                            .tint = 0.17,
                            .font_size = 8};

static const Theme dark = {.page = 0x14181F,
                           .ink = 0xF0F2F5,
                           .faint_ink = 0xB4BAC4,
                           .grid = 0x2C333E,
                           .node = 0xF0F2F5,
                           .weak = 0xFF8547,
                           .lit = 0x7A6A22,
                           .roles = {[ROLE_CANDIDATE] = {0x7C8594, 0.9, DASH_SHORT},
                                     [ROLE_EDGE] = {0xB4BAC4, 1.1, DASH_NONE},
                                     [ROLE_BRIDGE] = {0xFF8547, 1.9, DASH_NONE},
                                     [ROLE_COVERED] = {YELLOW, 2.6, DASH_NONE},
                                     [ROLE_FIXED] = {0x2FD0A2, 3.2, DASH_NONE},
                                     [ROLE_CHOSEN] = {SKY, 2.7, DASH_NONE},
                                     [ROLE_REMOVED] = {0xFF8547, 2, DASH_DOTS},
                                     [ROLE_NEW] = {YELLOW, 2.8, DASH_SHORT},
                                     [ROLE_REASON] = {SKY, 2.7, DASH_LONG},
                                     [ROLE_SUBJECT] = {0xF09BCB, 2.8, DASH_SHORT}},
                           .groups = {SKY, ORANGE, 0x2FD0A2, 0xF09BCB, YELLOW, 0xFF8547},
                           .tint = 0.22,
                           .font_size = 9.5};

const Theme *theme_at(int32_t index) {
    static const Theme *const themes[] = {&paper, &color, &dark};
    return themes[index];
}

Colour colour_between(Colour from, Colour to, double share) {
    Colour mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |= (Colour)lround((1 - share) * (from >> shift & 0xFF) + share * (to >> shift & 0xFF))
                 << shift;
    return mixed;
}

Colour group_colour(const Theme *theme, int32_t group) {
    return theme->groups[MAX(group, 0) % THEME_GROUPS];
}

Colour group_tint(const Theme *theme, int32_t group) {
    return colour_between(theme->page, group_colour(theme, group), theme->tint);
}
