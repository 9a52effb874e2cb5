/* view=improvements: a frame for each better solution that the current run found. */
#include "ui/figures/parts.h"

#include <inttypes.h>

enum { USUAL_FRAMES = 24 };

static void add_improvement(const Subject *subject, const Run *run, const Improvement *before,
                            const Improvement *now, Figure *figure) {
    Difference change = links_differ(&before->links, &now->links);
    Panel *panel =
        figure_add_panel(figure, scene_with_links(subject, run->solution.problem, &now->links));
    add_candidates(subject, &now->links, &panel->scene, figure);
    scene_add_links(&panel->scene, &change.both, ROLE_CHOSEN);
    scene_add_links(&panel->scene, &change.only[0], ROLE_REMOVED);
    scene_add_links(&panel->scene, &change.only[1], ROLE_NEW);
    add_run_name(run, &panel->caption);
    text_add(&panel->caption, " after %" PRId64 " evaluation%s: ", now->at.evaluations,
             plural(now->at.evaluations));
    add_score(links_cost(&now->links), run->solution.bound, now->links.count, &panel->caption);
    difference_free(&change);
}

static bool compose(const Subject *subject, Figure *figure) {
    const Record *record = fresh_record(subject, -1);
    if (!record)
        return false;
    const Run *run = &record->run;
    const Improvement *all = run->history.improvements.items;
    const int32_t count = run->history.improvements.count;
    const char *most = call_option(subject->call, "most");
    int32_t shown = MIN(figure->frames ? USUAL_FRAMES : 6, most_panels(subject, figure));
    if (!count)
        return FAIL(subject->error, "this solution came from a file, without the course of its "
                                    "run: use 'solve' first");
    if (most && !read_count(most, "most", 2, most_panels(subject, figure), &shown, subject->error))
        return false;
    shown = MIN(shown, count);
    const Improvement *before = all;
    for (int64_t i = 0; i < shown; i++) {
        const Improvement *now = &all[i * (count - 1) / MAX(shown - 1, 1)];
        add_improvement(subject, run, before, now, figure);
        before = now;
    }
    figure->role_words[ROLE_NEW] = "new";
    figure->role_words[ROLE_REMOVED] = "given up";
    return true;
}

static const Option options[] = {
    {"most", "N", "improvements: how many to show, spread over the run (default 24)"},
    {0},
};

const FigureView improvements_figure = {.compose = compose, .options = options, .frames = true};
