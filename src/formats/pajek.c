/* Pajek networks: *Vertices, then sections of edges or arcs as pairs, lists or a matrix. */
#include "formats/entities.h"
#include "formats/format.h"
#include "formats/lines.h"

#include <math.h>

typedef enum { NO_SECTION, VERTICES, PAIRS, LISTS, MATRIX, OTHER_DATA } Section;

typedef struct {
    Draft *draft;
    Section section;
    bool one_way;
    int32_t first_mode; /* of a two-mode network: the nodes that are a matrix's rows; else 0 */
    int64_t entries;    /* of the matrix, so far */
    Links two_way;      /* held back until it is known whether the file has arcs too */
    int32_t open_quotes;
    Text label;
} Reader;

static bool is_pajek(const char *text) {
    text = skip_comments(text, "%");
    return begins_with_word(text, "*vertices") || begins_with_word(text, "*network");
}

static bool read_vertex(Reader *reader, const Words *words, Error *error) {
    Draft *draft = reader->draft;
    int32_t node = 0;
    double unused = 0;
    Point point;
    if (!draft_numbered_node(draft, words->items[0], &node, error))
        return false;
    if (words->count > 1 && !option_is(draft->options->label, "none")) {
        text_clear(&reader->label);
        add_without_entities(&reader->label, words->items[1], strlen(words->items[1]));
        draft_label(draft, node, text_string(&reader->label));
    }
    if (words->count < 4 || !parse_number(words->items[2], &unused))
        return true;
    return read_point(words->items[2], words->items[3], &point, error) &&
           draft_locate(draft, node, point, error);
}

static bool add_link(Reader *reader, Link link, Error *error) {
    Network *network = &reader->draft->network;
    network->directed |= reader->one_way;
    return draft_link(reader->draft, reader->one_way ? &network->edges : &reader->two_way, link,
                      error);
}

/* A line may begin with its relation, as in "3: 1 2"; drawing options may follow the value. */
static bool read_links(Reader *reader, const Words *words, Error *error) {
    const Draft *draft = reader->draft;
    const char *colon = strchr(words->items[0], ':');
    char *const *word = words->items + (colon && !colon[1]);
    const int32_t count = words->count - (colon && !colon[1]);
    if (count < (reader->section == PAIRS ? 2 : 1))
        return FAIL(error, "expected 'U V [VALUE]'");
    Link link = {0, 0, NAN, NAN};
    if (reader->section == PAIRS && count > 2 && strchr("+-.0123456789", word[2][0]) &&
        !draft_length(draft, word[2], &link.length, error))
        return false;
    if (!draft_numbered_node(draft, word[0], &link.u, error))
        return false;
    for (int32_t i = 1; i < (reader->section == PAIRS ? 2 : count); i++)
        if (!draft_numbered_node(draft, word[i], &link.v, error) || !add_link(reader, link, error))
            return false;
    return true;
}

static int32_t matrix_width(const Reader *reader) {
    return reader->draft->network.node_count - reader->first_mode;
}

static int64_t matrix_size(const Reader *reader) {
    return (int64_t)matrix_width(reader) *
           (reader->first_mode ? reader->first_mode : matrix_width(reader));
}

static bool read_entries(Reader *reader, const Words *words, Error *error) {
    for (int32_t i = 0; i < words->count; i++, reader->entries++) {
        if (reader->entries == matrix_size(reader))
            return FAIL(error, "the matrix has more entries than its vertices allow");
        Link link = {(int32_t)(reader->entries / matrix_width(reader)),
                     (int32_t)(reader->entries % matrix_width(reader)) + reader->first_mode, NAN,
                     NAN};
        double value = 0;
        if (!parse_number(words->items[i], &value))
            return FAIL(error, "the entry '%.60s' is not a number", words->items[i]);
        if (value != 0 && (!draft_length(reader->draft, words->items[i], &link.length, error) ||
                           !add_link(reader, link, error)))
            return false;
    }
    return true;
}

static bool end_section(const Reader *reader, Error *error) {
    return reader->section != MATRIX || reader->entries == matrix_size(reader) ||
           FAIL(error, "the matrix ends before its last entry");
}

static bool begin_vertices(Reader *reader, const Words *words, Error *error) {
    Draft *draft = reader->draft;
    reader->section = VERTICES;
    return (words->count > 1 || FAIL(error, "expected '*Vertices COUNT'")) &&
           draft_number_nodes(draft, words->items[1], error) &&
           (words->count < 3 || words->items[2][0] == '%' ||
            read_promise(words->items[2], "nodes of the first mode", draft->network.node_count,
                         &reader->first_mode, error));
}

/* A project file goes on with partitions, vectors and further networks. */
static bool begin_other(Reader *reader, const char *name, Error *error) {
    static const char *const others[] = {"*network",     "*vertices", "*partition", "*vector",
                                         "*permutation", "*cluster",  "*hierarchy"};
    for (int32_t i = 0; i < COUNT_OF(others); i++)
        if (begins_with_word(name, others[i])) {
            reader->section = OTHER_DATA;
            text_add(&reader->draft->warnings, "only the first network is read, up to %s\n",
                     others[i]);
            return true;
        }
    return FAIL(error, "unknown section '%.40s'", name);
}

static bool begin_section(Reader *reader, const Words *words, Error *error) {
    static const struct {
        const char *name;
        Section section;
        bool one_way;
    } kinds[] = {{"*edges", PAIRS, false},
                 {"*arcs", PAIRS, true},
                 {"*edgeslist", LISTS, false},
                 {"*arcslist", LISTS, true},
                 {"*matrix", MATRIX, true}};
    const char *name = words->items[0];
    if (reader->section == NO_SECTION)
        return begins_with_word(name, "*vertices")
                   ? begin_vertices(reader, words, error)
                   : begins_with_word(name, "*network") ||
                         FAIL(error, "%.40s comes before *Vertices", name);
    for (int32_t i = 0; i < COUNT_OF(kinds); i++)
        if (begins_with_word(name, kinds[i].name)) {
            reader->section = kinds[i].section;
            reader->one_way =
                kinds[i].one_way && !(reader->section == MATRIX && reader->first_mode);
            reader->entries = 0;
            reader->draft->both_directions |= reader->section == LISTS;
            return true;
        }
    return begin_other(reader, name, error);
}

static bool read_line(Reader *reader, const Words *words, Error *error) {
    if (words->items[0][0] == '*')
        return end_section(reader, error) && begin_section(reader, words, error);
    if (reader->section == NO_SECTION)
        return FAIL(error, "expected '*Vertices COUNT'");
    if (reader->section == VERTICES)
        return read_vertex(reader, words, error);
    return reader->section == MATRIX ? read_entries(reader, words, error)
                                     : read_links(reader, words, error);
}

/* A label that lacks its closing quote ends with its line. */
static bool next_line(Reader *reader, Lines *lines, Error *error) {
    if (lines_next_plain(lines, '%', error))
        return true;
    if (reader->section != VERTICES || lines->words.count != 2)
        return false;
    if (!reader->open_quotes++)
        text_add(&reader->draft->warnings, "the label on line %d has no closing quote\n",
                 lines->number);
    return true;
}

static bool read_pajek(char *text, Draft *draft, Error *error) {
    Reader reader = {.draft = draft};
    Lines lines = lines_of(text);
    draft->bare_points = true;
    bool read = true;
    while (read && reader.section != OTHER_DATA && (read = next_line(&reader, &lines, error)) &&
           lines.words.count)
        read = read_line(&reader, &lines.words, error);
    read = read && end_section(&reader, error);
    if (draft->network.directed && draft->both_directions)
        links_merge_directions(&reader.two_way);
    for (int32_t i = 0; read && i < reader.two_way.count; i++)
        read = draft_edge(draft, reader.two_way.items[i], false, error);
    draft->line = lines.number;
    LIST_FREE(reader.two_way);
    text_free(&reader.label);
    lines_free(&lines);
    return read;
}

const Format pajek_format = {.name = "pajek",
                             .title = "Pajek",
                             .extensions = "net|paj|pajek",
                             .recognizes = is_pajek,
                             .read = read_pajek};
