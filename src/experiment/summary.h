/* The papers' statistics over the runs of an experiment. */
#pragma once

#include "experiment/campaign.h"

/* One line of a table. Gaps and the success rate are per cent of the best cost that any run found,
 * which is the optimum where some run's bound meets it. What does not apply is NaN. */
typedef struct {
    const char *instance, *problem;
    Sizes before, after;
    double best, bound;
    const char *against; /* "optimum" or "best known" */
    bool infeasible;     /* no choice of candidates is enough */

    const char *algorithm; /* with its options */
    double instances, runs, stopped;
    double cost, gap, deviation, best_gap, worst_gap, success;
    double evaluations_to_best, cpu_seconds_to_best, cpu_seconds;
    Doubles gaps; /* of its runs, in the results */
} Row;

static inline bool row_is_proven(const Row *row) {
    return bound_meets(row->bound, row->best);
}

typedef LIST(Row) Rows;

typedef struct {
    Rows instances; /* in the order in which the trials first name them */
    Rows results;   /* for each instance, its algorithms in that order */
    Rows ranking;   /* each algorithm's means over its instances; by problem, the least gap first */
    LIST(char *) labels;
} Summary;

/* The trials must outlive it. */
Summary summarize(const Trials *trials);
void summary_free(Summary *summary);
