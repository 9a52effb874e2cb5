/* A plan's visible marks in square cells, to find those near a place. */
#pragma once

#include "render/plan.h"

typedef struct {
    const Plan *plan;
    double cell;
    int32_t columns, rows;
    Groups marks; /* by cell */
    Ints found;
    int64_t work; /* cells and marks looked at so far */
} Grid;

Grid grid_new(const Plan *plan);
void grid_free(Grid *grid);

/* The marks in the box; valid until the next call. */
const Ints *grid_find(Grid *grid, Bounds box);
