#include "render/gap_plot.h"

#include "render/theme.h"

#include <math.h>

/* In per cent. A hopeless algorithm must not squash the others. */
static const double NARROWEST = 1, WIDEST = 40;

static bool is_part_of(const Row *result, const Row *ranked) {
    return strcmp(result->problem, ranked->problem) == 0 &&
           strcmp(result->algorithm, ranked->algorithm) == 0;
}

/* The gap of each of its runs, and the per cent that the run counts for. */
static void gather_runs(const Summary *summary, const Row *ranked, Doubles *gaps, Doubles *shares) {
    for (int32_t i = 0; i < summary->results.count; i++) {
        const Row *row = &summary->results.items[i];
        for (int32_t run = 0; is_part_of(row, ranked) && run < row->gaps.count; run++)
            if (!isnan(row->gaps.items[run])) {
                PUSH(*gaps, row->gaps.items[run]);
                PUSH(*shares, 100 / (ranked->instances * row->runs));
            }
    }
}

static Series profile(const Summary *summary, const Row *ranked) {
    Doubles gaps = {0}, shares = {0};
    gather_runs(summary, ranked, &gaps, &shares);
    int32_t *order = order_of(gaps.items, gaps.count);
    Series series = {.kind = SERIES_MAIN};
    Point at = {0, 0};
    for (int32_t i = 0; i < gaps.count; i++) {
        if (gaps.items[order[i]] > at.x)
            PUSH(series.points, at);
        at = (Point){gaps.items[order[i]], fmin(at.y + shares.items[order[i]], 100)};
    }
    PUSH(series.points, at);
    free(order);
    LIST_FREE(shares);
    LIST_FREE(gaps);
    return series;
}

static bool is_all_proven(const Summary *summary) {
    for (int32_t i = 0; i < summary->instances.count; i++)
        if (!row_is_proven(&summary->instances.items[i]))
            return false;
    return true;
}

static Panel *add_panel(Figure *figure, const Summary *summary) {
    double worst = NARROWEST;
    for (int32_t i = 0; i < summary->results.count; i++)
        worst = fmax(worst, summary->results.items[i].worst_gap);
    Panel *panel = figure_add_panel(figure, (Scene){0});
    panel->plot = (Plot){.x_title = is_all_proven(summary) ? "gap to the optimum (%)"
                                                           : "gap to the best known cost (%)",
                         .y_title = "runs within it (%)",
                         .range = {{0, 0}, {fmin(worst, WIDEST), 100}}};
    return panel;
}

Figure gap_figure(const Summary *summary) {
    const Rows *ranking = &summary->ranking;
    Names algorithms = {0};
    for (int32_t i = 0; i < ranking->count; i++)
        names_intern(&algorithms, ranking->items[i].algorithm);
    const bool apart = algorithms.offsets.count > THEME_GROUPS;
    Figure figure = figure_new();
    for (int32_t i = 0, named = 0; i < ranking->count; i++) {
        const Row *row = &ranking->items[i];
        if (apart || i == 0 || strcmp(row->problem, row[-1].problem) != 0)
            text_add(&add_panel(&figure, summary)->caption, "%s%s%s problem",
                     apart ? row->algorithm : "", apart ? ", " : "", row->problem);
        Series series = profile(summary, row);
        series.group = apart ? 0 : names_find(&algorithms, row->algorithm);
        if (!apart && series.group == named) {
            text_add(&series.name, "%s", row->algorithm);
            named++;
        }
        PUSH(LAST(figure.panels).plot.series, series);
    }
    names_free(&algorithms);
    return figure;
}
