#include "augment/exact/first_order.h"

#include <math.h>

enum { RESTART = 150 };

/* The size of a dual step, relative to the cost of the row's cheapest column. */
static const double DUAL_SCALE = 0.15;

/* One side of the saddle point: the columns, or the rows. */
typedef struct {
    int32_t count;
    double *value, *anchor, *step;
    double *result; /* of the last plain step, which is within bounds */
} Side;

static Side side_new(int32_t count) {
    return (Side){count, NEW(double, count), NEW(double, count), NEW(double, count),
                  NEW(double, count)};
}

static void side_free(Side *side) {
    free(side->value);
    free(side->anchor);
    free(side->step);
    free(side->result);
}

/* Costs differ by orders of magnitude from place to place, so each row has its own scale. */
static void choose_steps(const Model *model, Side *columns, Side *rows) {
    double *scale = NEW(double, rows->count);
    const Entry *entries = model->entries.items;
    for (int32_t j = 0; j < columns->count; j++)
        for (int32_t at = model->start.items[j]; at < model->start.items[j + 1]; at++) {
            const double cost = DUAL_SCALE * model->columns.items[j].link.cost;
            double *least = &scale[entries[at].row];
            *least = *least == 0 || (cost > 0 && cost < *least) ? cost : *least;
            rows->step[entries[at].row] += entries[at].coefficient;
        }
    for (int32_t i = 0; i < rows->count; i++)
        rows->step[i] = rows->step[i] > 0 ? scale[i] / rows->step[i] : 0;
    for (int32_t j = 0; j < columns->count; j++) {
        double sum = 1e-30;
        for (int32_t at = model->start.items[j]; at < model->start.items[j + 1]; at++)
            sum += entries[at].coefficient * scale[entries[at].row];
        columns->step[j] = 1 / sum;
    }
    free(scale);
}

/* `pull` is the anchor's share. `slack` is scratch, and comes in and goes out as zeros. */
static void iterate(const Model *model, Side *columns, Side *rows, const double *cost,
                    const double *rhs, double *slack, double pull) {
    const Entry *entries = model->entries.items;
    const int32_t *start = model->start.items;
    for (int32_t j = 0; j < columns->count; j++) {
        double reduced = cost[j];
        for (int32_t at = start[j]; at < start[j + 1]; at++)
            reduced -= rows->value[entries[at].row] * entries[at].coefficient;
        const double moved = MAX(columns->value[j] - columns->step[j] * reduced, 0),
                     reflected = 2 * moved - columns->value[j];
        columns->result[j] = moved;
        columns->value[j] = (1 - pull) * reflected + pull * columns->anchor[j];
        for (int32_t at = start[j]; reflected != 0 && at < start[j + 1]; at++)
            slack[entries[at].row] += reflected * entries[at].coefficient;
    }
    for (int32_t i = 0; i < rows->count; i++) {
        rows->result[i] = MAX(rows->value[i] - rows->step[i] * (slack[i] - rhs[i]), 0);
        rows->value[i] =
            (1 - pull) * (2 * rows->result[i] - rows->value[i]) + pull * rows->anchor[i];
        slack[i] = 0;
    }
}

static void restart(Side *side) {
    COPY(side->value, side->result, side->count);
    COPY(side->anchor, side->result, side->count);
}

void first_order_solve(Model *model, int32_t iterations, const Stop *stop) {
    model_refresh(model);
    Side columns = side_new(model->columns.count), rows = side_new(model->rows.all.count);
    double *cost = NEW(double, columns.count), *rhs = NEW(double, rows.count),
           *slack = NEW(double, rows.count);
    for (int32_t j = 0; j < columns.count; j++) {
        cost[j] = model->columns.items[j].link.cost;
        columns.result[j] = model->columns.items[j].x;
    }
    for (int32_t i = 0; i < rows.count; i++) {
        rhs[i] = model->rows.all.items[i].rhs;
        rows.result[i] = model->rows.all.items[i].active ? model->rows.all.items[i].dual : 0;
    }
    choose_steps(model, &columns, &rows);
    for (int32_t done = 0; done < iterations && !stop_due(stop); done++) {
        if (done % RESTART == 0) {
            restart(&columns);
            restart(&rows);
        }
        iterate(model, &columns, &rows, cost, rhs, slack, 1.0 / (done % RESTART + 2));
    }
    for (int32_t j = 0; j < columns.count; j++) {
        model->columns.items[j].x = columns.result[j];
        model->columns.items[j].basic = columns.result[j] > 0;
    }
    for (int32_t i = 0; i < rows.count; i++) {
        model->rows.all.items[i].dual = rows.result[i];
        model->rows.all.items[i].basic = rows.result[i] == 0;
    }
    free(cost);
    free(rhs);
    free(slack);
    side_free(&columns);
    side_free(&rows);
}
