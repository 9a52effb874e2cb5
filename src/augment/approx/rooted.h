/* What fj, kt and drop share. The tree's edges are free arcs towards a root, and links become arcs
 * that lead away from it. No link's arc starts at a cut-node, so the links of any branching from
 * the root are a solution; and an optimum yields a branching that uses each link at most twice. */
#pragma once

#include "augment/approx/branching.h"
#include "augment/coverage.h"
#include "augment/evolve/preprocess.h"

typedef struct {
    Reduced *reduced;
    const CoverTree *cover;
    int32_t root;
    Arcs arcs; /* a tree edge's has link -1 */
    Branching branching;

    Ints chosen;
    bool prunes;
    Coverage coverage; /* if it prunes */
} Rooted;

/* Gets the arcs of the tree's edges, adds its own, and offers a solution. */
typedef struct {
    void (*from_root)(Rooted *rooted);
} RootedMethod;

/* Reads the settings roots, prune and preprocessing. */
void approximate(Search *search, const RootedMethod *method);

void add_link_arc(Rooted *rooted, int32_t tail, int32_t head, int32_t link);

/* Khuller and Thurimella's arcs: link by link, and each link's ordered by head. */
void add_kt_arcs(Rooted *rooted);

/* Finds the minimum branching and offers its links. */
void offer_branching(Rooted *rooted);

/* The same while all arcs have their true costs: half its weight is then a lower bound. */
void offer_first_branching(Rooted *rooted);

typedef enum { ROOTS_ONE, ROOTS_ALL } Roots;

bool tries_all_roots(const Settings *settings);

// clang-format off
#define ROOTED_PARAMETERS(roots)                                                                   \
    {"roots", PARAMETER_CHOICE, roots, roots, 0, 0,                                                \
     "one leaf as the root, drawn by the seed; or the best of all leaves", "one|all"},             \
    {"prune", PARAMETER_CHOICE, false, true, 0, 0,                                                 \
     "remove redundant links from the result, the dearest first", "no|yes"},                       \
    PREPROCESSING_PARAMETER
// clang-format on
