#include "augment/exact/model.h"

#include <float.h>
#include <math.h>

enum { ROW_PATIENCE = 4, COLUMN_PATIENCE = 2 };

Model model_new(const CoverTree *cover) {
    return (Model){.cover = cover, .rows = {.tree = &cover->tree}};
}

void model_free(Model *model) {
    rows_free(&model->rows);
    LIST_FREE(model->columns);
    key_map_free(&model->by_span);
    LIST_FREE(model->entries);
    LIST_FREE(model->start);
}

int32_t model_find(const Model *model, Span span) {
    return key_map_get(&model->by_span, arc_key(span.a, span.b)) - 1;
}

int32_t model_add(Model *model, const Link *link) {
    const Span span = span_of(model->cover, link->u, link->v);
    if (span.a == span.b)
        return -1;
    int32_t *known = key_map_at(&model->by_span, arc_key(span.a, span.b));
    if (!*known) {
        PUSH(model->columns, (Column){.link = *link, .span = span, .fresh = true});
        *known = model->columns.count;
    }
    Column *column = &model->columns.items[*known - 1];
    if (link->cost < column->link.cost)
        column->link = *link;
    column->idle = 0;
    return *known - 1;
}

void model_add_all(Model *model, const Links *links) {
    for (int32_t i = 0; i < links->count; i++)
        model_add(model, &links->items[i]);
}

void model_refresh(Model *model) {
    if (model->rows.changed || !model->start.count) {
        model->entries.count = model->start.count = 0;
        PUSH(model->start, 0);
    }
    model->rows.changed = false;
    if (model->start.count > model->columns.count)
        return;
    bool *active = NEW(bool, model->rows.all.count);
    for (int32_t row = 0; row < model->rows.all.count; row++)
        active[row] = model->rows.all.items[row].active;
    Evaluator evaluator = evaluator_new(&model->rows, active);
    for (int32_t column = model->start.count - 1; column < model->columns.count; column++) {
        evaluate(&evaluator, model->columns.items[column].span, &model->entries);
        PUSH(model->start, model->entries.count);
    }
    evaluator_free(&evaluator);
}

double model_objective(const Model *model) {
    double sum = 0;
    for (int32_t i = 0; i < model->columns.count; i++)
        sum += model->columns.items[i].x * model->columns.items[i].link.cost;
    return sum;
}

double model_bound(Model *model) {
    const Row *rows = model->rows.all.items;
    long double bound = 0;
    for (int32_t row = 0; row < model->rows.all.count; row++)
        bound += rows[row].active ? (long double)rows[row].dual * rows[row].rhs : 0;
    const long double rounding = 4 * DBL_EPSILON * bound;
    for (int32_t i = 0; i < model->columns.count; i++) {
        Column *column = &model->columns.items[i];
        long double reduced = column->link.cost;
        for (int32_t at = model->start.items[i]; at < model->start.items[i + 1]; at++)
            reduced -= (long double)rows[model->entries.items[at].row].dual *
                       model->entries.items[at].coefficient;
        column->reduced = (double)reduced;
        if (column->fixing == FIXED_IN || (column->fixing == FIXED_NOT && reduced < 0))
            bound += reduced;
    }
    return (double)(bound - rounding);
}

static void purge_columns(Model *model, const Links *kept) {
    for (int32_t i = 0; i < model->columns.count; i++) {
        Column *column = &model->columns.items[i];
        const bool useful = column->basic || column->fixing != FIXED_NOT ||
                            column->reduced <= 2 * PRICING_MARGIN * column->link.cost;
        column->idle = useful ? 0 : column->idle + 1;
    }
    model_add_all(model, kept);
    key_map_free(&model->by_span);
    int32_t count = 0;
    for (int32_t i = 0; i < model->columns.count; i++) {
        const Column column = model->columns.items[i];
        if (column.idle >= COLUMN_PATIENCE)
            continue;
        model->columns.items[count++] = column;
        *key_map_at(&model->by_span, arc_key(column.span.a, column.span.b)) = count;
    }
    model->columns.count = count;
}

void model_purge(Model *model, const Links *kept) {
    purge_columns(model, kept);
    for (int32_t i = 0; i < model->rows.all.count; i++) {
        Row *row = &model->rows.all.items[i];
        row->idle = row->basic ? row->idle + 1 : 0;
        row->active &= row->idle <= ROW_PATIENCE * (row->divisor == 1 ? 3 : 1);
    }
    rows_collect(&model->rows);
}

void model_reset_basis(Model *model) {
    for (int32_t i = 0; i < model->rows.all.count; i++)
        model->rows.all.items[i].basic = true;
    for (int32_t i = 0; i < model->columns.count; i++)
        model->columns.items[i].basic = model->columns.items[i].fresh = false;
}
