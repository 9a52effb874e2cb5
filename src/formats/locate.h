/* Gives coordinates to the nodes that lack them among nodes that have some. */
#pragma once

#include "graph/network.h"

/* Each goes to the middle of its located neighbours, and is named in `warnings`. */
void locate_missing(Network *network, Text *warnings);
