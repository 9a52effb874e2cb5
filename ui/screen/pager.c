#include "ui/screen/pager.h"

#include "ui/screen/input.h"

enum { LINES_KEPT = 5000 };

void pager_free(Pager *pager) {
    while (pager->lines.count)
        free(POP(pager->lines));
    LIST_FREE(pager->lines);
    *pager = (Pager){0};
}

static void forget_oldest(Pager *pager) {
    const int32_t surplus = pager->lines.count - LINES_KEPT;
    for (int32_t i = 0; i < surplus; i++)
        free(pager->lines.items[i]);
    COPY(pager->lines.items, pager->lines.items + surplus, LINES_KEPT);
    pager->lines.count = LINES_KEPT;
    pager->top = MAX(pager->top - surplus, 0);
}

int32_t pager_add(Pager *pager, const char *prefix, const char *text) {
    if (pager->lines.count > 2 * LINES_KEPT)
        forget_oldest(pager);
    const int32_t first = pager->lines.count;
    while (*text) {
        const size_t length = strcspn(text, "\n");
        Text line = {0};
        text_add(&line, "%s%.*s", prefix, (int)length, text);
        PUSH(pager->lines, line.bytes);
        text += length + (text[length] == '\n');
    }
    return first;
}

bool pager_scroll(Pager *pager, int key) {
    const int32_t page = MAX(pager->shown - 1, 1), all = pager->lines.count;
    const int32_t moves[][2] = {{PRESS_UP, -1},
                                {'k', -1},
                                {MOUSE_WHEEL_UP, -3},
                                {PRESS_PAGE_UP, -page},
                                {PRESS_HOME, -all},
                                {PRESS_DOWN, 1},
                                {'j', 1},
                                {MOUSE_WHEEL_DOWN, 3},
                                {PRESS_PAGE_DOWN, page},
                                {' ', page},
                                {PRESS_END, all}};
    for (int32_t i = 0; i < COUNT_OF(moves); i++)
        if (moves[i][0] == key) {
            pager->top = CLAMP(pager->top + moves[i][1], 0, MAX(all - pager->shown, pager->top));
            return true;
        }
    return false;
}

static int rows_of(const Terminal *terminal, const char *line, int width) {
    int rows = 1;
    for (line += line_break(terminal, line, width); *line;
         line += line_break(terminal, line, width)) {
        line += *line == ' ';
        rows++;
    }
    return rows;
}

void pager_draw(Pager *pager, const Terminal *terminal, Rect area, const char *title) {
    const int width = area.width - 2;
    int rows = 0;
    for (pager->shown = 0; pager->top + pager->shown < pager->lines.count; pager->shown++) {
        const int more = rows_of(terminal, pager->lines.items[pager->top + pager->shown], width);
        if (rows + more >= area.height && pager->shown)
            break;
        rows = MIN(rows + more, area.height - 1);
    }
    const Rect pane = {area.x, area.y + area.height - rows - 1, area.width, rows + 1};
    fill_rect(terminal, pane, INK_PLAIN, ' ');
    fill_rect(terminal, (Rect){pane.x, pane.y, pane.width, 1}, STYLE_DIM, L'─');
    Text heading = {0};
    const int32_t below = pager->lines.count - pager->top - pager->shown;
    text_add(&heading, below ? " %s · ↓ %d more line%s " : " %s ", title, below, plural(below));
    put_text(terminal, pane.x + 1, pane.y, width, STYLE_BOLD, heading.bytes);
    text_free(&heading);
    Pen pen = {terminal, {pane.x + 1, pane.y + 1, width, rows}};
    for (int32_t i = 0; i < pager->shown; i++) {
        const char *line = pager->lines.items[pager->top + i];
        if (*line)
            pen_wrap(&pen, *line == ':' ? STYLE_BOLD : INK_PLAIN, line);
        else
            pen_take(&pen, 1);
    }
}
