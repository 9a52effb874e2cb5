/* Instances made from a seed: like the papers', or shapes for teaching. All can be made safe
 * against any one node failure, and so against any one link failure. */
#pragma once

#include "base/random.h"
#include "graph/network.h"

typedef struct {
    int32_t least, most;
} Between;

typedef struct {
    double least, most, step;
} CostRange;

typedef struct Recipe Recipe;

typedef struct {
    const char *name, *title;
    void (*build)(const Recipe *recipe, Random *random, Network *network);
    Between nodes;
    Between candidates; /* 0 where they are all the pairs */
    CostRange costs;    /* all 0 where they are distances; no `most` for the number of pairs */
    int32_t fewest_nodes;
} Kind;

/* A size is 0, and a cost NaN, to leave it to the kind. */
struct Recipe {
    const Kind *kind;
    int64_t seed;
    int32_t nodes, candidates;
    CostRange costs;
};

enum { MOST_GENERATED_NODES = 1000000, MOST_GENERATED_CANDIDATES = 5000000 };

/* NULL past the last. */
const Kind *kind_at(int32_t index);
const Kind *kind_named(const char *name, Error *error);

Recipe recipe_new(const Kind *kind);

/* The same recipe gives the same network. */
bool generate(const Recipe *recipe, Network *network, Error *error);
