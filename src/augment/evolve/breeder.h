/* The offspring under construction, and the operators that `ma` and `els` share.
 * Links are numbered cheapest first, so a lower number stands for a lower cost. */
#pragma once

#include "augment/coverage.h"
#include "augment/evolve/preprocess.h"
#include "base/random.h"

typedef enum {
    REPLACE_PAPER, /* by a tournament; one of size 1 is a uniform draw */
    REPLACE_RANK   /* by a log-uniform rank in cost order */
} Replacement;

typedef struct {
    const Links *links;
    Coverage child;
    Random random;
    const Stop *cutoff;     /* once it is due, operators give up and the child is of no use */
    Generation *generation; /* receives the stages of a birth; NULL unless they are asked for */

    double spread; /* of the ranks that a biased start draws: s |V| */
    Replacement replacement;
    int32_t replacement_group;
    int32_t most_removed;

    Groups covers; /* by tree edge: the links over it, cheapest first */

    /* Scratch space, so that no offspring allocates. */
    Ints pool, gaps, removed;
    bool *marked;  /* by link; all false between operators */
    int32_t *part; /* by tree node */
} Breeder;

/* Reads the settings bias, replacement and removals. `reduced` must outlive it. */
Breeder breeder_new(const Reduced *reduced);
void breeder_free(Breeder *breeder);

void breeder_record(Breeder *breeder, BirthStage stage, const Ints *links);

/* Kersting et al., equation 2: draws links without replacement, biased to the cheap ones, and
 * takes each that helps until all is covered. */
void start_biased(Breeder *breeder);

/* Local improvement: removes the redundant links one by one, the dearest first. */
void improve_in_order(Breeder *breeder);

/* The same, each time trying the dearest of `group` links drawn from those not yet tried. */
void improve_by_tournament(Breeder *breeder, int32_t group);

/* Removes from 1 to `most_removed` links that `victim` picks, and covers the gaps anew in random
 * order, with other links where there are any. */
void remove_and_replace(Breeder *breeder, int32_t (*victim)(Breeder *breeder));

/* The parameters that both algorithms have, at the given values of their paper. */
// clang-format off
#define SHARED_PARAMETERS(population, tournament)                                                  \
    {"population", PARAMETER_COUNT, population, 400, 1, 1e5, "solutions kept", NULL},              \
    {"tournament", PARAMETER_COUNT, tournament, 2, 1, 1e3, "group size for choosing a parent", NULL}, \
    {"stall", PARAMETER_COUNT, 10000, 30000, 0, 1e12,                                              \
     "stop after this many offspring without a new best", NULL},                                   \
    {"evaluations", PARAMETER_COUNT, 0, 0, 0, 1e12,                                                \
     "stop after this many solutions in all; 0 for no limit", NULL},                               \
    {"bias", PARAMETER_REAL, 0.5, 0.1, 0, 1e3,                                                     \
     "s in a biased start: the smaller, the cheaper its links", NULL},                             \
    {"removals", PARAMETER_COUNT, 1, 2, 1, 100, "most links that one mutation removes", NULL},     \
    {"replacement", PARAMETER_CHOICE, REPLACE_PAPER, REPLACE_RANK, 0, 0,                           \
     "how mutation draws a new link: as in the paper, or by log-uniform rank", "paper|rank"}
// clang-format on
