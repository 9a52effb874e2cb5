#include "formats/csv/cursor.h"

static void describe(const Dialect *dialect, Draft *draft) {
    const Sample *sample = dialect->sample;
    const int32_t line = sample->rows[sample->start].line;
    if (sample->start > 0)
        text_add(&draft->notes, "The table begins on line %d.\n", line);
    if (dialect->rival)
        text_add(&draft->warnings, "the cells are parted at each %s, but delimiter=%s fits too\n",
                 delimiter_name(sample->delimiter), delimiter_name(dialect->rival));
    if (sample->doubtful)
        text_add(&draft->warnings, "line %d is read as data; header=yes reads it as a header\n",
                 line);
}

Cursor *cursor_new(const char *text, Draft *draft) {
    const Dialect dialect = dialect_of(text, draft->options);
    Cursor *cursor = NEW(Cursor, 1);
    Sample *sample = cursor->sample = dialect.sample;
    cursor->draft = draft;
    cursor->header = sample->has_header ? &sample->rows[sample->start] : NULL;
    cursor->width = cursor->header ? row_width(cursor->header) : MAX(sample_width(sample), 2);
    rows_open(&cursor->rows, text, sample->delimiter);
    describe(&dialect, draft);
    return cursor;
}

/* A repeated name gets its number in brackets, which leaves its key as it was. */
void cursor_name_columns(const Cursor *cursor, Table *table) {
    Text name = {0};
    table->numbered = true;
    table->semicolons = cursor->sample->delimiter == ';';
    for (int32_t column = 0; column < cursor->width; column++) {
        text_clear(&name);
        text_add(&name, "%s", cursor->header ? row_cell(cursor->header, column) : "");
        if (!name.length)
            text_add(&name, "column %d", column + 1);
        while (names_find(&table->names, name.bytes) >= 0)
            text_add(&name, " (%d)", column + 1);
        table_column(table, name.bytes);
    }
    text_free(&name);
}

/* Pages of a report, and files joined together, repeat the header. */
static bool is_data(const Cursor *cursor) {
    const Sample *sample = cursor->sample;
    return cursor->row.line >= sample->rows[sample->start].line && !row_is_comment(&cursor->row) &&
           !(cursor->header && rows_equal(&cursor->row, cursor->header));
}

bool cursor_next(Cursor *cursor, Error *error) {
    const Row *row = &cursor->row;
    bool read = true;
    while ((read = rows_next(&cursor->rows, &cursor->row, error)) && row_width(row) &&
           !is_data(cursor))
        continue;
    cursor->draft->line = row->line;
    return read &&
           (row_width(row) <= cursor->width ||
            FAIL(error, "the row has %d cells, but the %s %d; a cell with a %s needs double quotes",
                 row_width(row), cursor->header ? "header has" : "first rows have", cursor->width,
                 delimiter_name(cursor->sample->delimiter)));
}

void cursor_copy_row(const Cursor *cursor, Table *table, int32_t row) {
    for (int32_t i = 0; i < table->kept.count; i++)
        table_set(table, row, table->kept.items[i], row_cell(&cursor->row, table->kept.items[i]));
}

Census cursor_census(const Cursor *cursor, int32_t column) {
    return sample_census(cursor->sample, cursor->sample->start + cursor->sample->has_header,
                         column);
}

void cursor_free(Cursor *cursor) {
    sample_free(cursor->sample);
    rows_close(&cursor->rows);
    row_free(&cursor->row);
    free(cursor);
}
