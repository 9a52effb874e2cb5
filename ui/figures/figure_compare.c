/* view=compare: runs side by side. */
#include "augment/coverage.h"
#include "ui/figures/parts.h"

enum { USUAL_RUNS = 6 };

/* The links of which any one could go: the rest would still cover all that can be covered. */
static Links redundant_links(const Network *network, const Solution *solution) {
    Instance instance = instance_new(network, solution->problem);
    Difference difference = links_differ(&solution->links, &instance.given);
    const Links *own = &difference.only[0];
    CoverTree cover = instance_tree(&instance, NULL, TREE_COMPACT);
    Span *spans = NEW(Span, own->count);
    for (int32_t i = 0; i < own->count; i++)
        spans[i] = span_of(&cover, own->items[i].u, own->items[i].v);
    Coverage coverage = coverage_new(&cover, spans, own->count);
    for (int32_t i = 0; i < own->count; i++)
        coverage_add(&coverage, i);
    Links redundant = {0};
    /* The tree takes the given links for granted, so it can judge only a solution with them all. */
    const bool judged = !difference.only[1].count && coverage_is_complete(&coverage);
    for (int32_t i = 0; judged && i < own->count; i++)
        if (!coverage_needs(&coverage, i))
            PUSH(redundant, own->items[i]);
    coverage_free(&coverage);
    free(spans);
    cover_tree_free(&cover);
    difference_free(&difference);
    instance_free(&instance);
    return redundant;
}

static Links shared_links(const Workspace *workspace, const Ints *runs) {
    Links shared = record_links(workspace, &workspace->records.items[runs->items[0]]);
    for (int32_t i = 1; i < runs->count; i++) {
        Difference difference =
            links_differ(&shared, &workspace->records.items[runs->items[i]].run.solution.links);
        SWAP(Links, shared, difference.both);
        difference_free(&difference);
    }
    return shared;
}

static void add_run(const Subject *subject, const Ints *runs, int32_t index, const Links *shared,
                    Figure *figure) {
    const Solution *solution = &subject->workspace->records.items[index].run.solution;
    Links redundant = redundant_links(subject->network, solution);
    Difference needed = links_differ(&solution->links, &redundant);
    Difference common = links_differ(&needed.only[0], shared);
    Panel *panel =
        figure_add_panel(figure, scene_with_links(subject, solution->problem, &solution->links));
    add_candidates(subject, &solution->links, &panel->scene, figure);
    scene_add_links(&panel->scene, &common.both, ROLE_CHOSEN);
    scene_add_links(&panel->scene, &common.only[0], ROLE_NEW);
    scene_add_links(&panel->scene, &redundant, ROLE_REMOVED);
    add_run_title(subject->workspace, runs, index, &panel->caption);
    text_add(&panel->caption, ": ");
    add_solution_score(solution, &panel->caption);
    if (redundant.count)
        text_add(&panel->caption, ", %d redundant", redundant.count);
    difference_free(&common);
    difference_free(&needed);
    LIST_FREE(redundant);
}

static bool compose(const Subject *subject, Figure *figure) {
    const bool named = call_option(subject->call, "runs") || figure->frames;
    Ints runs = {0};
    const bool sound =
        read_runs(subject, named ? most_panels(subject, figure) : USUAL_RUNS, &runs) &&
        (runs.count > 1 ||
         FAIL(subject->error, "view=compare needs two runs: use 'solve' again, or runs=A,B"));
    if (sound) {
        Links shared = shared_links(subject->workspace, &runs);
        for (int32_t i = 0; i < runs.count; i++)
            add_run(subject, &runs, runs.items[i], &shared, figure);
        LIST_FREE(shared);
    }
    figure->role_words[ROLE_CHOSEN] = runs.count > 2 ? "added in all" : "added in both";
    figure->role_words[ROLE_NEW] = runs.count > 2 ? "added in some" : "added in this one";
    figure->role_words[ROLE_REMOVED] = "redundant";
    LIST_FREE(runs);
    return sound;
}

static const Option options[] = {RUNS_OPTION, {0}};

const FigureView compare_figure = {.compose = compose, .options = options};
