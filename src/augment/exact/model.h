/* The linear program in hand: some of the rows, and some of the candidates as columns.
 * It minimizes cost subject to rows ≥ rhs and x ≥ 0; x ≤ 1 follows from the costs. */
#pragma once

#include "augment/exact/rows.h"

typedef enum { FIXED_NOT, FIXED_OUT, FIXED_IN } Fixing;

typedef struct {
    Link link;
    Span span;
    double x, reduced;
    Fixing fixing;
    bool basic;
    bool fresh;   /* added since the last solve */
    int32_t idle; /* rounds for which it has been far from use */
} Column;

typedef struct {
    const CoverTree *cover;
    Rows rows;
    LIST(Column) columns;
    KeyMap by_span; /* the column, plus one */

    /* The active rows by column, as of model_refresh. */
    Entries entries;
    Ints start;
} Model;

Model model_new(const CoverTree *cover);
void model_free(Model *model);

/* -1 if no column has that span. */
int32_t model_find(const Model *model, Span span);

/* A span has one column, with its cheapest link. Returns the column; -1 if it covers nothing. */
int32_t model_add(Model *model, const Link *link);
void model_add_all(Model *model, const Links *links);

void model_refresh(Model *model);
double model_objective(const Model *model);

/* Sets the reduced costs, and returns the Lagrangian bound at the rows' duals as far as these
 * columns go. It holds for any duals that are not negative, so no solver has to be trusted. */
double model_bound(Model *model);

/* Ages the rows and columns, and drops those long unused, but not the spans of `kept`.
 * The basis stays one. */
void model_purge(Model *model, const Links *kept);

/* All slacks, which is dual feasible. */
void model_reset_basis(Model *model);

/* A column is worth having while its reduced cost is below this share of its cost. */
#define PRICING_MARGIN 0.04
