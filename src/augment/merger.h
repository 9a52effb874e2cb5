/* The blocks of a tree as a growing set of links merges them. Unlike a Coverage it cannot take a
 * link out again, but a link takes nearly constant time however long its span is. */
#pragma once

#include "augment/cover_tree.h"
#include "base/union_find.h"

typedef struct {
    const CoverTree *cover;
    UnionFind blocks; /* over the tree nodes; the root of a set is one of its highest */
} Merger;

/* The tree must outlive it. */
Merger merger_new(const CoverTree *cover);
void merger_free(Merger *merger);

/* Adds a link, and says whether that brought the set closer to a solution. */
bool merger_add(Merger *merger, Span span);
