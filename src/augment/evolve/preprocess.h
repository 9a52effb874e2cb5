/* The instance after as much preprocessing as an algorithm's paper gives it. */
#pragma once

#include "augment/reduction.h"
#include "augment/search.h"

typedef enum { PREPROCESS_SHRINK, PREPROCESS_FULL } Preprocessing;

/* A link goes by its place in `links`, cheapest first; `reduction.spans` has its span. */
typedef struct {
    Search *search;
    Reduction reduction; /* its tree has at least one edge */
    Links links;
    Links offer;
} Reduced;

/* Reads the setting preprocessing; an algorithm without it gets all of it. The method is not
 * called if that leaves nothing to choose, or if the search's cutoff is due by then. */
void solve_reduced(Search *search, void (*method)(Reduced *reduced, const void *context),
                   const void *context);

double reduced_cost(const Reduced *reduced, const Ints *links);

/* Both leave out the links that preprocessing fixed. */
void reduced_offer(Reduced *reduced, const Ints *links);
void reduced_bound(const Reduced *reduced, double bound);

// clang-format off
#define PREPROCESSING_PARAMETER                                                                    \
    {"preprocessing", PARAMETER_CHOICE, PREPROCESS_SHRINK, PREPROCESS_FULL, 0, 0,                  \
     "only shrink the blocks, or also eliminate and fix links", "shrink|full"}
// clang-format on
