/* From a file's ids and labels to the names that the user sees. */
#pragma once

#include "formats/draft.h"

/* For each of the draft's labels its node, or -1 if several share it. */
Ints nodes_by_label(const Draft *draft);

/* A node's name is its label where that is unique, otherwise "label (id)", or its id. */
void name_nodes(Draft *draft);

/* Gives the nodes of a second file the names that they have in the first, where it knows them by
 * name or by id. */
bool name_like(Draft *other, const Draft *draft, Error *error);

/* Warns of names that differ only as a slip of typing or a spreadsheet would make them. */
void warn_of_lookalikes(Draft *draft);
