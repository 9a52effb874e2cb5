/* Numbers as people and spreadsheets write them: 1,234.5 or 1.234,5 or € 1 234,50. */
#pragma once

#include "formats/sheets/table.h"

bool is_written_number(const char *text);

/* Such as "", "n/a" and "NaN". */
bool says_missing(const char *text);

/* `decimal` is "point", "comma" or NULL; without it, a number such as 1,234 is refused. */
bool read_written_number(const char *text, const char *decimal, const char *what, double *value,
                         Error *error);

/* Reads one column, in which the other numbers decide what 1,234 means. */
typedef struct {
    const Table *table;
    int32_t column; /* -1 gives NaN throughout */
    const char *what;
    bool degrees; /* so never in the thousands */
    bool surveyed;
    unsigned marks;       /* the decimal marks that the survey saw */
    const char *currency; /* the first that was read */
} NumberColumn;

/* NaN if the cell says that it is missing. An error has its line set. */
bool column_number(NumberColumn *numbers, int32_t row, double *value, Error *error);
