/* view=convergence: the best cost of each run as it went on, against the bound. */
#include "render/theme.h"
#include "ui/figures/parts.h"

#include <math.h>

static double moment(const Plot *plot, const Sample *sample) {
    return plot->counts ? (double)sample->evaluations : sample->seconds;
}

static Series *add_series(Plot *plot, SeriesKind kind, int32_t group) {
    PUSH(plot->series, (Series){.kind = kind, .group = group});
    return &LAST(plot->series);
}

/* A solution from a file has no history, and is a single point. */
static Series *add_best(Plot *plot, const Run *run, int32_t group) {
    Series *best = add_series(plot, SERIES_MAIN, group);
    const History *history = &run->history;
    for (int32_t i = 0; i < history->improvements.count; i++) {
        const Sample *at = &history->improvements.items[i].at;
        PUSH(best->points, (Point){moment(plot, at), at->best});
    }
    const Sample end = {.evaluations = run->solution.evaluations, .seconds = run->solution.seconds};
    PUSH(best->points, (Point){moment(plot, &end), run->solution.cost});
    return best;
}

/* The first random solutions would squash the rest, so the top is set a little way in. */
static void widen_range(Plot *plot, const Series *series) {
    const Point end = LAST(series->points);
    bounds_include(&plot->range, end);
    int32_t early = 0;
    while (early + 1 < series->points.count && series->points.items[early + 1].x < end.x / 25)
        early++;
    bounds_include(&plot->range, (Point){0, series->points.items[early].y});
}

static void add_mean(Plot *plot, const History *history) {
    Series mean = {.kind = SERIES_FAINT};
    for (int32_t i = 0; i < history->samples.count; i++) {
        const Sample *sample = &history->samples.items[i];
        if (isfinite(sample->mean))
            PUSH(mean.points, (Point){moment(plot, sample), sample->mean});
    }
    if (!mean.points.count)
        return;
    text_add(&mean.name, "mean of the population");
    widen_range(plot, &mean);
    PUSH(plot->series, mean);
}

/* Of one run, as it rose; of several, the best that is known. */
static void add_bound(Plot *plot, const Run *run, bool alone) {
    const Solution *solution = &run->solution;
    if (isnan(solution->bound))
        return;
    Series *bound = add_series(plot, SERIES_LIMIT, 0);
    for (int32_t i = 0; alone && i < run->history.samples.count; i++) {
        const Sample *sample = &run->history.samples.items[i];
        if (sample->bound > 0 && sample->bound < solution->bound)
            PUSH(bound->points, (Point){moment(plot, sample), sample->bound});
    }
    const bool rose = bound->points.count > 0;
    if (!rose)
        PUSH(bound->points, (Point){0, solution->bound});
    PUSH(bound->points, (Point){plot->range.high.x, solution->bound});
    text_add(&bound->name, "lower bound %s", readable(solution->bound).text);
    widen_range(plot, bound);
    if (!rose)
        PUSH(bound->points, (Point){2 * plot->range.high.x + 1, solution->bound});
    /* Keeps the bound off the axis. */
    plot->range.low.y = fmax(0, plot->range.low.y - (plot->range.high.y - plot->range.low.y) / 50);
}

static void add_runs(const Subject *subject, const Ints *runs, Plot *plot) {
    const Record *records = subject->workspace->records.items;
    const Run *first = &records[runs->items[0]].run;
    bool one_problem = true;
    for (int32_t i = 0; i < runs->count; i++) {
        const Run *run = &records[runs->items[i]].run;
        Series *best = add_best(plot, run, i);
        add_run_title(subject->workspace, runs, runs->items[i], &best->name);
        text_add(&best->name, ": %s", readable(run->solution.cost).text);
        widen_range(plot, best);
        one_problem &= run->solution.problem == first->solution.problem;
    }
    if (runs->count == 1)
        add_mean(plot, &first->history);
    if (one_problem)
        add_bound(plot, first, runs->count == 1);
}

static bool compose(const Subject *subject, Figure *figure) {
    const Network *network = subject->network;
    const char *axis = call_option(subject->call, "x");
    Ints runs = {0};
    const bool sound = read_runs(subject, THEME_GROUPS, &runs);
    if (sound) {
        Plot *plot = &figure_add_panel(figure, (Scene){0})->plot;
        plot->counts = !axis || strcmp(axis, "evaluations") == 0;
        plot->x_title = plot->counts ? "evaluations" : "time (s)";
        plot->y_title =
            network->all_pairs && metric_is_geographic(network->metric) ? "cost (km)" : "cost";
        plot->range = bounds_empty();
        add_runs(subject, &runs, plot);
    }
    if (sound && runs.count == 1)
        add_run_caption(&subject->workspace->records.items[runs.items[0]].run, &figure->caption);
    LIST_FREE(runs);
    return sound;
}

static const Option options[] = {
    RUNS_OPTION,
    {"x", "evaluations|seconds", "convergence: the horizontal axis"},
    {0},
};

const FigureView convergence_figure = {.compose = compose, .options = options};
