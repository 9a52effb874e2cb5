/* Each gets a settled recipe and a network of bare nodes. */
#pragma once

#include "generate/generate.h"

/* A random tree and random candidates, at random costs. */
void build_random(const Recipe *recipe, Random *random, Network *network);

/* Random links between random points; their minimum spanning tree exists. */
void build_euclidean(const Recipe *recipe, Random *random, Network *network);

/* In these, all pairs are candidates. */
void build_path(const Recipe *recipe, Random *random, Network *network);
void build_star(const Recipe *recipe, Random *random, Network *network);
void build_caterpillar(const Recipe *recipe, Random *random, Network *network);
void build_grid(const Recipe *recipe, Random *random, Network *network);
void build_ring(const Recipe *recipe, Random *random, Network *network);
