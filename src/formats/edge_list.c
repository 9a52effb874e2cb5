#include "formats/edge_list.h"

#include "formats/csv/header.h"
#include "formats/edge_dictionaries.h"
#include "formats/format.h"
#include "formats/lines.h"
#include "formats/sheets/numbers.h"

#include <math.h>

static const char *skip_blanks(const char *text) {
    while (*text == ' ' || *text == '\t')
        text++;
    return text;
}

/* Moves to the end of the line and returns 2 or 3, or else 0. */
static int32_t count_edge_words(const char **cursor, char delimiter) {
    const char *at = *cursor;
    for (int32_t end = 0; end < 2; end++) {
        const char *name = at;
        while ((unsigned char)*at > ' ' && *at != delimiter)
            at++;
        if (at == name || (unsigned char)*at > ' ')
            return 0;
        at = skip_blanks(at);
    }
    const bool more = *at && *at != '\n' && *at != '#';
    if (more && *at != '{')
        at = skip_blanks(at + strspn(at, "0123456789+-.,eE"));
    *cursor = strchrnul(at, '\n');
    return at == *cursor || *at == '{' || *at == '#' ? 2 + more : 0;
}

bool is_plain_edge_list(const char *text, char delimiter) {
    int32_t width = 0;
    while (*(text = skip_comments(text, "#%"))) {
        const int32_t count = count_edge_words(&text, delimiter);
        if (!count || (width && count != width))
            return false;
        width = count;
    }
    return width > 0;
}

static bool read_length(const Draft *draft, const char *word, double *length, Error *error) {
    const char *decimal = draft->options->decimal;
    if (draft_ignores_lengths(draft) || (!decimal && !strchr(word, ',')))
        return draft_length(draft, word, length, error);
    double number = 0;
    return read_written_number(word, decimal, "length", &number, error) &&
           draft_length(draft, lossless(number).text, length, error);
}

/* Numbers after the third word, such as times, are safe to pass over only if all lines have them.
 */
static bool check_width(const Words *words, int32_t first_width, Error *error) {
    bool numbers = words->count == first_width;
    double unused = 0;
    for (int32_t i = 2; numbers && words->count > 3 && i < words->count; i++)
        numbers = parse_number(words->items[i], &unused);
    if (words->count >= 2 && ((words->count <= 3 && first_width <= 3) || numbers))
        return true;
    return FAIL(error, "expected U V [LENGTH], but the line has %d word%s%s", words->count,
                plural(words->count),
                words->count > 3 ? "; a name with spaces needs double quotes" : "");
}

typedef struct {
    Draft *draft;
    Lines lines;
    int32_t first_line, first_width, rows;
    bool header_due;
    double counts[2]; /* the first line, if it is two numbers */
} Reader;

static void note_first_line(Reader *reader) {
    const Words *words = &reader->lines.words;
    reader->first_line = reader->lines.number;
    reader->first_width = words->count;
    for (int32_t i = 0; words->count == 2 && i < 2; i++)
        parse_number(words->items[i], &reader->counts[i]);
}

static bool read_line(Reader *reader, char *line, Error *error) {
    Draft *draft = reader->draft;
    Words *words = &reader->lines.words;
    if (*skip_blanks(line) == '%')
        return true;
    if (!words_split(line, false, words, error))
        return false;
    if (!words->count || reader->header_due) {
        reader->header_due &= !words->count;
        return true;
    }
    if (!reader->rows++)
        note_first_line(reader);
    draft->line = reader->lines.number;
    for (int32_t end = 0; end < MIN(words->count, 2); end++)
        names_expect(&draft->network.names, words->items[end]);
    Link edge = {0, 0, NAN, NAN};
    return check_width(words, reader->first_width, error) &&
           (words->count < 3 || read_length(draft, words->items[2], &edge.length, error)) &&
           draft_node(draft, words->items[0], &edge.u, error) &&
           draft_node(draft, words->items[1], &edge.v, error) &&
           draft_link(draft, &draft->network.edges, edge, error);
}

static void warn_of_doubts(const Reader *reader) {
    Draft *draft = reader->draft;
    const double spare = draft->network.node_count - reader->counts[0];
    if (reader->first_width > 3)
        text_add(&draft->warnings, "the numbers after each line's third word are not used\n");
    if (!draft->options->header && reader->rows > 2 && reader->counts[1] == reader->rows - 1 &&
        spare >= 0 && spare <= 2)
        text_add(&draft->warnings,
                 "line %d is read as a link, but may count the nodes and links; "
                 "header=yes skips it\n",
                 reader->first_line);
}

static bool check_shape(const char *text, Error *error) {
    Sample *sample = sample_new(text, ' ');
    const bool listed = check_not_matrix(sample, error);
    sample_free(sample);
    return listed;
}

static bool read_edge_list(char *text, Draft *draft, Error *error) {
    if (has_edge_dictionaries(text))
        return read_edge_dictionaries(text, draft, error);
    if (!draft->options->format && !check_shape(text, error))
        return false;
    Reader reader = {.draft = draft,
                     .lines = lines_of(text),
                     .header_due = option_is(draft->options->header, "yes")};
    draft->both_directions = true;
    bool read = true;
    for (char *line; read && (line = lines_next(&reader.lines));)
        read = read_line(&reader, line, error);
    draft->line = reader.lines.number;
    warn_of_doubts(&reader);
    lines_free(&reader.lines);
    return read;
}

const Format edge_list_format = {.name = "edges",
                                 .title = "an edge list",
                                 .extensions = "edgelist|edges|ncol",
                                 .recognizes = begins_with_edge_dictionary,
                                 .read = read_edge_list};
