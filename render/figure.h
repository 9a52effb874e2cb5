/* What a figure shows: scenes or a chart, with their words. A Look says how. */
#pragma once

#include "render/scene.h"

typedef enum {
    SERIES_MAIN,  /* a value that holds until the next point */
    SERIES_FAINT, /* goes with the main series of its group */
    SERIES_LIMIT
} SeriesKind;

typedef struct {
    Text name; /* empty to leave it out of the legend */
    SeriesKind kind;
    int32_t group;
    LIST(Point) points; /* by rising x */
} Series;

typedef struct {
    const char *x_title, *y_title;
    Bounds range; /* the axes reach at least this far; what lies beyond them is cut off */
    bool counts;  /* x takes whole numbers only */
    LIST(Series) series;
} Plot;

typedef struct {
    Scene scene;
    CoverTree *cover; /* the scene's tree, if the panel owns it */
    Plot plot;        /* drawn in place of the scene if it has series */
    bool shaded;      /* each group of strokes lies on a shape of its own */
    Text caption;
} Panel;

typedef struct {
    LIST(Panel) panels; /* several are lettered (a), (b), ... */
    bool frames;        /* or are pages, one each */
    bool in_lines;      /* the panels' captions are lines of text, set flush left */
    Text title, caption;

    /* The legend names what occurs in the panels and has words here. */
    const char *role_words[ROLE_COUNT], *shape_words[SHAPE_COUNT], *shade_words, *lit_words;
} Figure;

/* Without panels, and with the usual words. */
Figure figure_new(void);
void figure_free(Figure *figure);

/* Takes over the scene. The result is valid until the next panel is added. */
Panel *figure_add_panel(Figure *figure, Scene scene);

/* A panel with the tree, which it takes over, and which must have its full shape. Subtrees lie from
 * left to right as their nodes do in `places`; as on the screen if that is NULL. */
Panel *figure_add_tree(Figure *figure, const Network *network, Problem problem, CoverTree cover,
                       const Point *places);

static inline bool panel_is_plot(const Panel *panel) {
    return panel->plot.series.count > 0;
}
