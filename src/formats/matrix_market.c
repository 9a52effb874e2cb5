/* Matrix Market: a square matrix with an entry for each link. */
#include "formats/format.h"
#include "formats/lines.h"

#include <ctype.h>
#include <math.h>

typedef enum { GENERAL, SYMMETRIC, HERMITIAN, SKEW_SYMMETRIC } Symmetry;

typedef struct {
    Draft *draft;
    Lines lines;
    bool dense;
    Symmetry symmetry;
    int32_t values;   /* numbers in an entry: 0 for a pattern, 2 if complex */
    bool not_lengths; /* some value is negative or complex */
} Reader;

static bool is_matrix_market(const char *text) {
    text = skip_comments(text, "");
    return *text == '%' && begins_with_word(text + strspn(text, "% "), "MatrixMarket");
}

static bool read_banner(Reader *reader, Error *error) {
    const Words *words = &reader->lines.words;
    if (!lines_next_plain(&reader->lines, '#', error))
        return false;
    for (int32_t i = 0; i < words->count; i++)
        for (char *at = words->items[i]; *at; at++)
            *at = (char)tolower((unsigned char)*at);
    char *const *last = words->count >= 5 ? &LAST(*words) : NULL;
    const int32_t layout = last ? choice_index("coordinate|array", last[-2]) : -1;
    const int32_t field = last ? choice_index("pattern|real|complex|integer|double", last[-1]) : -1;
    const int32_t symmetry =
        last ? choice_index("general|symmetric|hermitian|skew-symmetric", *last) : -1;
    if (layout < 0 || field < 0 || symmetry < 0 || (layout == 1 && field == 0))
        return FAIL(error, "expected '%%%%MatrixMarket matrix coordinate|array FIELD SYMMETRY'");
    reader->dense = layout == 1;
    reader->symmetry = (Symmetry)symmetry;
    reader->values = field <= 2 ? field : 1;
    return true;
}

static bool read_size(Reader *reader, int32_t *entries, Error *error) {
    const Words *words = &reader->lines.words;
    int32_t columns = 0;
    if (!lines_next_plain(&reader->lines, '%', error))
        return false;
    if (words->count != (reader->dense ? 2 : 3))
        return FAIL(error, "expected 'ROWS COLUMNS%s'", reader->dense ? "" : " ENTRIES");
    return read_promise(words->items[1], "nodes", NODE_LIMIT, &columns, error) &&
           (reader->dense ||
            read_promise(words->items[2], "entries", LINK_LIMIT, entries, error)) &&
           draft_number_nodes(reader->draft, words->items[0], error) &&
           (columns == reader->draft->network.node_count ||
            FAIL(error, "the matrix is %.20s by %d, but a network's is square", words->items[0],
                 columns));
}

static bool next_entry(Reader *reader, Error *error) {
    const int32_t wanted = reader->values + (reader->dense ? 0 : 2);
    const Words *words = &reader->lines.words;
    return lines_next_plain(&reader->lines, '%', error) &&
           (words->count ||
            FAIL(error, "the file ends before the last entry that its header promises")) &&
           (words->count == wanted || FAIL(error, "an entry has %d number%s here, not %d", wanted,
                                           plural(wanted), words->count));
}

/* In a dense matrix a zero is no link. */
static bool add_entry(Reader *reader, int32_t row, int32_t column, Error *error) {
    const Words *words = &reader->lines.words;
    Link edge = {row, column, NAN, NAN};
    bool zero = true;
    for (int32_t i = words->count - reader->values; i < words->count; i++) {
        if (!parse_number(words->items[i], &edge.length))
            return FAIL(error, "the value '%.60s' is not a number", words->items[i]);
        zero &= edge.length == 0;
    }
    if (reader->dense && zero)
        return true;
    reader->not_lengths |=
        row != column && (reader->values == 2 || edge.length < 0 || edge.length > COST_LIMIT);
    return draft_link(reader->draft, &reader->draft->network.edges, edge, error);
}

static bool read_sparse(Reader *reader, int32_t entries, Error *error) {
    const Words *words = &reader->lines.words;
    for (int32_t i = 0, row = 0, column = 0; i < entries; i++)
        if (!next_entry(reader, error) ||
            !draft_numbered_node(reader->draft, words->items[0], &row, error) ||
            !draft_numbered_node(reader->draft, words->items[1], &column, error) ||
            !add_entry(reader, row, column, error))
            return false;
    return true;
}

/* Column by column; with a symmetry, only the lower triangle. */
static bool read_dense(Reader *reader, Error *error) {
    const int32_t count = reader->draft->network.node_count;
    for (int32_t column = 0; column < count; column++) {
        const int32_t first =
            reader->symmetry == GENERAL ? 0 : column + (reader->symmetry == SKEW_SYMMETRIC);
        for (int32_t row = first; row < count; row++)
            if (!next_entry(reader, error) || !add_entry(reader, row, column, error))
                return false;
    }
    return true;
}

static void drop_values(Draft *draft) {
    for (int32_t i = 0; i < draft->network.edges.count; i++)
        draft->network.edges.items[i].length = NAN;
    text_add(&draft->notes, "Its values are not taken for lengths.\n");
}

static bool read_matrix_market(char *text, Draft *draft, Error *error) {
    Reader reader = {.draft = draft, .lines = lines_of(text)};
    int32_t entries = 0;
    draft->both_directions = true;
    const bool read =
        read_banner(&reader, error) && read_size(&reader, &entries, error) &&
        (reader.dense ? read_dense(&reader, error) : read_sparse(&reader, entries, error)) &&
        lines_next_plain(&reader.lines, '%', error) &&
        (!reader.lines.words.count ||
         FAIL(error, "there are more entries than the header promises"));
    if (reader.not_lengths || draft_ignores_lengths(draft))
        drop_values(draft);
    draft->line = reader.lines.number;
    lines_free(&reader.lines);
    return read;
}

const Format matrix_market_format = {.name = "mtx",
                                     .title = "Matrix Market",
                                     .extensions = "mtx|mm",
                                     .recognizes = is_matrix_market,
                                     .read = read_matrix_market,
                                     .resembles_edges = true};
