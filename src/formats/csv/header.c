#include "formats/csv/header.h"

#include "formats/sheets/numbers.h"
#include "formats/sheets/status.h"

enum { TITLE_ROWS = 50 };

bool header_end_columns(const Row *header, EndColumns *ends) {
    Key *keys = NEW(Key, row_width(header));
    for (int32_t column = 0; column < row_width(header); column++)
        keys[column] = key_of(row_cell(header, column));
    const bool found = find_end_columns(keys, row_width(header), ends);
    free(keys);
    return found;
}

static int32_t filled_cells(const Row *row) {
    int32_t count = 0;
    for (int32_t column = 0; column < row_width(row); column++)
        count += *row_cell(row, column) != '\0';
    return count;
}

static bool has_number(const Row *row) {
    for (int32_t column = 0; column < row_width(row); column++)
        if (is_written_number(row_cell(row, column)))
            return true;
    return false;
}

/* A node's name tends to come again in those two columns; a column's name does not. */
static bool comes_again(const Sample *sample, int32_t at, const int32_t columns[2]) {
    const Row *row = &sample->rows[at];
    for (int32_t i = at + 1; i < sample->count; i++)
        for (int32_t pair = 0; pair < 4 && !rows_equal(row, &sample->rows[i]); pair++) {
            const char *cell = row_cell(row, columns[pair / 2]);
            if (*cell && strcmp(cell, row_cell(&sample->rows[i], columns[pair % 2])) == 0)
                return true;
        }
    return false;
}

/* "existing" above "candidate" is a status; above "yes" it names the column. And "x" is a
 * node unless it stands above numbers. */
static bool names_a_role(const Sample *sample, int32_t at, int32_t column,
                         const LoadOptions *options) {
    const char *cell = row_cell(&sample->rows[at], column);
    const Key key = key_of(cell);
    for (Role role = ROLE_FROM; role < ROLE_COUNT; role++)
        if (!is_written_number(cell) && option_names(options, role, cell, 0))
            return true;
    if (usual_role(&key) == ROLE_COUNT)
        return false;
    const bool letter = !key.text[1];
    if (!letter && !is_status_word(cell))
        return true;
    const Census below = sample_census(sample, at + 1, column);
    return letter ? below.numbers > 0 : below.filled > 0 && !below.statuses;
}

static int32_t count_role_names(const Sample *sample, int32_t at, int32_t first,
                                const LoadOptions *options) {
    int32_t count = 0;
    for (int32_t column = first; column < row_width(&sample->rows[at]); column++)
        count += names_a_role(sample, at, column, options);
    return count;
}

static bool has_contrast(const Sample *sample, int32_t at) {
    const Row *row = &sample->rows[at];
    for (int32_t column = 0; column < row_width(row); column++) {
        const Census below = sample_census(sample, at + 1, column);
        const char *cell = row_cell(row, column);
        if (!says_missing(cell) && below.filled &&
            (below.numbers == below.filled ||
             (below.statuses == below.filled && !is_status_word(cell))))
            return true;
    }
    return false;
}

/* "node1,node2" heads a table, unless the nodes are called "node3" and so on. */
static bool is_like_a_name_below(const Sample *sample, int32_t at, const EndColumns *ends) {
    const Key key = key_of(row_cell(&sample->rows[at], ends->column[0]));
    Key noun, rest;
    key_without(&key, ends->word[0], &noun);
    for (int32_t i = at + 1; *noun.text && i < sample->count; i++) {
        const Key below = key_of(row_cell(&sample->rows[i], ends->column[0]));
        if (key_without(&below, noun.text, &rest))
            return true;
    }
    return !*noun.text && strlen(key.text) == 1;
}

static bool names_the_ends(const Sample *sample, int32_t at) {
    const Row *row = &sample->rows[at];
    EndColumns ends;
    if (!header_end_columns(row, &ends) || !ends.certain || comes_again(sample, at, ends.column))
        return false;
    return !row_is_comment(row) || (at + 1 < sample->count && row_width(row) == row_width(row + 1));
}

static HeaderSign judge_row(const Sample *sample, int32_t at, const LoadOptions *options) {
    const Row *row = &sample->rows[at];
    EndColumns ends = {.column = {0, 1}};
    const bool paired = header_end_columns(row, &ends);
    if (has_number(row) || comes_again(sample, at, ends.column))
        return paired && !has_number(row) && count_role_names(sample, at, 2, options)
                   ? HEADER_BY_NAMES
                   : HEADER_NONE;
    const bool contrast = has_contrast(sample, at);
    const int32_t roles = count_role_names(sample, at, 0, options);
    if (roles >= 2 || count_role_names(sample, at, 2, options) ||
        (paired && (contrast || !is_like_a_name_below(sample, at, &ends))))
        return HEADER_BY_NAMES;
    return contrast ? HEADER_BY_CONTRAST : HEADER_NONE;
}

/* A title has one cell, or fewer than the header that follows it. */
static int32_t first_wide_row(const Sample *sample, const LoadOptions *options) {
    int32_t first = -1;
    for (int32_t at = 0; at < sample->count; at++) {
        const Row *row = &sample->rows[at];
        if (row_is_comment(row) || filled_cells(row) < 2)
            continue;
        if (first < 0)
            first = at;
        else if (filled_cells(row) > filled_cells(&sample->rows[first]))
            return at < TITLE_ROWS && judge_row(sample, at, options) == HEADER_BY_NAMES ? at
                                                                                        : first;
    }
    return MAX(first, 0);
}

HeaderSign find_header(Sample *sample, const LoadOptions *options) {
    const bool allowed = !option_is(options->header, "no") && sample->count > 0;
    for (int32_t at = 0; allowed && at < MIN(sample->count, TITLE_ROWS); at++)
        if (names_the_ends(sample, at)) {
            sample->start = at;
            sample->has_header = true;
            return HEADER_BY_NAMES;
        }
    sample->start = first_wide_row(sample, options);
    const HeaderSign sign = allowed ? judge_row(sample, sample->start, options) : HEADER_NONE;
    sample->has_header = allowed && (sign != HEADER_NONE || options->header);
    sample->doubtful = allowed && !sample->has_header && sample->count > sample->start + 2 &&
                       !has_number(&sample->rows[sample->start]) &&
                       !comes_again(sample, sample->start, (const int32_t[]){0, 1});
    return sign;
}

static bool is_zero(const char *cell) {
    return says_missing(cell) || !cell[strspn(cell, "0.,")];
}

static bool has_square_shape(const Sample *sample, int32_t first, int32_t least) {
    const int32_t rows = sample->count - first,
                  size = rows > 0 ? row_width(&sample->rows[first]) : 0;
    return size >= least && (rows == size || (sample->count == SAMPLE_SIZE && rows < size));
}

/* The first row and the first column name the same nodes. */
static bool has_margins(const Sample *sample) {
    const Row *top = &sample->rows[sample->start];
    bool alike = has_square_shape(sample, sample->start, 4);
    for (int32_t i = 1; alike && sample->start + i < sample->count; i++)
        alike = strcmp(row_cell(top, i), row_cell(top + i, 0)) == 0;
    return alike;
}

/* Three links with their weights are a square too, so one of that size must be symmetric. */
static bool has_zero_diagonal(const Sample *sample, int32_t first) {
    if (!has_square_shape(sample, first, 3))
        return false;
    const Row *top = &sample->rows[first];
    for (int32_t i = 0; first + i < sample->count; i++) {
        const int32_t next = (i + 1) % 3;
        if (!is_zero(row_cell(top + i, i)) ||
            (row_width(top) == 3 && strcmp(row_cell(top + i, next), row_cell(top + next, i)) != 0))
            return false;
    }
    return true;
}

static bool is_matrix(const Sample *sample) {
    return has_margins(sample) || has_zero_diagonal(sample, sample->start) ||
           (sample->has_header && !names_the_ends(sample, sample->start) &&
            has_zero_diagonal(sample, sample->start + 1));
}

bool check_not_matrix(const Sample *sample, Error *error) {
    return !is_matrix(sample) ||
           FAIL(error, "the table is a matrix; it needs a row for each link, with its two ends");
}
