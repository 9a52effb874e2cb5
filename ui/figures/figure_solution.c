/* view=solution: the graph with the current run's links. */
#include "ui/figures/parts.h"

static bool compose(const Subject *subject, Figure *figure) {
    const Record *record = fresh_record(subject, -1);
    if (!record)
        return false;
    const Solution *solution = &record->run.solution;
    Panel *panel =
        figure_add_panel(figure, scene_with_links(subject, solution->problem, &solution->links));
    add_candidates(subject, &solution->links, &panel->scene, figure);
    scene_add_links(&panel->scene, &solution->links, ROLE_CHOSEN);
    add_run_caption(&record->run, &figure->caption);
    return true;
}

const FigureView solution_figure = {.compose = compose};
