/* An answer to an augmentation problem, on the original network. */
#pragma once

#include "graph/network.h"

typedef enum { PROBLEM_VERTEX, PROBLEM_EDGE, PROBLEM_COUNT } Problem;

typedef enum {
    STATUS_FEASIBLE,
    STATUS_OPTIMAL,    /* its cost meets a proven bound */
    STATUS_INFEASIBLE, /* no choice of candidates is enough; it covers all that can be covered */
    STATUS_COUNT
} Status;

typedef struct {
    Problem problem;
    Status status;
    char algorithm[24];
    Links links;
    double cost;
    double bound; /* no solution is cheaper; NaN if unknown */
    int64_t evaluations;
    int64_t seed;
    double seconds;
} Solution;

const char *problem_name(Problem problem);
const char *status_name(Status status);

/* "cut-point" or "bridge". */
const char *weak_point_name(Problem problem);

/* Costs are doubles: a proof holds to this share of the cost. */
#define PROOF_TOLERANCE 1e-13

/* Whether no cost below `cost` fits above `bound`. */
bool bound_meets(double bound, double cost);

/* Takes a proven bound if it is better, and becomes optimal if that meets the cost. */
void solution_take_bound(Solution *solution, double bound);

/* Per cent of the bound by which the cost may exceed the optimum; NaN if unknown. */
double gap_percent(double cost, double bound);

Solution solution_clone(const Solution *solution);
void solution_free(Solution *solution);
