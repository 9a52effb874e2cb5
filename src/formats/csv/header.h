/* Where a table begins, and whether its first row names the columns. */
#pragma once

#include "formats/csv/sample.h"
#include "formats/sheets/roles.h"

typedef enum {
    HEADER_NONE,
    HEADER_BY_CONTRAST, /* it is text above numbers */
    HEADER_BY_NAMES
} HeaderSign;

/* Sets the sample's `start`, `has_header` and `doubtful`. */
HeaderSign find_header(Sample *sample, const LoadOptions *options);

bool header_end_columns(const Row *header, EndColumns *ends);

/* Fails if the table has a row and a column for each node, in place of a row for each link. */
bool check_not_matrix(const Sample *sample, Error *error);
