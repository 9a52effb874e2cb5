/* The fewest links, where any pair may be joined. Their number is that of Eswaran and Tarjan for
 * the edge problem, and of Hsu and Ramachandran for the vertex problem. Linear time. */
#pragma once

#include "augment/search.h"

/* Offers them, with the bound if every pair costs 1. False if they include a forbidden pair. */
bool offer_fewest_links(Search *search);
