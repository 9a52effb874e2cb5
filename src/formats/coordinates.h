/* What a file's coordinates mean. */
#pragma once

#include "formats/draft.h"

/* Applies coordinates=. Without it, bare points are planar, unless they are all one point or the
 * links' lengths show that they are degrees. */
bool settle_coordinates(Draft *draft, Error *error);

void forget_coordinates(Network *network);
bool fits_the_globe(const Network *network);
