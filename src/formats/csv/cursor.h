/* Goes through the rows of data of a table, whatever its layout. */
#pragma once

#include "formats/csv/dialect.h"
#include "formats/sheets/table.h"

typedef struct {
    Draft *draft;
    Sample *sample;
    const Row *header; /* NULL if there is none */
    int32_t width;
    Rows rows;
    Row row;
} Cursor;

Cursor *cursor_new(const char *text, Draft *draft);

/* Gives an empty table a column for each of the file's, in their order. */
void cursor_name_columns(const Cursor *cursor, Table *table);

/* The row has no cells at the end. The draft's line follows it. */
bool cursor_next(Cursor *cursor, Error *error);
void cursor_copy_row(const Cursor *cursor, Table *table, int32_t row);

/* Of the sampled data. */
Census cursor_census(const Cursor *cursor, int32_t column);
void cursor_free(Cursor *cursor);
