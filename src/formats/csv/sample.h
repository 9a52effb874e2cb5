/* The first rows of a table, from which its layout is judged. */
#pragma once

#include "formats/csv/rows.h"

enum { SAMPLE_SIZE = 200 };

typedef struct {
    char delimiter;
    Row rows[SAMPLE_SIZE];
    int32_t count;
    int32_t start; /* the header, or the first row of data; what comes before is a title */
    bool has_header;
    bool doubtful; /* the first row of data could also be a header */
} Sample;

/* It ends early at a row that cannot be read. */
Sample *sample_new(const char *text, char delimiter);
void sample_free(Sample *sample);

/* Of the cells of a column from row `first` on, comments aside. */
typedef struct {
    int32_t filled, numbers, statuses, answers, hints;
} Census;

Census sample_census(const Sample *sample, int32_t first, int32_t column);

/* The most cells in a row from `start` on. */
int32_t sample_width(const Sample *sample);
