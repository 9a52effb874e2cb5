#include "formats/csv/dialect.h"

#include "formats/csv/header.h"

#include <ctype.h>
#include <strings.h>

/* The earlier wins a tie: a comma is the likeliest to be part of a cell. */
static const char DELIMITERS[] = "\t;|, ";
static const char *const NAMES[] = {"tab", "semicolon", "bar", "comma", "space"};

const char *delimiter_name(char delimiter) {
    return NAMES[strchr(DELIMITERS, delimiter) - DELIMITERS];
}

/* By delimiter=, or by the line "sep=;" that Excel honours; 0 by neither. */
static char stated_delimiter(const char *text, const LoadOptions *options) {
    for (int32_t i = 0; i < COUNT_OF(NAMES); i++)
        if (option_is(options->delimiter, NAMES[i]))
            return DELIMITERS[i];
    text += *text == '"';
    return strncasecmp(text, "sep=", 4) == 0 && strchr(DELIMITERS, text[4]) ? text[4] : '\0';
}

/* Under the wrong delimiter, the quotes around cells end up inside them. */
static bool is_clean(const Row *row) {
    return row_width(row) >= 2 && !memchr(row->pool.bytes, '"', row->pool.length);
}

static int32_t count_alike(const Sample *sample, int32_t width) {
    int32_t count = 0;
    for (int32_t i = sample->start; i < sample->count; i++)
        count += row_width(&sample->rows[i]) == width && !row_is_comment(&sample->rows[i]);
    return count;
}

/* Blanks part the cells only under a header with usual names; the rest are edge lists. */
static int32_t score(const Sample *sample, HeaderSign sign) {
    const Row *first = &sample->rows[sample->start];
    const bool matched =
        sample->start + 1 >= sample->count || row_width(first) == row_width(first + 1);
    if (sample->delimiter == ' ')
        return sign == HEADER_BY_NAMES && matched ? 5 * SAMPLE_SIZE : 0;
    int32_t wide = 0, clean = 0, all = 0;
    for (int32_t i = sample->start; i < sample->count; i++) {
        const Row *row = &sample->rows[i];
        all += !row_is_comment(row);
        wide += !row_is_comment(row) && row_width(row) >= 2;
        clean += !row_is_comment(row) && is_clean(row);
    }
    if (row_width(first) < 2 || (sign != HEADER_BY_NAMES && 2 * wide <= all))
        return 0;
    return (sign == HEADER_BY_NAMES ? 5 * SAMPLE_SIZE : 0) + 2 * wide + clean +
           count_alike(sample, row_width(first));
}

static bool has_only_decimal_commas(const Sample *sample) {
    for (int32_t i = sample->start; i < sample->count; i++) {
        const Text *pool = &sample->rows[i].pool;
        for (size_t at = 0; at < pool->length; at++)
            if (pool->bytes[at] == ',' && !isdigit((unsigned char)pool->bytes[at + 1]))
                return false;
    }
    return true;
}

Dialect dialect_of(const char *text, const LoadOptions *options) {
    const char stated = stated_delimiter(text, options);
    Dialect dialect = {0};
    int32_t best = -1;
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
        if (stated && stated != *delimiter)
            continue;
        Sample *sample = sample_new(text, *delimiter);
        const int32_t points = score(sample, find_header(sample, options));
        if (points > 0 && points == best && *delimiter != ' ' &&
            dialect.sample->delimiter != '\t' &&
            (*delimiter != ',' || !has_only_decimal_commas(dialect.sample)))
            dialect.rival = *delimiter;
        /* Where nothing fits, the last stands: a table of one column, or an edge list. */
        if (points > best || best == 0) {
            SWAP(Sample *, sample, dialect.sample);
            best = points;
        }
        sample_free(sample);
    }
    dialect.tabular = best > 0;
    return dialect;
}
