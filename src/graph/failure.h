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

/* The fewest edges that lead from one node to another despite the failure, each turned that way;
 * none if there is no way. The caller frees the list. */
Links way_around(const Links *edges, int32_t node_count, Link failed, int32_t from, int32_t to);
