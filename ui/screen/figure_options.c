#include "ui/screen/figure_options.h"

#include "render/plane.h"
#include "ui/figures/view.h"

#include <ctype.h>

static bool is_zoomed(const Explorer *explorer) {
    return explorer->lens.area.width && explorer->cameras[explorer->scene.cover != NULL].zoom > 0;
}

/* The highlighted run beside the marked one; without a mark, beside its neighbour in the list. */
static void add_compared_runs(const Explorer *explorer, Text *line) {
    const int32_t count = explorer->workspace->records.count, marked = explorer->other_run;
    const int32_t first = explorer->first_run >= 0 && explorer->first_run < count
                              ? explorer->first_run
                              : explorer->workspace->current;
    const int32_t other =
        marked >= 0 && marked < count && marked != first ? marked : abs(first - 1);
    if (count > 1)
        text_add(line, "view=compare runs=%d,%d ", MIN(first, other) + 1, MAX(first, other) + 1);
}

static void add_view(const Explorer *explorer, Text *line) {
    const View *view = explorer->view;
    char *name = string_clone(view->name ? view->name : "");
    *name = (char)tolower((unsigned char)*name);
    if (view == &reduce_view)
        text_add(line, "view=step %s", explorer->reduce_on_tree ? "on=tree " : "");
    else if (view == &evolve_view && current_record(explorer->workspace) && !is_zoomed(explorer))
        text_add(line, "view=convergence ");
    else if (view == &runs_view)
        add_compared_runs(explorer, line);
    else if (view == &network_view && explorer->workspace->plan)
        text_add(line, "view=%s ", current_solution(explorer->workspace) ? "solution" : "network");
    else if (view != &network_view && view_exists(name))
        text_add(line, "view=%s ", name);
    free(name);
}

/* Where a value lies between two others, in per cent; `otherwise` if those are one. */
static double share_of(double value, double from, double to, double otherwise) {
    return from == to ? otherwise : CLAMP(100 * (value - from) / (to - from), 0, 100);
}

static void add_region(const Explorer *explorer, Text *line) {
    const Bounds whole = scene_bounds(&explorer->scene), seen = lens_region(&explorer->lens);
    const Bounds part = {{share_of(seen.low.x, whole.low.x, whole.high.x, 0),
                          share_of(seen.high.y, whole.high.y, whole.low.y, 0)},
                         {share_of(seen.high.x, whole.low.x, whole.high.x, 100),
                          share_of(seen.low.y, whole.high.y, whole.low.y, 100)}};
    const double least = fmin(bounds_size(part).x, bounds_size(part).y);
    if (least <= 0 || least == 100)
        return;
    const int decimals = (int)fmax(0, ceil(log10(20 / least)));
    text_add(line, "region=%.*f,%.*f,%.*f,%.*f ", decimals, part.low.x, decimals, part.low.y,
             decimals, part.high.x, decimals, part.high.y);
}

void add_options_of_screen(const Explorer *explorer, Text *line) {
    add_view(explorer, line);
    if (is_zoomed(explorer))
        add_region(explorer, line);
}
