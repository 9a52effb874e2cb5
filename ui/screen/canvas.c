#include "ui/screen/canvas.h"

#include <math.h>

enum { BRAILLE = 0x2800 };

Canvas canvas_new(Rect area) {
    return (Canvas){area, NEW(Cell, MAX(area.width, 0) * MAX(area.height, 0))};
}

void canvas_free(Canvas *canvas) {
    free(canvas->cells);
    *canvas = (Canvas){0};
}

/* Sets the dot if `on`, and the cell's character if there is one. */
static void touch(Canvas *canvas, int x, int y, const Brush *brush, bool on, char ascii) {
    static const uint8_t bit[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    if (x < 0 || y < 0 || x >= canvas->area.width * DOTS_ACROSS ||
        y >= canvas->area.height * DOTS_DOWN)
        return;
    Cell *cell = &canvas->cells[y / DOTS_DOWN * canvas->area.width + x / DOTS_ACROSS];
    if (on)
        cell->dots |= bit[y % DOTS_DOWN][x % DOTS_ACROSS];
    if (brush->level < cell->level)
        return;
    cell->level = brush->level;
    cell->style = brush->style;
    if (ascii)
        cell->ascii = ascii;
}

/* Narrows [range[0], range[1]] to where start + t * change lies in [0, limit] (Liang and Barsky).
 */
static bool clip_axis(double start, double change, double limit, double range[2]) {
    if (change == 0)
        return start >= 0 && start <= limit;
    const double enter = -start / change, leave = (limit - start) / change;
    range[0] = MAX(range[0], MIN(enter, leave));
    range[1] = MIN(range[1], MAX(enter, leave));
    return range[0] <= range[1];
}

static char slope_character(double across, double down) {
    if (fabs(down) < 0.6 * fabs(across))
        return '-';
    if (fabs(across) < 0.3 * fabs(down))
        return '|';
    if (across == 0)
        return '.';
    return across * down > 0 ? '\\' : '/';
}

void canvas_line(Canvas *canvas, Point from, Point to, const Brush *brush) {
    const double across = to.x - from.x, down = to.y - from.y;
    double range[2] = {0, 1};
    if (!clip_axis(from.x, across, canvas->area.width * DOTS_ACROSS, range) ||
        !clip_axis(from.y, down, canvas->area.height * DOTS_DOWN, range))
        return;
    const int steps = (int)(MAX(fabs(across), fabs(down)) * (range[1] - range[0]) + 0.999);
    const bool steep = fabs(down) > fabs(across), steep_in_cells = fabs(down) > 2 * fabs(across);
    char ascii = brush->ascii;
    if (!ascii)
        ascii = slope_character(across, down);
    for (int step = 0; step <= steps; step++) {
        const double t = range[0] + (range[1] - range[0]) * step / MAX(steps, 1);
        const int x = (int)(from.x + t * across), y = (int)(from.y + t * down);
        /* One character for each column, or row, keeps an ASCII line thin. */
        char here = '\0';
        if (brush->pattern == SPARSE || steps < DOTS_DOWN ||
            (steep_in_cells ? y % DOTS_DOWN == 2 : x % DOTS_ACROSS == 1))
            here = ascii;
        const bool on = brush->pattern >> step % 8 & 1;
        if (on || (here && brush->pattern != SPARSE))
            touch(canvas, x, y, brush, on, here);
        if (on && brush->heavy)
            touch(canvas, x + steep, y + !steep, brush, true, '\0');
    }
}

void canvas_show(const Canvas *canvas, const Terminal *terminal) {
    const Cell *cell = canvas->cells;
    for (int y = 0; y < canvas->area.height; y++)
        for (int x = 0; x < canvas->area.width; x++, cell++)
            if (terminal->graphics ? cell->dots : cell->ascii)
                put_character(terminal, canvas->area.x + x, canvas->area.y + y, cell->style,
                              terminal->graphics ? BRAILLE + cell->dots : cell->ascii);
}

void show_brush(const Terminal *terminal, int x, int y, int width, const Brush *brush) {
    Canvas canvas = canvas_new((Rect){x, y, width, 1});
    canvas_line(&canvas, (Point){0, 1}, (Point){width * DOTS_ACROSS, 1}, brush);
    canvas_show(&canvas, terminal);
    canvas_free(&canvas);
}
