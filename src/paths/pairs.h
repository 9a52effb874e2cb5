/* Cheapest pairs of disjoint paths from one source, by any of the three methods. They are optimal:
 * each is a minimum-cost flow of two units. */
#pragma once

#include "paths/auxiliary.h"
#include "paths/untangle.h"

typedef enum {
    METHOD_SINGLE_SINK, /* a second search for each sink */
    METHOD_AUXILIARY,
    METHOD_SINGLE_PASS,
    METHOD_COUNT
} PairMethod;

typedef struct {
    const Digraph *graph;
    Disjoint disjoint;
    PairMethod method;
    PathTree tree;

    /* From pairs_solve. */
    double *costs;      /* by node: of its pair; infinite if it has none */
    int32_t sink_count; /* of the nodes that have one */
    double total;       /* of their costs */

    /* Not for METHOD_SINGLE_SINK. */
    ChordedTree chorded;
    Detour *detours;

    /* For METHOD_AUXILIARY. Only a small one is kept, to be shown; arc_count stays. */
    Auxiliary auxiliary;
    double build_seconds;
} Pairs;

/* Finds the shortest-path tree. The graph must outlive the result. */
Pairs pairs_new(const Digraph *graph, int32_t source, Disjoint disjoint, PairMethod method);
void pairs_free(Pairs *pairs);

/* Finds the cost for every sink. It fails as auxiliary_build does. */
bool pairs_solve(Pairs *pairs, const Effort *effort, Error *error);

/* The pair to any node but the source, for the caller to free. METHOD_SINGLE_SINK needs no
 * pairs_solve before it. */
PathPair pairs_trace(const Pairs *pairs, int32_t sink);

/* After pairs_solve: rebuilds all the pairs in parallel, a batch at a time, and hands them to
 * `take` in the order of their sinks, on the caller's thread. False once `take` is, or if it is
 * interrupted. */
bool pairs_trace_all(const Pairs *pairs, const Effort *effort,
                     bool (*take)(void *context, int32_t sink, const PathPair *pair),
                     void *context);
