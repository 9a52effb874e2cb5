/* Which character parts a table's cells. */
#pragma once

#include "formats/csv/sample.h"
#include "formats/options.h"

typedef struct {
    Sample *sample; /* under the best delimiter, with its header found; the caller frees it */
    bool tabular;   /* that gives a header, or mostly rows of several cells */
    char rival;     /* another delimiter that fits as well; 0 for none */
} Dialect;

Dialect dialect_of(const char *text, const LoadOptions *options);
const char *delimiter_name(char delimiter);
