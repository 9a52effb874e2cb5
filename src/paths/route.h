/* The answer for one sink, with what it takes to explain it. */
#pragma once

#include "paths/pairs.h"

typedef struct {
    int32_t sink;
    PathPair pair;
    Links blockers; /* see blockers_find */

    /* The pair is P1 and P2 without what cancels. */
    Steps first;     /* P1; empty if the sink cannot be reached */
    Steps second;    /* P2; empty if there is no pair */
    Steps cancelled; /* the steps of P2 that go back along P1 */
    Doubles reduced; /* by step of P2: its cost in G_v */
} Route;

/* As pairs_trace. */
Route route_new(const Pairs *pairs, int32_t sink);
void route_free(Route *route);

static inline bool route_has_pair(const Route *route) {
    return route->pair.paths[0].count > 0;
}

static inline bool blocked_by_nodes(const Route *route) {
    return route->blockers.count && route->blockers.items[0].u == route->blockers.items[0].v;
}
