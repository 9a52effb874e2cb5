/* Shares a page among the title, the panels with their captions, the legend and the caption.
 * All frames of a figure get the same shares, so that nothing jumps between them. */
#pragma once

#include "render/legend.h"

typedef struct {
    const Figure *figure;
    const Look *look;
    Lettering *lettering;
    Legend legend;

    Point size; /* points */
    int32_t columns, rows;
    double title_height, note_height, legend_height, caption_height; /* a note is a panel's */
} Page;

Page page_new(const Figure *figure, const Look *look, Lettering *lettering);
void page_free(Page *page);

/* Gives the page a size, choosing each side that is 0. False if no room is left for pictures. */
bool page_fit(Page *page, Point size);

static inline int32_t figure_page_count(const Figure *figure) {
    return figure->frames ? figure->panels.count : 1;
}

/* Returns the number of labels that were asked for and found no room. */
int32_t page_draw(const Page *page, Sheet *sheet, int32_t number, const Stop *stop);
