#include "render/print.h"

#include "render/page.h"

enum { USUAL_DPI = 300, FINE_DPI = 450, MARKS_FOR_FINE_DPI = 30000 };

/* In pixels: smaller text cannot be read. */
static const double LEAST_FONT_SIZE = 9;

/* A size in pixels names no size in print, so the page keeps its natural one and is magnified. */
static double pixels_per_point(Page *page) {
    const Look *look = page->look;
    if (look->dpi > 0)
        return look->dpi / POINTS_PER_INCH;
    if (!look->in_pixels) {
        const bool fine = page->figure->panels.items[0].scene.marks.count > MARKS_FOR_FINE_DPI;
        return (double)(fine ? FINE_DPI : USUAL_DPI) / POINTS_PER_INCH;
    }
    page_fit(page, (Point){0, 0});
    const Point ratio = {look->size.x / page->size.x, look->size.y / page->size.y};
    const double scale = ratio.x > 0 && ratio.y > 0 ? sqrt(ratio.x * ratio.y) : ratio.x + ratio.y;
    return fmax(scale, LEAST_FONT_SIZE / look->font_size);
}

static bool fit(Page *page, Point size, Text *warnings, Error *error) {
    if (page_fit(page, size))
        return true;
    page->legend.count = 0;
    if (!page_fit(page, size))
        return FAIL(error, "the figure is too small for its panels and words: give it a larger "
                           "size, a smaller fontsize, or caption=no");
    text_add(warnings, "the legend is left out: the figure is too small for it\n");
    return true;
}

static bool choose_paper(Page *page, Paper *paper, Print *print, Error *error) {
    const Look *look = page->look;
    const double density = pixels_per_point(page);
    if (!fit(page, point_along((Point){0}, look->size, look->in_pixels ? 1 / density : 1),
             &print->warnings, error))
        return false;
    const bool in_pixels = look->type == FILE_PNG || (look->type == FILE_SVG && look->in_pixels);
    *paper = (Paper){page->size, in_pixels ? density : 1, density * POINTS_PER_INCH};
    if (look->type == FILE_PDF && look->in_pixels && look->dpi <= 0)
        paper->scale = density * POINTS_PER_INCH / PIXELS_PER_INCH;
    if (look->window.x > 0)
        paper->scale = fmax(fmin(look->window.x / page->size.x, look->window.y / page->size.y),
                            1 / fmin(page->size.x, page->size.y));
    print->size = point_along((Point){0}, paper->size, paper->scale);
    print->in_pixels = in_pixels;
    if (in_pixels)
        print->size = (Point){round(print->size.x), round(print->size.y)};
    if (look->type == FILE_PNG && (fmax(print->size.x, print->size.y) > MOST_PIXELS_ACROSS ||
                                   print->size.x * print->size.y > MOST_PIXELS))
        return FAIL(error,
                    "%.0f x %.0f pixels is too large: a PNG may have %d a side and %d million in "
                    "all; lower the size or the dpi, or use SVG or PDF",
                    print->size.x, print->size.y, MOST_PIXELS_ACROSS, MOST_PIXELS / 1000000);
    return true;
}

static bool print_pages(const Page *page, Paper paper, const Stop *stop, Print *print,
                        Error *error) {
    const int32_t per_file = page->look->type == FILE_PDF ? print->pages : 1;
    int32_t left_out = 0;
    for (int32_t first = 0; first < print->pages; first += per_file) {
        Sheet sheet;
        sheet_open(&sheet, page->look, page->lettering, paper);
        for (int32_t i = 0; i < per_file && !stop_interrupted(stop); i++) {
            if (i > 0)
                sheet_turn_page(&sheet);
            const int32_t missing = page_draw(page, &sheet, first + i, stop);
            left_out = MAX(left_out, missing);
        }
        Text bytes;
        if (!sheet_close(&sheet, &bytes, error))
            return false;
        PUSH(print->files, bytes);
        if (stop_interrupted(stop))
            return FAIL(error, "drawing was interrupted");
    }
    if (left_out)
        text_add(&print->warnings,
                 "%d label%s found no room: try a larger size, a smaller fontsize, or a region\n",
                 left_out, plural(left_out));
    return true;
}

bool print_figure(const Figure *figure, const Look *look, const Stop *stop, Print *print,
                  Error *error) {
    *print = (Print){.framed = figure->frames, .pages = figure_page_count(figure)};
    Lettering lettering = lettering_new(look->font);
    if (strcmp(look->font, USUAL_FONT) != 0 && !lettering_has_family(&lettering, look->font))
        text_add(&print->warnings, "the font '%.60s' is not installed: another stands in\n",
                 look->font);
    Page page = page_new(figure, look, &lettering);
    Paper paper;
    const bool printed =
        choose_paper(&page, &paper, print, error) && print_pages(&page, paper, stop, print, error);
    if (lettering.unknown.length)
        text_add(&print->warnings,
                 "no installed font has all the characters of '%s': install one, such as Noto, or "
                 "use SVG\n",
                 lettering.unknown.bytes);
    page_free(&page);
    lettering_free(&lettering);
    return printed;
}

void print_free(Print *print) {
    for (int32_t i = 0; i < print->files.count; i++)
        text_free(&print->files.items[i]);
    LIST_FREE(print->files);
    text_free(&print->warnings);
}
