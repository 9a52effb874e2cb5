/* The tableau only suggests the multipliers. They are rounded to fractions with a small
 * denominator and the row is built from those in integers, so it is valid whatever they are. */
#include "augment/exact/separation.h"

#include <math.h>

enum { LARGEST_DIVISOR = 96, MOST_TRIED = 1500, FEWEST_ADDED = 30 };
static const double NEAR = 1e-6, LEAST_VIOLATION = 0.02;

typedef struct {
    Terms terms;
    int32_t divisor;
} Combination;

typedef LIST(Combination) Combinations;

static bool is_whole(double value) {
    return fabs(value - nearbyint(value)) < NEAR;
}

/* The least factor that makes the value whole; above the largest divisor if there is none. */
static int32_t denominator_of(double value) {
    int32_t factor = 1;
    while (factor <= LARGEST_DIVISOR && !is_whole(factor * value))
        factor++;
    return factor;
}

/* The multiple of x whose fraction is 1/p for the least prime p: it gives the sparsest cut, and
 * the most violated of that kind. */
static int32_t best_multiple(double x) {
    const int32_t denominator = denominator_of(x);
    int32_t prime = 2;
    while (denominator % prime)
        prime++;
    for (int32_t multiple = 1; multiple < denominator; multiple++)
        if (is_whole(multiple * x - 1.0 / prime))
            return multiple;
    return 1;
}

static bool combine(const Model *model, const Simplex *simplex, int32_t multiple,
                    Combination *combination) {
    const double *multiplier = simplex->values.items;
    int32_t divisor = 1;
    for (int32_t i = 1; i < simplex->rows.count && divisor <= LARGEST_DIVISOR; i++)
        if (multiplier[i] != 0)
            divisor *= denominator_of(multiplier[i] * multiple * divisor);
    if (divisor == 1 || divisor > LARGEST_DIVISOR)
        return false;
    *combination = (Combination){.divisor = divisor};
    for (int32_t i = 1; i < simplex->rows.count; i++) {
        const int32_t weight =
            multiplier[i] == 0 ? 0
                               : (int32_t)(llround(multiplier[i] * multiple * divisor) % divisor);
        if (weight)
            PUSH(combination->terms, (Term){row_source(&model->rows, simplex->rows.items[i]),
                                            (weight + divisor) % divisor});
    }
    return true;
}

static Combinations read_tableau(const Model *model, Simplex *simplex) {
    Combinations combinations = {0};
    for (int32_t j = 0, tried = 0; j < model->columns.count && tried < MOST_TRIED; j++) {
        const Column *column = &model->columns.items[j];
        if (!column->basic || is_whole(column->x))
            continue;
        Combination combination;
        tried++;
        if (simplex_multipliers(simplex, j) &&
            combine(model, simplex, best_multiple(column->x), &combination))
            PUSH(combinations, combination);
    }
    return combinations;
}

/* Takes back the new rows that x satisfies, as it may when columns are fixed. */
static int32_t keep_violated(Model *model, const Ints *added) {
    Rows *rows = &model->rows;
    bool *is_new = NEW(bool, rows->all.count);
    double *activity = NEW(double, rows->all.count);
    for (int32_t i = 0; i < added->count; i++)
        is_new[added->items[i]] = true;
    Evaluator evaluator = evaluator_new(rows, is_new);
    Entries entries = {0};
    for (int32_t j = 0; j < model->columns.count; j++) {
        if (model->columns.items[j].x > 0)
            evaluate(&evaluator, model->columns.items[j].span, &entries);
        while (entries.count) {
            const Entry entry = POP(entries);
            activity[entry.row] += entry.coefficient * model->columns.items[j].x;
        }
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < added->count; i++) {
        Row *row = &rows->all.items[added->items[i]];
        row->active = activity[added->items[i]] < row->rhs - LEAST_VIOLATION;
        kept += row->active;
    }
    LIST_FREE(entries);
    evaluator_free(&evaluator);
    free(activity);
    return kept;
}

/* The sparsest first, within a budget of terms. */
int32_t separate_gomory(Model *model, Simplex *simplex) {
    Combinations combinations = read_tableau(model, simplex);
    double *size = NEW(double, combinations.count);
    for (int32_t i = 0; i < combinations.count; i++)
        size[i] = combinations.items[i].terms.count * (1 + combinations.items[i].divisor / 4.0);
    int32_t *order = order_of(size, combinations.count);
    Ints added = {0};
    for (int32_t i = 0, budget = simplex->rows.count + FEWEST_ADDED * 10; i < combinations.count;
         i++) {
        Combination *combination = &combinations.items[order[i]];
        const int32_t row = budget > 0 ? rows_add(&model->rows, combination->terms.items,
                                                  combination->terms.count, combination->divisor)
                                       : -1;
        if (row >= 0) {
            PUSH(added, row);
            budget -= combination->terms.count;
        }
        LIST_FREE(combination->terms);
    }
    const int32_t kept = added.count ? keep_violated(model, &added) : 0;
    LIST_FREE(added);
    free(order);
    free(size);
    LIST_FREE(combinations);
    return kept;
}
