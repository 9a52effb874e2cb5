/* NetworkX's edge lists, in which a link ends with a Python dictionary: a b {'weight': 2.5} */
#pragma once

#include "formats/draft.h"

/* Whether the first link has one, and whether any has. */
bool begins_with_edge_dictionary(const char *text);
bool has_edge_dictionaries(const char *text);

bool read_edge_dictionaries(char *text, Draft *draft, Error *error);
