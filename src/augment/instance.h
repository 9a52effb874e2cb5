/* A network and a problem, brought into the form that every algorithm assumes: one piece, in
 * which the candidates can cover every weak point. */
#pragma once

#include "augment/cover_tree.h"
#include "base/stop.h"

typedef struct {
    const Network *network;
    Problem problem;

    Links given; /* in every solution: the forced links, then those that join the pieces */
    int32_t forced_count;

    Links hopeless; /* weak points that no choice covers: a bridge, or a cut-point as both ends */
    Ints strays;    /* the first node of each further piece that no candidate reaches */

    /* The edges, the given links, and imaginary links that excuse what is hopeless. */
    Links graph;
    int32_t real_count; /* of those that are not imaginary */

    Links candidates; /* still on offer; empty if the network has all pairs */
    KeyMap barred;    /* if it has: the pairs that are not on offer */
} Instance;

/* The network must outlive the instance. */
Instance instance_new(const Network *network, Problem problem);
void instance_free(Instance *instance);

static inline bool instance_is_solvable(const Instance *instance) {
    return !instance->hopeless.count && !instance->strays.count;
}

static inline int32_t instance_join_count(const Instance *instance) {
    return instance->given.count - instance->forced_count;
}

/* From this size on, the way to a first solution is too long to wait for. */
enum { LARGE_NETWORK = 10000 };

/* The stop for work that is of no use unless it is finished: none on a small network. */
static inline const Stop *instance_cutoff(const Instance *instance, const Stop *stop) {
    return instance->network->node_count >= LARGE_NETWORK ? stop : NULL;
}

/* The tree of the graph with `added` links, which may be NULL. */
CoverTree instance_tree(const Instance *instance, const Links *added, TreeShape shape);
