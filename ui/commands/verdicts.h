/* What a solution leaves unprotected, as a Verdict or a Run lists it. */
#pragma once

#include "augment/solution.h"
#include "ui/result.h"

/* The field `uncovered`: cut-points or bridges, then a node of each piece that stays apart. */
void put_uncovered(Result *result, const Network *network, const Links *uncovered,
                   const Ints *strays);
void add_uncovered(const Network *network, Problem problem, const Links *uncovered,
                   const Ints *strays, Text *text);
