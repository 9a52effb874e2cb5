#include "render/legend.h"

#include "render/plot.h"
#include "render/shading.h"

/* In font sizes. */
static const double LINE_SAMPLE = 2.4, SHAPE_SAMPLE = 1, SAMPLE_GAP = 0.5, ENTRY_GAP = 1.6,
                    ROW_HEIGHT = 1.5;

static double sample_width(const LegendEntry *entry, const Look *look) {
    return look->font_size *
           (entry->kind == ENTRY_SHAPE || entry->kind == ENTRY_LIT ? SHAPE_SAMPLE : LINE_SAMPLE);
}

static Inscription words_of(const LegendEntry *entry, const Look *look) {
    return (Inscription){.text = entry->words, .size = look->font_size, .colour = look->theme->ink};
}

static void add_scene_entries(const Figure *figure, const Theme *theme, Legend *legend) {
    bool has_role[ROLE_COUNT] = {0}, has_shape[SHAPE_COUNT] = {0}, has_shade = false,
         has_lit = false;
    for (int32_t at = 0; at < figure->panels.count; at++) {
        const Panel *panel = &figure->panels.items[at];
        for (int32_t i = 0; i < panel->scene.marks.count; i++) {
            has_shape[panel->scene.marks.items[i].shape] = true;
            has_lit |= panel->scene.marks.items[i].lit;
        }
        for (int32_t i = 0; i < panel->scene.strokes.count; i++) {
            has_role[panel->scene.strokes.items[i].role] = true;
            has_shade |= panel->shaded && panel->scene.strokes.items[i].group != NO_GROUP;
        }
    }
    for (Role role = 0; role < ROLE_COUNT; role++)
        if (has_role[role] && figure->role_words[role])
            PUSH(*legend,
                 (LegendEntry){figure->role_words[role], ENTRY_ROLE, .line = theme->roles[role]});
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++)
        if (has_shape[shape] && figure->shape_words[shape])
            PUSH(*legend, (LegendEntry){figure->shape_words[shape], ENTRY_SHAPE, .shape = shape});
    if (has_lit && figure->lit_words)
        PUSH(*legend, (LegendEntry){.words = figure->lit_words, .kind = ENTRY_LIT});
    if (has_shade && figure->shade_words)
        PUSH(*legend, (LegendEntry){.words = figure->shade_words, .kind = ENTRY_SHADE});
}

static void add_series_entries(const Plot *plot, const Look *look, Legend *legend) {
    for (int32_t i = 0; i < plot->series.count; i++) {
        const Series *series = &plot->series.items[i];
        if (series->name.length)
            PUSH(*legend, (LegendEntry){series->name.bytes, ENTRY_SERIES,
                                        .line = series_line(look, series)});
    }
}

Legend legend_new(const Figure *figure, const Look *look, Lettering *lettering) {
    Legend legend = {0};
    if (!look->legend)
        return legend;
    add_scene_entries(figure, look->theme, &legend);
    for (int32_t i = 0; i < figure->panels.count; i++)
        add_series_entries(&figure->panels.items[i].plot, look, &legend);
    for (int32_t i = 0; i < legend.count; i++) {
        LegendEntry *entry = &legend.items[i];
        const Inscription words = words_of(entry, look);
        entry->width = sample_width(entry, look) + SAMPLE_GAP * look->font_size +
                       lettering_set(lettering, &words).x;
    }
    return legend;
}

/* The entry after the row that starts at `first`; `used` receives the row's width. */
static int32_t row_end(const Legend *legend, const Look *look, int32_t first, double width,
                       double *used) {
    const double gap = ENTRY_GAP * look->font_size;
    int32_t end = first + 1;
    *used = legend->items[first].width;
    for (; end < legend->count && *used + gap + legend->items[end].width <= width; end++)
        *used += gap + legend->items[end].width;
    return end;
}

double legend_height(const Legend *legend, const Look *look, double width) {
    double height = 0, used = 0;
    for (int32_t first = 0; first < legend->count;
         first = row_end(legend, look, first, width, &used))
        height += ROW_HEIGHT * look->font_size;
    return height;
}

static void draw_entry(Sheet *sheet, const LegendEntry *entry, Gauge gauge, Point start) {
    const double em = sheet->look->font_size;
    const Point end = {start.x + sample_width(entry, sheet->look), start.y};
    Line line = entry->line;
    line.width *= entry->kind == ENTRY_ROLE ? gauge.line : 1;
    const Point middle = point_between(start, end, 0.5);
    if (entry->kind == ENTRY_LIT)
        sheet_draw_line(sheet, (Line){sheet->look->theme->lit, 1.2 * em, DASH_NONE}, middle,
                        middle);
    if (entry->kind == ENTRY_SHAPE || entry->kind == ENTRY_LIT)
        draw_shape(sheet, gauge, entry->shape, middle);
    else if (entry->kind == ENTRY_SHADE)
        draw_shade_sample(sheet, start, end, 0.45 * em);
    else
        sheet_draw_line(sheet, line, start, end);
    const Inscription words = words_of(entry, sheet->look);
    sheet_write(
        sheet, &words,
        (Point){end.x + SAMPLE_GAP * em, start.y - lettering_set(sheet->lettering, &words).y / 2});
}

/* The narrowest width that needs no more rows, so that the last row is not left nearly empty. */
static double balanced_width(const Legend *legend, const Look *look, double width) {
    const double height = legend_height(legend, look, width);
    while (width > look->font_size && legend_height(legend, look, width * 0.95) == height)
        width *= 0.95;
    return width;
}

void draw_legend(Sheet *sheet, const Legend *legend, Gauge gauge, Bounds box) {
    const Look *look = sheet->look;
    const double em = look->font_size, width = balanced_width(legend, look, bounds_size(box).x);
    gauge.radius = fmax(gauge.radius, em / 4);
    gauge.line = fmax(gauge.line, em / 14);
    Point at = {0, box.low.y + ROW_HEIGHT * em / 2};
    for (int32_t i = 0; i < legend->count; at.y += ROW_HEIGHT * em) {
        double used = 0;
        const int32_t end = row_end(legend, look, i, width, &used);
        for (at.x = bounds_middle(box).x - used / 2; i < end; i++) {
            draw_entry(sheet, &legend->items[i], gauge, at);
            at.x += legend->items[i].width + ENTRY_GAP * em;
        }
    }
}
