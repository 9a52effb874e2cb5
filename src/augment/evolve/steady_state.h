/* The steady-state loop of both papers (Raidl and Ljubić, figure 2). */
#pragma once

#include "augment/evolve/breeder.h"

/* Each leaves a solution without redundant links in the breeder. */
typedef struct {
    void (*start)(Breeder *breeder, const void *parameters);
    void (*recombine)(Breeder *breeder, const Ints *first, const Ints *second,
                      const void *parameters);
    void (*mutate)(Breeder *breeder, const void *parameters);
    const void *parameters;
} Operators;

/* Preprocesses and evolves. Reads the settings population, tournament, stall and evaluations. */
void evolve(Search *search, const Operators *operators);
