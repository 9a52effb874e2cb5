/* Overlapping generations of distinct genomes: offspring wait until their generation is complete,
 * and then take the places of the worst. */
#pragma once

#include "base/list.h"

typedef struct {
    Ints genome;
    uint64_t hash;
    double cost;
} Member;

typedef struct {
    Member *members; /* `size` of them, cheapest first; then the waiting ones */
    int32_t size, waiting, capacity;

    double *costs;      /* of the members */
    int32_t *frequency; /* by gene */
} Generations;

Generations generations_new(int32_t capacity, int32_t length);
void generations_free(Generations *generations);

/* False if it is there already. At most `capacity` may wait. */
bool generations_admit(Generations *generations, const Ints *genome, double cost);

void generations_advance(Generations *generations);
