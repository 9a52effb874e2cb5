/* Branch-and-cut with pricing on one tree. It always holds a solution and a proven bound. */
#pragma once

#include "augment/exact/pricing.h"
#include "augment/exact/simplex.h"

typedef struct Solver Solver;

struct Solver {
    Offer offer;
    const Links *nearby; /* likely links, priced first while they have much to offer; may be NULL */
    int32_t last_finds;
    Model model;
    Simplex simplex;
    double grain; /* every cost is a multiple of it; 0 if there is none */

    Links best;
    double cost, bound;
    int64_t programs; /* linear programs solved */
    const char *phase;

    const Stop *stop;
    bool (*report)(void *context, const Solver *solver); /* false ends the search; may be NULL */
    void *context;
    bool halted;
};

/* Takes over the offer's list. `start` is a solution. */
void solver_init(Solver *solver, const CoverTree *cover, Offer offer, const Links *start);
void solver_free(Solver *solver);

/* Keeps the solution if it is better. */
void solver_offer(Solver *solver, const Links *links);

/* Offers the solution that these links make with as much of the best as they need. */
void solver_try_first(Solver *solver, const Links *first);

/* Whether nothing above this bound can be better than the best. */
bool solver_excludes(const Solver *solver, double bound);

/* Takes a bound that holds for every solution better than the best. */
void solver_prove(Solver *solver, double bound);

/* Reports, and says whether there is more to do. */
bool solver_goes_on(Solver *solver);

typedef enum { RELAXED_OPEN, RELAXED_EXCLUDED, RELAXED_HALTED } Relaxed;

/* Solves the model under its fixings, pricing and cutting until that stops paying. The model is
 * left solved if it stays open. `bound` is raised to what was proven under the fixings. */
Relaxed relax(Solver *solver, bool at_root, double *bound);

/* One round of the same with the first-order method. It touches neither the best nor the bound,
 * so that other threads may read them; it returns its bound, and a rounded solution. */
double relax_roughly(Solver *solver, int32_t iterations, Links *rounded);

/* After relax at the root: lists the candidates that could still improve the best, up to `most`,
 * and branches on those, for up to `nodes` nodes. */
void branch(Solver *solver, int32_t most, int64_t nodes);
