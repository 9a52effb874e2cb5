#include "formats/csv/rows.h"

#include "formats/lines.h"

enum { COLUMN_LIMIT = 20000 };

typedef struct {
    Row *row;
    int32_t filled; /* up to the last cell that is not empty */
    int32_t seen;
    bool ended;
} Building;

static void *resize_block(void *block, size_t size) {
    return memory_resize(block, size, 1);
}

void rows_open(Rows *rows, const char *text, char delimiter) {
    *rows = (Rows){.rest = text, .delimiter = delimiter};
    csv_init(&rows->parser, CSV_REPALL_NL);
    csv_set_delim(&rows->parser, (unsigned char)delimiter);
    csv_set_realloc_func(&rows->parser, resize_block);
    /* Its buffer grows by this step: few steps for a huge cell, and a small one for a small table.
     */
    csv_set_blk_size(&rows->parser, 1 + strnlen(text, 1 << 20));
}

/* The length of the blank, no-break space or zero-width space that the bytes begin with. */
static size_t blank_at(const char *bytes, size_t length) {
    if (length >= 1 && (*bytes == ' ' || *bytes == '\t' || *bytes == '\n'))
        return 1;
    if (length >= 2 && memcmp(bytes, "\u00A0", 2) == 0)
        return 2;
    return length >= 3 && (memcmp(bytes, "\u200B", 3) == 0 || memcmp(bytes, "\uFEFF", 3) == 0) ? 3
                                                                                               : 0;
}

static size_t blank_before(const char *end, size_t length) {
    for (size_t size = 1; size <= MIN(length, 3); size++)
        if (blank_at(end - size, size) == size)
            return size;
    return 0;
}

bool needs_apostrophe(const char *text) {
    text += strspn(text, "' ");
    return *text && strchr("=+-@\t\r\n", *text);
}

static void add_cell(void *bytes, size_t length, void *context) {
    Building *building = context;
    Row *row = building->row;
    const char *cell = bytes;
    for (size_t blank; (blank = blank_at(cell, length)); length -= blank)
        cell += blank;
    for (size_t blank; length && (blank = blank_before(cell + length, length));)
        length -= blank;
    if (length)
        building->filled = building->seen + 1;
    if (building->seen++ >= COLUMN_LIMIT)
        return;
    const size_t start = row->pool.length;
    text_add_bytes(&row->pool, cell, length);
    PUSH(row->offsets,
         (int32_t)start + (length && *cell == '\'' && needs_apostrophe(row->pool.bytes + start)));
    text_add_bytes(&row->pool, "", 1);
}

static void end_row(int terminator, void *context) {
    (void)terminator;
    ((Building *)context)->ended = true;
}

/* A quote inside a cell is taken as it stands. Only a cell that runs over a line's end is held to
 * the rules, since a quote left open would otherwise swallow rows. */
static bool parse_cells(Rows *rows, Building *building, Error *error) {
    for (bool first = true; !building->ended; first = false) {
        const size_t length = strcspn(rows->rest, "\n");
        csv_set_opts(&rows->parser, first ? CSV_REPALL_NL : CSV_REPALL_NL | CSV_STRICT);
        if (!*rows->rest ||
            csv_parse(&rows->parser, rows->rest, length, add_cell, end_row, building) != length)
            return FAIL(error, "a double quote is not closed");
        csv_parse(&rows->parser, "\n", 1, add_cell, end_row, building);
        rows->rest = skip_line(rows->rest + length);
        rows->lines_read++;
    }
    return true;
}

static bool parse_words(Rows *rows, Building *building, Error *error) {
    Text line = {0};
    Words words = {0};
    text_add_bytes(&line, rows->rest, strcspn(rows->rest, "\n"));
    rows->rest = skip_line(rows->rest);
    rows->lines_read++;
    const bool split = *line.bytes == '%' || words_split(line.bytes, false, &words, error);
    for (int32_t i = 0; split && i < words.count; i++)
        add_cell(words.items[i], strlen(words.items[i]), building);
    LIST_FREE(words);
    text_free(&line);
    return split;
}

bool rows_next(Rows *rows, Row *row, Error *error) {
    row->offsets.count = 0;
    while (!row->offsets.count && *rows->rest) {
        Building building = {.row = row};
        text_clear(&row->pool);
        row->line = rows->lines_read + 1;
        if (!(rows->delimiter == ' ' ? parse_words : parse_cells)(rows, &building, error))
            return false;
        if (building.filled > COLUMN_LIMIT)
            return FAIL(error, "the row has over %d cells, the limit", COLUMN_LIMIT);
        row->offsets.count = building.filled;
    }
    return true;
}

void rows_close(Rows *rows) {
    csv_free(&rows->parser);
}

bool rows_equal(const Row *a, const Row *b) {
    for (int32_t column = 0; column < MAX(row_width(a), row_width(b)); column++)
        if (strcmp(row_cell(a, column), row_cell(b, column)) != 0)
            return false;
    return true;
}

bool row_is_comment(const Row *row) {
    const char *first = row_cell(row, 0);
    return (*first == '#' || *first == '%') && (row_width(row) == 1 || first[1] == ' ');
}

void row_free(Row *row) {
    text_free(&row->pool);
    LIST_FREE(row->offsets);
}
