/* A network in several pieces is joined first, by the cheapest candidates. Those need not be
 * part of a cheapest solution, so such a network has a bound and a last pruning of its own. */
#pragma once

#include "augment/instance.h"
#include "base/union_find.h"

/* Whether some cheapest solution is known to have the joins. */
static inline bool joins_are_optimal(const Instance *instance) {
    return has_unit_costs(instance->network) && !instance->network->forbidden.count;
}

/* Moves the joining candidates to the instance's given links. */
void join_pieces(Instance *instance, UnionFind *pieces);

/* A lower bound on the cost beyond the forced links, whichever links join the pieces. */
double pieces_bound(const Instance *instance);

/* `links` starts with the given links. Removes the joins that the others have made redundant, as
 * far as a budget allows, which is small once `stop` is due. */
void prune_joins(const Instance *instance, const Stop *stop, Links *links);
