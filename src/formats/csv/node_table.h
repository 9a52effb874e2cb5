/* Tables with a row for each node. */
#pragma once

#include "formats/csv/cursor.h"

/* Adds labels, coordinates and further nodes to the draft, whose nodes are still named by id. */
bool csv_read_nodes(const char *text, Draft *draft, Error *error);

/* The same for a table that is open already. */
bool csv_read_node_rows(Cursor *cursor, Error *error);
