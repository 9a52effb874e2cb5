/* The one table of figure views. A view is a file that defines a FigureView, and a row in
 * FIGURE_VIEWS. */
#pragma once

#include "render/figure.h"
#include "ui/commands/command.h"
#include "ui/records.h"

enum { MOST_PANELS = 12 };

/* What a view draws from. The workspace has its places. */
typedef struct {
    Workspace *workspace;
    const Network *network;
    const Call *call;
    const Stop *stop;
    int32_t candidates; /* how many to draw; -1 leaves that to the view */
    Text *warnings;
    Error *error;
} Subject;

typedef struct {
    /* Adds one panel or more; sets the caption, and any words of its own for the legend. */
    bool (*compose)(const Subject *subject, Figure *figure);
    const Option *options; /* its own, ending with an empty one; may be NULL */
    bool frames;           /* its panels are frames unless the user says otherwise */
} FigureView;

/* ROW(name) stands for `view=name` and for the FigureView name_figure. */
#define FIGURE_VIEWS(ROW)                                                                          \
    ROW(network)                                                                                   \
    ROW(solution)                                                                                  \
    ROW(compare)                                                                                   \
    ROW(blocks)                                                                                    \
    ROW(tree)                                                                                      \
    ROW(stages)                                                                                    \
    ROW(step)                                                                                      \
    ROW(steps)                                                                                     \
    ROW(trace)                                                                                     \
    ROW(search)                                                                                    \
    ROW(convergence)                                                                               \
    ROW(improvements)                                                                              \
    ROW(paths)                                                                                     \
    ROW(design)                                                                                    \
    ROW(rounds)                                                                                    \
    ROW(tradeoff)

#define DECLARE_FIGURE_VIEW(name) extern const FigureView name##_figure;
FIGURE_VIEWS(DECLARE_FIGURE_VIEW)

/* Adds `view`, and the options of the single views. */
void add_view_options(Options *options);

/* The view that the call asks for: without `view=`, the solution or else the design, if there is
 * one. */
const char *view_name(const Workspace *workspace, const Call *call);

bool view_exists(const char *name);

/* Has that view compose its figure, and draws it. The print needs print_free either way. */
bool print_view(Shell *shell, const Call *call, const Look *look, Print *print, Result *result);
