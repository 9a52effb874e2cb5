#include "render/grid.h"

enum { MOST_ACROSS = 600 };

static int32_t column_of(const Grid *grid, double x) {
    return (int32_t)CLAMP((x - grid->plan->box.low.x) / grid->cell, 0, grid->columns - 1);
}

static int32_t row_of(const Grid *grid, double y) {
    return (int32_t)CLAMP((y - grid->plan->box.low.y) / grid->cell, 0, grid->rows - 1);
}

Grid grid_new(const Plan *plan) {
    const Point size = bounds_size(plan->box);
    const double cell = fmax(plan->gauge.spacing, fmax(size.x, size.y) / MOST_ACROSS);
    Grid grid = {plan, cell, (int32_t)(size.x / cell) + 1, .rows = (int32_t)(size.y / cell) + 1};
    int32_t *cells = ints_filled(plan->scene->marks.count, -1);
    for (int32_t i = 0; i < plan->visible.count; i++) {
        const Point at = plan->at[plan->visible.items[i]];
        cells[plan->visible.items[i]] = row_of(&grid, at.y) * grid.columns + column_of(&grid, at.x);
    }
    grid.marks = groups_new(cells, plan->scene->marks.count, grid.columns * grid.rows);
    free(cells);
    return grid;
}

void grid_free(Grid *grid) {
    groups_free(&grid->marks);
    LIST_FREE(grid->found);
}

const Ints *grid_find(Grid *grid, Bounds box) {
    const int32_t left = column_of(grid, box.low.x), right = column_of(grid, box.high.x),
                  bottom = row_of(grid, box.high.y);
    grid->found.count = 0;
    for (int32_t row = row_of(grid, box.low.y); row <= bottom; row++) {
        const int32_t *start = grid->marks.start + row * grid->columns;
        grid->work += 1 + start[right + 1] - start[left];
        for (int32_t i = start[left]; i < start[right + 1]; i++)
            if (bounds_hold(box, grid->plan->at[grid->marks.item[i]]))
                PUSH(grid->found, grid->marks.item[i]);
    }
    return &grid->found;
}
