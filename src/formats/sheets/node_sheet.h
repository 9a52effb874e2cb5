/* Labels and coordinates from a table of nodes. */
#pragma once

#include "formats/sheets/table.h"

/* `node_of` has the draft's node for each row, or -1. The column of ids, if any, is no label. */
bool read_node_sheet(const Table *nodes, const int32_t *node_of, int32_t id_column, Error *error);
