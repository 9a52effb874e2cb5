/* Inequalities that every solution satisfies, in a form that gives the coefficient of any span.
 * That is what lets all candidates be priced against all cuts.
 *
 * A source is a tree edge, standing for "the chosen spans cover it at least once", or an earlier
 * row. A rounded row adds up sources with whole weights, divides by its divisor, and rounds both
 * sides up (Chvátal and Gomory). A partition row labels the sides of one cut-node by their part,
 * and counts the spans that join two parts. All arithmetic is in integers, so rows are exact. */
#pragma once

#include "augment/cover_tree.h"

enum { PARTITION = 0, MOST_RANKS = 24 };

typedef struct {
    int32_t source; /* an edge; or the tree's node count plus a row's number */
    int32_t weight; /* or label, from 1 */
} Term;

typedef LIST(Term) Terms;

typedef struct {
    int32_t first, count; /* its terms */
    int32_t divisor;      /* or PARTITION */
    int32_t rhs;
    int32_t rank; /* 0 if its sources are edges; otherwise above all of theirs */
    uint64_t hash;

    bool active;  /* in the linear program; otherwise it is kept while later rows build on it */
    bool basic;   /* its slack is */
    int32_t idle; /* rounds for which it has been */
    double dual;
} Row;

typedef struct {
    const Tree *tree;
    LIST(Row) all;
    Terms terms;
    KeyMap by_hash; /* the row, plus one */
    bool changed;   /* since the owner last cleared this */
} Rows;

void rows_free(Rows *rows);

/* Adds the row, or makes it active again. Returns its number, or -1 if it was active already or
 * its numbers would grow too large. */
int32_t rows_add(Rows *rows, const Term *terms, int32_t count, int32_t divisor);

/* The source that stands for a row: the edge itself, if the row only covers an edge. */
int32_t row_source(const Rows *rows, int32_t row);

/* Forgets the inactive rows that none builds on, which renumbers the others. */
void rows_collect(Rows *rows);

typedef struct {
    int32_t row, coefficient;
} Entry;

typedef LIST(Entry) Entries;

/* Works out columns for some of the rows. It is valid until the rows change. */
typedef struct {
    const Rows *rows;
    bool *wanted;
    int32_t *start; /* by source: where the rows that use it start in `uses` */
    Entry *uses;    /* a row, with the source's weight in it */
    Ints marked;    /* the edges that some row uses */
    int32_t *marked_before;
    int32_t *sum; /* by row; -1 between calls */
    Ints touched[MOST_RANKS];
} Evaluator;

/* Takes over `wanted`, which has a flag for each row. */
Evaluator evaluator_new(const Rows *rows, bool *wanted);
void evaluator_free(Evaluator *evaluator);

/* Appends the span's non-zero coefficients in the wanted rows. On a single edge the result is an
 * upper bound on what that edge adds to any span, since rounding up is subadditive. */
void evaluate(Evaluator *evaluator, Span span, Entries *entries);
