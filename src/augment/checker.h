/* Judges a solution on the original network. It shares no algorithm with the solvers: weak
 * points are found by Schmidt's chain decomposition, not by low numbers. */
#pragma once

#include "augment/solution.h"

typedef struct {
    double cost;
    bool allowed; /* the links are candidates at their costs, with all forced and none forbidden */
    Error fault;  /* if not */
    Links uncovered; /* the weak points left: a bridge, or a cut-point as both ends */
    Ints strays;     /* the first node of each piece but the first */
} Verdict;

Verdict check_solution(const Network *network, Problem problem, const Links *links);
void verdict_free(Verdict *verdict);

static inline bool verdict_is_valid(const Verdict *verdict) {
    return verdict->allowed && !verdict->uncovered.count && !verdict->strays.count;
}
