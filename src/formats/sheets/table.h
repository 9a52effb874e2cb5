/* The attributes of a file's nodes, or of its links: a row for each, a column for each name.
 * Only the columns that may have a role keep their cells. */
#pragma once

#include "formats/sheets/roles.h"

/* Where a cell's text is stored; 0 for an empty cell. */
typedef uint32_t Cell;

typedef struct {
    Key key;
    bool kept;
    Role implied;     /* by its place or its content; ROLE_COUNT for none */
    LIST(Cell) cells; /* up to the last that is filled */
} Column;

typedef struct {
    Draft *draft;
    bool numbered;   /* an option may give a column's number */
    bool semicolons; /* it is from a country that writes decimal commas */
    Names names;
    LIST(Column) columns;
    Ints kept;
    Ints lines; /* by row */
    Text pool;
} Table;

/* The column of that name, new if need be. */
int32_t table_column(Table *table, const char *name);
void table_keep(Table *table, int32_t column);

int32_t table_add_row(Table *table, int32_t line);
void table_set(Table *table, int32_t row, int32_t column, const char *text);

/* The same in two steps, for a text that many rows share. */
Cell table_store(Table *table, const char *text);
void table_put(Table *table, int32_t row, int32_t column, Cell cell);

/* "" for an empty cell, and for column -1. Valid until the next text is stored. */
const char *table_at(const Table *table, int32_t row, int32_t column);

static inline const char *column_name(const Table *table, int32_t column) {
    return names_at(&table->names, column);
}

/* The column that the role's option names, or -1. */
int32_t table_named(const Table *table, Role role);

/* That, or else the most usual one that has a cell; -1 if there is none or the option is "none".
 * Fails between two that are equally usual. */
bool table_find(const Table *table, Role role, int32_t *column, Error *error);

/* Sets the draft's line to the row's, for an error that is already set. Returns false. */
bool table_fail_at(const Table *table, int32_t row);

void table_free(Table *table);
