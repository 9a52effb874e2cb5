/* A delimited text, row by row. The text is left as it is. */
#pragma once

#include "base/words.h"

#include <csv.h>

/* Cells are trimmed, and the empty ones at the end are not counted. A zeroed row is empty. */
typedef struct {
    Text pool;
    Ints offsets;
    int32_t line;
} Row;

typedef struct {
    const char *rest;
    char delimiter; /* a space stands for any run of blanks */
    int32_t lines_read;
    struct csv_parser parser;
} Rows;

void rows_open(Rows *rows, const char *text, char delimiter);

/* Reads on to the next row that has a cell; there is none at the end of the text. */
bool rows_next(Rows *rows, Row *row, Error *error);
void rows_close(Rows *rows);

static inline int32_t row_width(const Row *row) {
    return row->offsets.count;
}

/* "" past the last. */
static inline const char *row_cell(const Row *row, int32_t column) {
    return column < row->offsets.count ? row->pool.bytes + row->offsets.items[column] : "";
}

bool rows_equal(const Row *a, const Row *b);

/* "# a remark" is one, but "#1,#2" is a link. */
bool row_is_comment(const Row *row);
void row_free(Row *row);

/* Whether a spreadsheet would take the text for a formula. Such a cell is written after an
 * apostrophe, and read without it. */
bool needs_apostrophe(const char *text);
