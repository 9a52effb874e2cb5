/* Changes to a network that keep its invariants. A change that fails leaves it as it was. */
#pragma once

#include "graph/network.h"

/* A copy with all of its demand, to be changed while the original stays. */
Network network_to_edit(const Network *network);

/* The point is NaN if none is given. */
bool network_add_node(Network *network, const char *name, Point point, Error *error);
void network_remove_node(Network *network, int32_t node);

/* A missing number (NaN) is filled in as in a file. */
bool network_add_edge(Network *network, Link edge, Error *error);
bool network_remove_edge(Network *network, int32_t u, int32_t v, Error *error);

/* In a network of all pairs, the first listed candidate takes the place of those, unless they
 * have real distances and are few: then they are all listed beside it. */
bool network_add_candidate(Network *network, Link candidate, Error *error);
bool network_remove_candidate(Network *network, int32_t u, int32_t v, Error *error);

/* Each of these lifts an earlier order for the pair. */
bool network_force(Network *network, int32_t u, int32_t v, Error *error);
bool network_forbid(Network *network, int32_t u, int32_t v, Error *error);
bool network_allow(Network *network, int32_t u, int32_t v, Error *error);

/* Takes the place of any site of its kind at its node. */
void network_set_site(Network *network, Site site);
bool network_remove_site(Network *network, SiteKind kind, int32_t node, Error *error);

/* Makes a source of every node that is no site yet; returns how many. */
int32_t network_add_sources(Network *network, double weight);
