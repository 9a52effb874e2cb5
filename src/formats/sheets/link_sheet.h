/* Edges and candidates from a table of links. */
#pragma once

#include "formats/sheets/table.h"

typedef struct {
    int32_t u, v;
    bool one_way;
} Ends;

/* `ends` has the draft's nodes for each row. */
bool read_link_sheet(const Table *links, const Ends *ends, Error *error);
