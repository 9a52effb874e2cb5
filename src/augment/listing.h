/* A list of candidates, for the methods that cannot work on "all pairs". */
#pragma once

#include "augment/instance.h"

/* Both leave the list unfinished once `stop` is due; it may be NULL. */

/* Lists them all if that is not too many, and sets `nearest` to 0. Otherwise it lists each node's
 * `nearest` nearest, with enough further pairs to cover everything. */
Links list_candidates(const Instance *instance, const Stop *stop, int32_t *nearest);

/* Adds pairs between the tree's leaves to `links`, until those cover everything. */
void complete_with_pairs(const Instance *instance, const Stop *stop, Links *links);
