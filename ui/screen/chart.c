#include "ui/screen/chart.h"

#include "ui/screen/canvas.h"

#include <math.h>
#include <stdio.h>

enum { WORST, MEAN, BOUND, BEST, SERIES };

static const struct {
    const char *name;
    Brush brush;
} series[SERIES] = {
    {"worst", {INK_RED, 1, DOTTED, false, '\''}},
    {"mean", {INK_BLUE, 2, SOLID, false, '-'}},
    {"bound", {INK_MAGENTA, 3, SHORT_DASHED, false, '_'}},
    {"best", {INK_GREEN | STYLE_BOLD, 4, SOLID, true, '*'}},
};

static double value_of(const Sample *sample, int which) {
    return which == WORST   ? sample->worst
           : which == MEAN  ? sample->mean
           : which == BOUND ? sample->bound
                            : sample->best;
}

typedef struct {
    Sample *samples;
    int32_t count;
    bool by_time;
    double end, low, high;
    Canvas canvas;
} Chart;

static double moment(const Chart *chart, const Sample *sample) {
    return chart->by_time ? sample->seconds : (double)sample->evaluations;
}

static Point plot(const Chart *chart, const Sample *sample, double value) {
    const Rect area = chart->canvas.area;
    return (Point){moment(chart, sample) / chart->end * (area.width * DOTS_ACROSS - 1),
                   (chart->high - value) / (chart->high - chart->low) *
                       (area.height * DOTS_DOWN - 2)};
}

/* The first random solutions would squash the rest, so the top is set a little way in. */
static void choose_range(Chart *chart) {
    const Sample *last = &chart->samples[chart->count - 1];
    chart->by_time = true;
    chart->low = fmin(last->best, last->bound);
    chart->high = last->best;
    for (int32_t i = 0; i < chart->count; i++) {
        const Sample *sample = &chart->samples[i];
        chart->by_time &= isnan(sample->mean);
        chart->low = fmin(chart->low, i >= chart->count / 4 ? sample->bound : NAN);
        chart->high =
            fmax(chart->high, i >= chart->count / 10 ? fmax(sample->best, sample->worst) : NAN);
    }
    chart->high = chart->high > chart->low ? chart->high : chart->low + MAX(chart->low / 10, 1e-9);
    chart->end = MAX(moment(chart, last), 1e-9);
}

/* The pattern is counted along the axis, since the pieces of a curve are shorter than a dash. */
static bool draw_series(Chart *chart, int which) {
    Brush brush = series[which].brush;
    brush.pattern = SOLID;
    bool drawn = false;
    for (int32_t i = 0; i < chart->count; i++) {
        const Sample *from = &chart->samples[MAX(i - 1, 0)], *to = &chart->samples[i];
        if (isnan(value_of(from, which)) || isnan(value_of(to, which)))
            continue;
        const Point start = plot(chart, from, value_of(from, which)),
                    end = plot(chart, to, value_of(to, which));
        drawn = true;
        if (end.x - start.x > DOTS_ACROSS)
            canvas_line(&chart->canvas, start, end, &series[which].brush);
        else if (series[which].brush.pattern >> (int)end.x % 8 & 1)
            canvas_line(&chart->canvas, start, end, &brush);
    }
    return drawn;
}

static Digits brief(double value) {
    Digits digits;
    snprintf(digits.text, sizeof digits.text, value >= 1000 && value < 1e8 ? "%.0f" : "%.4g",
             value);
    return digits;
}

static void draw_legend(const Terminal *terminal, Rect row, const bool *drawn) {
    for (int which = BEST, x = row.x; which >= 0; which--) {
        if (!drawn[which] || x + 1 + (int)strlen(series[which].name) > row.x + row.width)
            continue;
        const int sample = row.width >= 36 ? 2 : 1;
        show_brush(terminal, x, row.y, sample, &series[which].brush);
        x += sample + 1 +
             put_text(terminal, x + sample, row.y, row.x + row.width - x - sample,
                      series[which].brush.style, series[which].name);
    }
}

void draw_convergence(const Terminal *terminal, Rect area, const Sample *samples, int32_t count,
                      double bound, const Sample *cursor) {
    if (count < 1 || area.height < 4)
        return;
    Chart chart = {.samples = CLONE(Sample, samples, count), .count = count};
    for (int32_t i = 0; i < count && isnan(samples[count - 1].bound); i++)
        chart.samples[i].bound = bound;
    choose_range(&chart);
    const Digits high = brief(chart.high), low = brief(chart.low);
    const int margin = (int)MAX(strlen(high.text), strlen(low.text)) + 1, rows = area.height - 2;
    chart.canvas = canvas_new((Rect){area.x + margin, area.y, area.width - margin, rows});
    bool drawn[SERIES];
    for (int which = 0; which < SERIES; which++)
        drawn[which] = draw_series(&chart, which);
    if (cursor)
        canvas_line(&chart.canvas, plot(&chart, cursor, chart.high),
                    plot(&chart, cursor, chart.low), &(Brush){STYLE_BOLD, 5, SOLID, false, '|'});
    canvas_show(&chart.canvas, terminal);
    fill_rect(terminal, (Rect){area.x + margin - 1, area.y, 1, rows}, STYLE_DIM, L'│');
    put_text(terminal, area.x, area.y, margin - 1, INK_PLAIN, high.text);
    put_text(terminal, area.x, area.y + rows - 1, margin - 1, INK_PLAIN, low.text);
    Text end = {0};
    text_add(&end, chart.by_time ? "%s" : "%s evaluations",
             (chart.by_time ? duration : brief)(chart.end).text);
    pen_pair(&(Pen){terminal, {area.x + margin, area.y + rows, area.width - margin, 1}}, STYLE_DIM,
             "0", end.bytes);
    draw_legend(terminal, (Rect){area.x, area.y + rows + 1, area.width, 1}, drawn);
    text_free(&end);
    free(chart.samples);
    canvas_free(&chart.canvas);
}

void draw_histogram(const Terminal *terminal, Rect area, const Doubles *costs) {
    enum { EIGHTHS = 8, LOWEST_BAR = 0x2581 };
    if (!costs->count || area.height < 2)
        return;
    double low = INFINITY, high = 0;
    for (int32_t i = 0; i < costs->count; i++) {
        low = fmin(low, costs->items[i]);
        high = fmax(high, costs->items[i]);
    }
    int32_t *bins = NEW(int32_t, area.width), tallest = 1;
    for (int32_t i = 0; i < costs->count; i++) {
        const int bin =
            high > low ? (int)((costs->items[i] - low) / (high - low) * (area.width - 1)) : 0;
        bins[bin]++;
        tallest = MAX(tallest, bins[bin]);
    }
    const int rows = area.height - 1;
    for (int x = 0; x < area.width; x++)
        for (int y = rows - 1, left = (bins[x] * rows * EIGHTHS + tallest - 1) / tallest; left > 0;
             y--, left -= EIGHTHS)
            put_character(terminal, area.x + x, area.y + y, INK_BLUE,
                          terminal->graphics ? LOWEST_BAR + MIN(left, EIGHTHS) - 1
                          : left > 4         ? '#'
                                             : '_');
    pen_pair(&(Pen){terminal, {area.x, area.y + rows, area.width, 1}}, STYLE_DIM, brief(low).text,
             brief(high).text);
    free(bins);
}
