/* Finding rows that the model's x violates by more than `tolerance`. Each adds what it finds, and
 * returns how many. For a whole-numbered x, the first two find a row unless it is a solution. */
#pragma once

#include "augment/exact/simplex.h"

/* By tree edge: the sum of x over it. The caller frees the result. */
double *edge_loads(const Model *model);

int32_t separate_covers(Model *model, const double *load, double tolerance);
int32_t separate_partitions(Model *model, double tolerance);

/* If an odd number k of tree edges leaves a set of tree nodes, the links over them, each counted
 * half its uses rounded up, sum to at least (k + 1) / 2. */
int32_t separate_parity(Model *model, const double *load, double tolerance);

/* Gomory's fractional cuts, from the simplex that has just solved the model. */
int32_t separate_gomory(Model *model, Simplex *simplex);

/* Adds the rows that prove the cheapest way to join a cut-node's sides, given as links between
 * the sides' numbers, cheapest first. */
void add_spanning_rows(Model *model, const Ints *sides, const Links *joins);
