#include "render/sheet.h"

#include "render/plane.h"
#include "render/png.h"
#include "render/svg.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

static cairo_status_t collect_bytes(void *text, const unsigned char *data, unsigned int length) {
    text_add_bytes(text, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *new_surface(Sheet *sheet) {
    const Point size = sheet->paper.size,
                scaled = point_along((Point){0}, size, sheet->paper.scale);
    if (sheet->look->type == FILE_SVG)
        return cairo_svg_surface_create_for_stream(collect_bytes, &sheet->bytes, size.x, size.y);
    if (sheet->look->type == FILE_PNG)
        return cairo_image_surface_create(sheet->look->transparent ? CAIRO_FORMAT_ARGB32
                                                                   : CAIRO_FORMAT_RGB24,
                                          (int)lround(scaled.x), (int)lround(scaled.y));
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(collect_bytes, &sheet->bytes, scaled.x, scaled.y);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "netaug-tui");
    /* Cairo documents no way to leave the date out, but writes none that is not ISO 8601. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    return surface;
}

static void paint_page(const Sheet *sheet) {
    sheet_use_colour(sheet, sheet->look->theme->page);
    if (!sheet->look->transparent)
        cairo_paint(sheet->cairo);
}

void sheet_open(Sheet *sheet, const Look *look, Lettering *lettering, Paper paper) {
    *sheet = (Sheet){.look = look, .lettering = lettering, .paper = paper};
    cairo_surface_t *surface = new_surface(sheet);
    sheet->cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    if (look->type != FILE_SVG)
        cairo_scale(sheet->cairo, paper.scale, paper.scale);
    cairo_set_line_join(sheet->cairo, CAIRO_LINE_JOIN_ROUND);
    paint_page(sheet);
}

void sheet_turn_page(Sheet *sheet) {
    cairo_show_page(sheet->cairo);
    paint_page(sheet);
}

bool sheet_close(Sheet *sheet, Text *bytes, Error *error) {
    cairo_surface_t *surface = cairo_get_target(sheet->cairo);
    cairo_status_t status = cairo_status(sheet->cairo);
    if (!status && sheet->look->type == FILE_PNG)
        png_encode(surface, sheet->paper.dpi, &sheet->bytes);
    cairo_surface_finish(surface);
    status = status ? status : cairo_surface_status(surface);
    cairo_destroy(sheet->cairo);
    if (!status && sheet->look->type == FILE_SVG)
        svg_finish(&sheet->bytes, &sheet->svg_text, sheet->look, sheet->paper.size,
                   sheet->paper.scale);
    text_free(&sheet->svg_text);
    if (status)
        text_free(&sheet->bytes);
    *bytes = sheet->bytes;
    return !status || FAIL(error, "cannot draw the figure: %s", cairo_status_to_string(status));
}

void sheet_use_colour(const Sheet *sheet, Colour colour) {
    cairo_set_source_rgb(sheet->cairo, (colour >> 16) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                         (colour & 0xFF) / 255.0);
}

void sheet_use_line(const Sheet *sheet, Line line) {
    static const struct {
        int count;
        double lengths[4];
    } patterns[DASH_COUNT] = {[DASH_LONG] = {2, {5, 1.6}},
                              [DASH_SHORT] = {2, {2.4, 1.3}},
                              [DASH_DOTS] = {2, {0.01, 2}},
                              [DASH_MIXED] = {4, {5, 1.4, 1, 1.4}}};
    /* Thin lines get longer dashes than their width would give them. */
    const double unit =
        line.dash == DASH_DOTS ? line.width : fmax(line.width, sqrt(line.width * 2));
    double lengths[4];
    for (int32_t i = 0; i < COUNT_OF(lengths); i++)
        lengths[i] = patterns[line.dash].lengths[i] * unit;
    sheet_use_colour(sheet, line.colour);
    cairo_set_line_width(sheet->cairo, line.width);
    cairo_set_dash(sheet->cairo, lengths, patterns[line.dash].count, 0);
    cairo_set_line_cap(sheet->cairo, line.dash == DASH_NONE || line.dash == DASH_DOTS
                                         ? CAIRO_LINE_CAP_ROUND
                                         : CAIRO_LINE_CAP_BUTT);
}

void sheet_curve_to(const Sheet *sheet, Point control, Point to) {
    Point from = {0};
    cairo_get_current_point(sheet->cairo, &from.x, &from.y);
    const Point first = point_between(from, control, 2.0 / 3),
                second = point_between(to, control, 2.0 / 3);
    cairo_curve_to(sheet->cairo, first.x, first.y, second.x, second.y, to.x, to.y);
}

void sheet_add_rectangle(const Sheet *sheet, Bounds box) {
    cairo_rectangle(sheet->cairo, box.low.x, box.low.y, bounds_size(box).x, bounds_size(box).y);
}

void sheet_draw_line(const Sheet *sheet, Line line, Point from, Point to) {
    sheet_use_line(sheet, line);
    cairo_move_to(sheet->cairo, from.x, from.y);
    cairo_line_to(sheet->cairo, to.x, to.y);
    cairo_stroke(sheet->cairo);
}

static void show_line(const Sheet *sheet, const Inscription *inscription, PangoLayoutLine *line,
                      Point anchor) {
    cairo_t *cairo = sheet->cairo;
    PangoRectangle extent;
    pango_layout_line_get_extents(line, NULL, &extent);
    const double start = -inscription->align * pango_units_to_double(extent.width);
    cairo_save(cairo);
    cairo_translate(cairo, anchor.x, anchor.y);
    if (inscription->upright)
        cairo_transform(cairo, &(cairo_matrix_t){0, -1, 1, 0, 0, 0});
    if (inscription->halo) {
        cairo_move_to(cairo, start, 0);
        pango_cairo_layout_line_path(cairo, line);
        sheet_use_line(sheet,
                       (Line){sheet->look->theme->page, inscription->size * HALO_WIDTH, DASH_NONE});
        cairo_stroke(cairo);
    }
    sheet_use_colour(sheet, inscription->colour);
    cairo_move_to(cairo, start, 0);
    pango_cairo_show_layout_line(cairo, line);
    cairo_new_path(cairo);
    cairo_restore(cairo);
}

Point sheet_write(Sheet *sheet, const Inscription *inscription, Point anchor) {
    Lettering *lettering = sheet->lettering;
    const Point size = lettering_set(lettering, inscription);
    const char *text = pango_layout_get_text(lettering->layout);
    const Point down = inscription->upright ? (Point){1, 0} : (Point){0, 1};
    PangoLayoutIter *lines = pango_layout_get_iter(lettering->layout);
    do {
        PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
        const Point base =
            point_along(anchor, down, pango_units_to_double(pango_layout_iter_get_baseline(lines)));
        if (sheet->look->type == FILE_SVG)
            svg_add_text(&sheet->svg_text, sheet->look, inscription, text + line->start_index,
                         (size_t)line->length, base);
        else
            show_line(sheet, inscription, line, base);
    } while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
    if (sheet->look->type != FILE_SVG && !lettering->unknown.length &&
        pango_layout_get_unknown_glyphs_count(lettering->layout))
        text_add(&lettering->unknown, "%s", text);
    return size;
}
