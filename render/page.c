#include "render/page.h"

#include "render/plot.h"

/* In points. The full width, 160 mm, is that of the text on an A4 or a letter page. */
static const double FULL_WIDTH = 160 / 25.4 * POINTS_PER_INCH, NARROW_WIDTH = 250;
static const double TALLEST_PAGE = 640;

/* In font sizes. */
static const double MARGIN = 0.75, GAP = 0.6, GUTTER = 1.5, TITLE_SIZE = 1.35, LEAST_PICTURE = 2;

Page page_new(const Figure *figure, const Look *look, Lettering *lettering) {
    return (Page){figure, look, lettering, .legend = legend_new(figure, look, lettering)};
}

void page_free(Page *page) {
    LIST_FREE(page->legend);
}

static int32_t panels_per_page(const Page *page) {
    return page->figure->frames ? 1 : page->figure->panels.count;
}

static double ems(const Page *page, double count) {
    return count * page->look->font_size;
}

static double inner_width(const Page *page) {
    return page->size.x - ems(page, 2 * MARGIN);
}

static double cell_width(const Page *page) {
    return (inner_width(page) - ems(page, GUTTER) * (page->columns - 1)) / page->columns;
}

/* The height of all but the pictures. */
static double furniture_height(const Page *page) {
    return ems(page, 2 * MARGIN + GUTTER * (page->rows - 1)) + page->title_height +
           page->rows * page->note_height + page->legend_height + page->caption_height;
}

static double picture_height(const Page *page) {
    return (page->size.y - furniture_height(page)) / page->rows;
}

static Inscription prose(const Page *page, const Text *text, double width) {
    return (Inscription){.text = text_string(text),
                         .size = page->look->font_size,
                         .wrap = fmax(width, 1),
                         .align = 0.5,
                         .even = true,
                         .colour = page->look->theme->ink};
}

static Inscription title_of(const Page *page) {
    Inscription title = prose(page, &page->figure->title, inner_width(page));
    title.size *= TITLE_SIZE;
    title.bold = true;
    return title;
}

/* With the gap that parts it from the rest. */
static double height_of(const Page *page, Inscription inscription) {
    return *inscription.text ? lettering_set(page->lettering, &inscription).y + ems(page, GAP) : 0;
}

/* The caller frees it. */
static Text note_of(const Page *page, int32_t panel) {
    const Text *caption = &page->figure->panels.items[panel].caption;
    Text note = {0};
    if (panels_per_page(page) > 1 && panel < 26)
        text_add(&note, "(%c)%s", 'a' + panel, caption->length ? " " : "");
    text_add(&note, "%s", text_string(caption));
    return note;
}

static Inscription note_inscription(const Page *page, const Text *note) {
    Inscription inscription = prose(page, note, cell_width(page));
    inscription.in_lines = page->figure->in_lines;
    inscription.even = !inscription.in_lines;
    inscription.align = inscription.in_lines ? 0 : inscription.align;
    return inscription;
}

static void measure(Page *page, int32_t columns) {
    page->columns = columns;
    page->rows = (panels_per_page(page) + columns - 1) / columns;
    page->title_height = height_of(page, title_of(page));
    page->caption_height = height_of(page, prose(page, &page->figure->caption, inner_width(page)));
    page->legend_height = legend_height(&page->legend, page->look, inner_width(page));
    page->legend_height += page->legend.count ? ems(page, GAP) : 0;
    page->note_height = 0;
    for (int32_t panel = 0; panel < page->figure->panels.count; panel++) {
        Text note = note_of(page, panel);
        page->note_height = fmax(page->note_height, height_of(page, note_inscription(page, &note)));
        text_free(&note);
    }
}

/* That of the tallest panel; a tree adapts to the networks beside it. */
static double common_shape(const Page *page) {
    double shapes[2] = {0, 0};
    for (int32_t i = 0; i < page->figure->panels.count; i++) {
        const Panel *panel = &page->figure->panels.items[i];
        double *shape = &shapes[panel->scene.cover != NULL];
        *shape = fmax(*shape, panel_shape(panel, page->look));
    }
    return shapes[0] > 0 ? fmax(shapes[0], 0.8 * shapes[1]) : shapes[1];
}

/* Those that give the largest pictures in a page of that shape. */
static int32_t choose_columns(const Page *page, double page_shape) {
    const int32_t count = panels_per_page(page);
    if (page->look->columns)
        return MIN(page->look->columns, count);
    const double shape = common_shape(page);
    int32_t best = 1;
    double largest = 0;
    for (int32_t columns = 1; columns <= count; columns++) {
        const int32_t rows = (count + columns - 1) / columns;
        const double width = fmin(1.0 / columns, page_shape / rows / (shape + 0.15));
        best = width > largest ? columns : best;
        largest = fmax(largest, width);
    }
    return best;
}

static double tallest_picture(const Page *page) {
    return page->figure->panels.items[0].scene.marks.count > 2000 ? 590 : 470;
}

/* A few nodes would be lost on a wide page, and a tall picture has to fit the page's height. */
static double natural_width(const Page *page) {
    const Panel *first = &page->figure->panels.items[0];
    const double zoom = fmax(1, page->look->font_size / page->look->theme->font_size);
    if (panels_per_page(page) > 1 || page->figure->frames)
        return FULL_WIDTH * zoom;
    const double wanted =
        panel_is_plot(first) ? 0.85 * FULL_WIDTH : 95 * sqrt(first->scene.marks.count);
    return zoom * CLAMP(fmin(wanted, tallest_picture(page) / common_shape(page)), NARROW_WIDTH,
                        FULL_WIDTH);
}

static void fit_height(Page *page) {
    measure(page, choose_columns(page, panels_per_page(page) > 6   ? 1.4
                                       : panels_per_page(page) > 2 ? 1.1
                                                                   : 0.55));
    const double tallest = TALLEST_PAGE * fmax(1, page->size.x / FULL_WIDTH);
    const double rim = ems(page, page->figure->panels.items[0].scene.marks.count < 150 ? 4 : 1.4);
    const double wanted = fmax((cell_width(page) - rim) * common_shape(page) + rim, ems(page, 7));
    const double allowed =
        fmin(tallest * tallest_picture(page) / TALLEST_PAGE,
             fmax((tallest - furniture_height(page)) / page->rows, ems(page, 9)));
    page->size.y = ceil(furniture_height(page) + page->rows * fmin(wanted, allowed));
}

bool page_fit(Page *page, Point size) {
    page->size = (Point){size.x > 0 ? size.x : natural_width(page), 0};
    if (size.y <= 0 || size.x <= 0)
        fit_height(page);
    if (size.y > 0) {
        page->size = (Point){size.x > 0 ? size.x : page->size.x * size.y / page->size.y, size.y};
        measure(page, choose_columns(page, page->size.y / page->size.x));
    }
    return fmin(cell_width(page), picture_height(page)) >= ems(page, LEAST_PICTURE);
}

/* The last row is centred. */
static Bounds picture_box(const Page *page, int32_t cell) {
    const int32_t row = cell / page->columns;
    const int32_t missing = MAX((row + 1) * page->columns - panels_per_page(page), 0);
    const Point size = {cell_width(page), picture_height(page)};
    const Point corner = {ems(page, MARGIN) +
                              (cell % page->columns + missing / 2.0) * (size.x + ems(page, GUTTER)),
                          ems(page, MARGIN) + page->title_height +
                              row * (size.y + page->note_height + ems(page, GUTTER))};
    return (Bounds){corner, point_along(corner, size, 1)};
}

static void write_if_any(Sheet *sheet, Inscription inscription, Point anchor) {
    if (*inscription.text)
        sheet_write(sheet, &inscription, anchor);
}

static Drawn draw_cell(const Page *page, Sheet *sheet, int32_t index, Bounds box,
                       const Stop *stop) {
    const Panel *panel = &page->figure->panels.items[index];
    Drawn drawn = {0};
    if (panel_is_plot(panel))
        draw_plot(sheet, &panel->plot, box);
    else
        drawn = draw_panel(sheet, panel, box, stop);
    Text note = note_of(page, index);
    write_if_any(sheet, note_inscription(page, &note),
                 (Point){page->figure->in_lines ? box.low.x : bounds_middle(box).x,
                         box.high.y + ems(page, GAP)});
    text_free(&note);
    return drawn;
}

int32_t page_draw(const Page *page, Sheet *sheet, int32_t number, const Stop *stop) {
    const double margin = ems(page, MARGIN), middle = page->size.x / 2;
    write_if_any(sheet, title_of(page), (Point){middle, margin});
    Drawn all = {0};
    for (int32_t cell = 0; cell < panels_per_page(page); cell++) {
        const Drawn drawn = draw_cell(page, sheet, number + cell, picture_box(page, cell), stop);
        all.gauge = cell ? all.gauge : drawn.gauge;
        all.left_out += drawn.left_out;
    }
    const double caption_top = page->size.y - margin - page->caption_height + ems(page, GAP);
    draw_legend(sheet, &page->legend, page->figure->frames ? (Gauge){0} : all.gauge,
                (Bounds){{margin, caption_top - page->legend_height},
                         {page->size.x - margin, caption_top}});
    write_if_any(sheet, prose(page, &page->figure->caption, inner_width(page)),
                 (Point){middle, caption_top});
    return all.left_out;
}
