/* The one adapter to GLPK. A model is loaded afresh for each solve, with its last basis, so a
 * fault inside GLPK loses nothing. Each thread can have one Simplex loaded at a time. */
#pragma once

#include "augment/exact/model.h"

typedef enum { LP_OPTIMAL, LP_INFEASIBLE, LP_STOPPED, LP_FAULT } LpStatus;

typedef struct {
    struct glp_prob *problem;
    Ints rows;  /* the model's row for each of GLPK's, from 1 */
    Ints index; /* scratch for GLPK's calls */
    Doubles values;
    bool (*go_on)(void *context); /* asked between slices of the work */
    void *context;
    Error fault;
} Simplex;

/* Sets the model's x, duals and basis. `rational` goes on in exact arithmetic, which is slow. */
LpStatus simplex_solve(Simplex *simplex, Model *model, bool rational);

/* After an optimal solve: the multipliers of the rows that add up to a basic column's row of the
 * tableau, as values[i] for row rows[i]. False on a fault. */
bool simplex_multipliers(Simplex *simplex, int32_t column);

/* Whether this build of GLPK keeps its state apart for each thread. */
bool simplex_is_reentrant(void);

/* Gives GLPK's memory back. The Simplex can be used again. */
void simplex_unload(Simplex *simplex);
void simplex_free(Simplex *simplex);
