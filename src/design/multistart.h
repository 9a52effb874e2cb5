/* The default method at one price: lower bounds, then runs of the matching algorithm with local
 * search after each, then more search from the best. The result does not depend on the threads. */
#pragma once

#include "design/ascent.h"

typedef struct {
    Routing routing;
    Rounds rounds; /* of the run that it came from */
    double bound;
    Ascent ascent; /* the best; it has no slack if none was made */
} Attempt;

/* `effort` is the share of the usual work. For DESIGN_MMP it is one run and nothing more. */
Attempt multistart(const DesignTask *task, const Market *market, double price, double effort);

/* Lowers the cost of a routing that is within the task's budget. `price` is about what a unit of
 * distance is worth there. */
void search_within_budget(const DesignTask *task, const Market *market, double price,
                          Attempt *attempt);

void attempt_free(Attempt *attempt);
