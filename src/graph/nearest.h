/* Each node's nearest nodes. */
#pragma once

#include "graph/spatial.h"

/* Adds the links from every node to its `k` nearest, each pair once, then leaving out the
 * `barred` pairs. Of nodes equally near, the earlier ones count. If the index's stop is due,
 * some may be missing. */
void nearest_links(const Spatial *spatial, int32_t k, const KeyMap *barred, Links *links);

/* Adds every pair that is not barred. */
void all_links(const Network *network, const KeyMap *barred, Links *links);
