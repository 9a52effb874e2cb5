/* Seeded networks, and answers by brute force that use none of the engine's algorithms. */
#pragma once

#include "augment/solve.h"
#include "base/random.h"

typedef enum {
    COSTS_SMALL,
    COSTS_ONE_TWO,
    COSTS_WITH_ZEROS,
    COSTS_WIDE,
    COSTS_REAL,
    COST_KINDS
} CostKind;

double random_cost(Random *random, CostKind kind);

/* Nodes named by number, with nothing between them. */
Network numbered_nodes(int32_t count);

/* Up to `most_nodes` nodes and `most_candidates` listed candidates: a path, a star or any tree,
 * with cycles, parallel links, ties and zero costs. Unless `connected`, some are in pieces. */
Network random_network(uint64_t seed, int32_t most_nodes, int32_t most_candidates, bool connected);

/* Points on a small grid, so that distances tie; all pairs are candidates. */
Network random_points(uint64_t seed, int32_t count, Metric metric);

/* The pieces of the network with the links, plus those that each single failure adds. */
int64_t brute_weakness(const Network *network, Problem problem, const Links *links);

/* The cheapest subset of `offered` that is as strong as all of them, with `given` in both. */
double brute_optimum(const Network *network, Problem problem, const Links *given,
                     const Links *offered);

/* Whether one of the links can go without making the network weaker; forced links may not go. */
bool has_redundant_link(const Network *network, Problem problem, const Links *links);

/* Runs an algorithm with settings such as "stall=10 population=5"; the run must succeed. */
Run run_algorithm(const Network *network, Problem problem, const char *name, const char *settings);
