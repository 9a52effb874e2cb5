/* The rules that clean a draft, before any is applied that chooses edges and candidates. */
#pragma once

#include "formats/draft.h"

/* Fills in missing coordinates and numbers, makes one link of two directions, and applies
 * parallel= and component=. */
void tidy_draft(Draft *draft);

/* network_fill_in for each. */
void fill_in_numbers(const Network *network, Links *links);
