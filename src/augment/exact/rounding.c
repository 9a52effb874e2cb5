#include "augment/exact/rounding.h"

#include "augment/coverage.h"

#include <math.h>

static void drop_redundant(Coverage *coverage, const Links *links, Links *solution) {
    const int32_t count = coverage->chosen.count;
    int32_t *chosen = CLONE(int32_t, coverage->chosen.items, count);
    double *cost = NEW(double, count);
    for (int32_t i = 0; i < count; i++)
        cost[i] = links->items[chosen[i]].cost;
    int32_t *order = order_of(cost, count);
    for (int32_t i = count - 1; i >= 0; i--) {
        const int32_t link = chosen[order[i]];
        if (coverage_needs(coverage, link))
            PUSH(*solution, links->items[link]);
        else
            coverage_remove(coverage, link);
    }
    free(order);
    free(cost);
    free(chosen);
}

bool cover_in_order(const CoverTree *cover, const Links *links, const double *key,
                    Links *solution) {
    Span *spans = spans_of(cover, links);
    Coverage coverage = coverage_new(cover, spans, links->count);
    int32_t *order = order_of(key, links->count);
    bool complete = coverage_is_complete(&coverage);
    for (int32_t i = 0; i < links->count && !complete; i++)
        if (coverage_wants(&coverage, order[i])) {
            coverage_add(&coverage, order[i]);
            complete = coverage_is_complete(&coverage);
        }
    solution->count = 0;
    if (complete)
        drop_redundant(&coverage, links, solution);
    free(order);
    coverage_free(&coverage);
    free(spans);
    return complete;
}

bool cover_greedily(const CoverTree *cover, const Links *links, Links *solution) {
    double *key = NEW(double, links->count);
    for (int32_t i = 0; i < links->count; i++) {
        const Span span = span_of(cover, links->items[i].u, links->items[i].v);
        key[i] = links->items[i].cost /
                 (0.5 + tree_is_leaf(&cover->tree, span.a) + tree_is_leaf(&cover->tree, span.b));
    }
    const bool covered = cover_in_order(cover, links, key, solution);
    free(key);
    return covered;
}

bool cover_by_rounding(const Model *model, Links *solution) {
    Links links = {0};
    double *key = NEW(double, model->columns.count);
    for (int32_t i = 0; i < model->columns.count; i++) {
        const Column *column = &model->columns.items[i];
        PUSH(links, column->link);
        key[i] = column->x > 1e-6 ? -column->x : fmax(column->reduced, 0);
    }
    const bool covered = cover_in_order(model->cover, &links, key, solution);
    free(key);
    LIST_FREE(links);
    return covered;
}
