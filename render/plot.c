#include "render/plot.h"

#include "render/plan.h"
#include "render/ticks.h"

/* In font sizes. */
static const double TICK = 0.4, NUMBER_SIZE = 0.92, TITLE_ROOM = 1.7;

typedef struct {
    Sheet *sheet;
    double em;
    Ticks x, y;
    Bounds area; /* within the axes */
} Axes;

Line series_line(const Look *look, const Series *series) {
    static const Dash dashes[THEME_GROUPS] = {DASH_NONE,  DASH_SHORT, DASH_DOTS,
                                              DASH_MIXED, DASH_LONG,  DASH_NONE};
    const Theme *theme = look->theme;
    const double unit = look->font_size / 8;
    Colour colour = group_colour(theme, series->group);
    if (series->group > 0 && colour == group_colour(theme, 0))
        colour = colour_between(colour, theme->page, series->group % 2 ? 0.45 : 0.15);
    if (series->kind == SERIES_LIMIT)
        return (Line){theme->faint_ink, 0.7 * unit, DASH_LONG};
    if (series->kind == SERIES_FAINT)
        return (Line){colour_between(colour, theme->page, 0.4), 0.6 * unit, DASH_NONE};
    return (Line){colour, 1.4 * unit, dashes[series->group % THEME_GROUPS]};
}

static Point project(const Axes *axes, Point value) {
    const Point size = bounds_size(axes->area);
    return (Point){
        axes->area.low.x + (value.x - axes->x.first) / (axes->x.count * axes->x.step) * size.x,
        axes->area.high.y - (value.y - axes->y.first) / (axes->y.count * axes->y.step) * size.y};
}

static Inscription axis_words(const Axes *axes, const char *text, double size, double align) {
    return (Inscription){.text = text,
                         .size = size * axes->em,
                         .align = align,
                         .colour = axes->sheet->look->theme->ink};
}

static double widest_label(const Axes *axes, Ticks ticks) {
    double widest = 0;
    for (int32_t i = 0; i <= ticks.count; i++) {
        const Digits label = tick_label(ticks, i);
        const Inscription words = axis_words(axes, label.text, NUMBER_SIZE, 0);
        widest = fmax(widest, lettering_set(axes->sheet->lettering, &words).x);
    }
    return widest;
}

static Axes choose_axes(Sheet *sheet, const Plot *plot, Bounds box) {
    const double em = sheet->look->font_size;
    const Bounds range = plot->range;
    Axes axes = {sheet, em, .area = box};
    axes.area.low.y += 0.7 * em;
    axes.area.high.y = fmax(box.high.y - (TICK + 1.3 + TITLE_ROOM) * em, axes.area.low.y + 1);
    axes.y =
        ticks_over(range.low.y, range.high.y, fmin(bounds_size(axes.area).y / (3.5 * em), 8), 0);
    axes.area.low.x += (TITLE_ROOM + 2 * TICK) * em + widest_label(&axes, axes.y);
    const double least_step = plot->counts ? 1 : 0;
    const double label = widest_label(&axes, ticks_over(range.low.x, range.high.x, 8, least_step));
    axes.area.high.x = fmax(box.high.x - label / 2, axes.area.low.x + 1);
    axes.x = ticks_over(range.low.x, range.high.x,
                        fmin(bounds_size(axes.area).x / (1.7 * label + 2 * em), 8), least_step);
    return axes;
}

static void draw_axes(const Axes *axes, const Plot *plot, Bounds box) {
    Sheet *sheet = axes->sheet;
    const Bounds area = axes->area;
    const double tick = TICK * axes->em;
    const Line rule = {sheet->look->theme->ink, axes->em / 14, DASH_NONE},
               grid = {sheet->look->theme->grid, axes->em / 16, DASH_NONE};
    for (int32_t i = 0; i <= axes->y.count; i++) {
        const Point at = project(axes, (Point){axes->x.first, tick_value(axes->y, i)});
        const Digits label = tick_label(axes->y, i);
        const Inscription words = axis_words(axes, label.text, NUMBER_SIZE, 1);
        sheet_draw_line(sheet, i ? grid : rule, at, (Point){area.high.x, at.y});
        sheet_draw_line(sheet, rule, at, (Point){at.x - tick, at.y});
        sheet_write(sheet, &words, (Point){at.x - 1.7 * tick, at.y - 0.58 * words.size});
    }
    for (int32_t i = 0; i <= axes->x.count; i++) {
        const Point at = project(axes, (Point){tick_value(axes->x, i), axes->y.first});
        const Digits label = tick_label(axes->x, i);
        const Inscription words = axis_words(axes, label.text, NUMBER_SIZE, 0.5);
        sheet_draw_line(sheet, rule, i ? at : area.low, (Point){at.x, at.y + tick});
        sheet_write(sheet, &words, (Point){at.x, at.y + 1.4 * tick});
    }
    Inscription title = axis_words(axes, plot->x_title, 1, 0.5);
    sheet_write(sheet, &title, (Point){bounds_middle(area).x, box.high.y - 1.3 * axes->em});
    title.text = plot->y_title;
    title.upright = true;
    sheet_write(sheet, &title, (Point){box.low.x, bounds_middle(area).y});
}

/* Goes on from the current point if it can, so that dashes run on across the pieces. */
static void add_piece(const Axes *axes, Point from, Point to) {
    cairo_t *cairo = axes->sheet->cairo;
    Point current = {0};
    if (!clip_segment(bounds_grown(axes->area, 0.01), &from, &to))
        return;
    cairo_get_current_point(cairo, &current.x, &current.y);
    if (!cairo_has_current_point(cairo) || point_distance(current, from) > 0.02)
        cairo_move_to(cairo, from.x, from.y);
    cairo_line_to(cairo, to.x, to.y);
}

/* A dot shows where a main series ends. */
static void draw_series(const Axes *axes, const Series *series) {
    Line line = series_line(axes->sheet->look, series);
    sheet_use_line(axes->sheet, line);
    for (int32_t i = 1; i < series->points.count; i++) {
        const Point from = project(axes, series->points.items[i - 1]),
                    to = project(axes, series->points.items[i]);
        const Point corner = series->kind == SERIES_FAINT ? from : (Point){to.x, from.y};
        add_piece(axes, from, corner);
        add_piece(axes, corner, to);
    }
    cairo_stroke(axes->sheet->cairo);
    if (series->kind != SERIES_MAIN || !series->points.count)
        return;
    const Point end = project(axes, LAST(series->points));
    if (bounds_hold(bounds_grown(axes->area, 0.01), end))
        sheet_draw_line(axes->sheet, (Line){line.colour, 3 * line.width, DASH_NONE}, end, end);
}

void draw_plot(Sheet *sheet, const Plot *plot, Bounds box) {
    static const SeriesKind layers[] = {SERIES_FAINT, SERIES_LIMIT, SERIES_MAIN};
    const Axes axes = choose_axes(sheet, plot, box);
    draw_axes(&axes, plot, box);
    for (int32_t layer = 0; layer < COUNT_OF(layers); layer++)
        for (int32_t i = 0; i < plot->series.count; i++)
            if (plot->series.items[i].kind == layers[layer])
                draw_series(&axes, &plot->series.items[i]);
}
