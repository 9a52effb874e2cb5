/* Which spans lie within a better one, in O(m log² n) without walking any path. */
#pragma once

#include "augment/cover_tree.h"

/* The spans come best first, and none is a single node. For each, the result has the first span
 * that contains it, which is itself if no better one does. The caller frees the result. */
int32_t *first_containing(const Tree *tree, const Span *spans, int32_t count);
