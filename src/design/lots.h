/* The links that a design may use, and what building each takes. */
#pragma once

#include "design/design.h"

/* Where all pairs of more nodes than this are candidates, only the promising ones are listed. */
enum { MOST_NODES_FOR_ALL_PAIRS = 400, NEAREST_PAIRS = 10 };

typedef LIST(Lot) Lots;

/* An edge costs nothing, unless loading chose it from the candidates or the task rebuilds it. */
static inline bool edges_exist(const DesignTask *task) {
    return !task->network->spanned && !task->rebuild;
}

static inline bool lots_are_complete(const Network *network) {
    return !network->all_pairs || network->node_count <= MOST_NODES_FOR_ALL_PAIRS;
}

Lots lots_of(const DesignTask *task);
