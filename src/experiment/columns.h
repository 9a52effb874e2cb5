/* The one list of an experiment's columns, for every table and format. */
#pragma once

#include "experiment/summary.h"

typedef enum { TABLE_INSTANCES, TABLE_RESULTS, TABLE_RANKING, TABLE_KINDS } TableKind;

typedef enum { CELL_TEXT, CELL_COUNT, CELL_COST, CELL_GAP, CELL_SECONDS } CellKind;

typedef struct {
    const char *key;     /* in CSV and JSON */
    const char *heading; /* for people; NULL if they are spared it */
    size_t offset;
    CellKind kind;
    unsigned tables;   /* a bit for each kind */
    const char *usual; /* people are spared a column of only this; "" for any one value */
} Column;

/* NULL past the last. */
const Column *column_at(int32_t index);

static inline bool column_is_in(const Column *column, TableKind table) {
    return column->tables >> table & 1;
}

const char *table_key(TableKind table);
const Rows *table_rows(const Summary *summary, TableKind table);

const char *cell_string(const Row *row, const Column *column);
double cell_number(const Row *row, const Column *column);

/* For people: rounded, and without controls. */
void add_cell(const Row *row, const Column *column, Text *text);

/* Whether people see the column in this table. */
bool column_is_shown(const Column *column, const Summary *summary, TableKind table);
