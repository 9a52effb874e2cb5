/* What the screen works out from the workspace, and keeps until that changes.
 * All of it needs the workspace's lock. */
#pragma once

#include "graph/failure.h"
#include "ui/workspace.h"

typedef struct {
    int64_t revision;
    Problem problem;
    int32_t record;

    Links solution; /* the current run's links */
    Blocks left;    /* of the network with them; empty if there are none */

    Groups members; /* of the blocks */
    int32_t *block_order;

    CoverTree first_tree; /* before any shrinking */
    Point *tree_places;
    int32_t tree_shrunk;

    Pieces pieces;
    Link pieces_subject;
    bool pieces_with_solution;
} Derived;

/* Drops whatever is out of date. */
void derived_update(Derived *derived, const Workspace *workspace);
void derived_free(Derived *derived);

/* The nodes of the block that is `rank` in size. */
const int32_t *derived_block(Derived *derived, const Workspace *workspace, int32_t rank,
                             int32_t *size);
const Pieces *derived_pieces(Derived *derived, const Workspace *workspace, Link failed,
                             bool with_solution);

/* These two need the workspace's stepper. */
const CoverTree *derived_first_tree(Derived *derived, const Workspace *workspace);
const Point *derived_tree_places(Derived *derived, const Workspace *workspace);
