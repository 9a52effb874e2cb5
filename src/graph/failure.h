/* The pieces that are left when one node or one link fails. */
#pragma once

#include "graph/link.h"

typedef struct {
    int32_t count;
    int32_t *piece; /* by node, numbered from the largest piece down; -1 for a failed node */
    Groups members;
} Pieces;

#define NO_FAILURE ((Link){-1, -2, 0, 0})

/* `failed` has both ends on a node that fails, or names a link of which one copy does.
 * `added` may be NULL. */
Pieces pieces_after(const Links *edges, const Links *added, int32_t node_count, Link failed);
void pieces_free(Pieces *pieces);
