/* Distinct solutions, each a set of links. Members reuse their memory when they are replaced. */
#pragma once

#include "base/list.h"
#include "base/random.h"

typedef struct {
    int32_t size, capacity;
    Ints *members;
    double *costs;
    uint64_t *hashes;
    int32_t *frequency; /* by link */
    int32_t worst;
    double worst_kept; /* the highest cost but for the newest member, which is often soon gone */
    long double total;
} Population;

Population population_new(int32_t capacity, int32_t link_count);
void population_free(Population *population);

/* The cheapest of `group` members drawn with replacement. */
const Ints *population_select(const Population *population, int32_t group, Random *random);

/* Adds the set, in place of the worst if there is no room. False if it is there already.
 * `place[link]` is not negative exactly for the links of the set. */
bool population_admit(Population *population, const Ints *links, const int32_t *place, double cost);
