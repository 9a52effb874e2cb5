/* A design on the market: a tree toward the root, as the choice by which each node sends on. */
#pragma once

#include "design/frontier.h"
#include "design/market.h"

typedef struct {
    int32_t *choice; /* by node; -1 outside the tree. NULL if there is no routing yet. */
    double *flow;    /* along that choice */
    double cost, distance;
} Routing;

/* What is wanted of a routing: the least cost + price × distance, within the budget. */
typedef struct {
    double price, budget;
} Goal;

/* Keeps of `choice` what the sources need, and sums it up. It must lead each to the root. */
Routing routing_of(const Market *market, const int32_t *choice);

/* Takes on each way of the tree the choice that is best for its flow. */
void routing_choose(const Market *market, Routing *routing, double price);

Routing routing_clone(const Market *market, const Routing *routing);
void routing_free(Routing *routing);

static inline double routing_value(const Routing *routing, double price) {
    return routing->cost + price * routing->distance;
}

static inline bool within_budget(double distance, double budget) {
    return distance * (1 - DESIGN_ROUNDING) <= budget;
}

/* Moves `other` into `best` if it meets the goal better, and says so; frees whichever is left. */
bool routing_keep_better(Routing *best, Routing *other, Goal goal);

/* Shortest routes to the root, where each choice has a weight, infinite if it may not be used.
 * `via` is each node's choice; of equal routes, that with the lower fixed cost. */
Frontier shortest_routes(const Market *market, const double *weight);

/* The same toward the nodes that the frontier has been offered. A node's label counts by the share
 * `carry` in the next one's: 1 gives Dijkstra's tree, and 0 Prim's. */
void extend_routes(const Market *market, const double *weight, double carry, Frontier *frontier);

/* No routing has less distance. */
Routing shortest_routing(const Market *market);
