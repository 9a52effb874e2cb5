/* The DIMACS challenges' graphs: "p KIND NODES LINKS", then "e U V" or "a U V [LENGTH]". */
#include "formats/format.h"
#include "formats/lines.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    Draft *draft;
    bool has_header;
    int32_t promised, listed;
} Reader;

/* Without a header it takes four words to tell an arc from an edge list's line about node "a". */
static bool is_dimacs(const char *text) {
    char line[128], last[2];
    text = skip_comments(text, "c");
    snprintf(line, sizeof line, "%.*s", (int)MIN(strcspn(text, "\n"), sizeof line), text);
    return sscanf(line, "p%*[ \t]%*[a-zA-Z]%*[ \t]%*[0-9]%*[ \t]%1[0-9]", last) == 1 ||
           (sscanf(line, "a%*[ \t]%*[0-9]%*[ \t]%*[0-9]%*[ \t]%1[0-9]", last) == 1 &&
            *skip_comments(skip_line(text), "c") == 'a');
}

static bool read_header(Reader *reader, const Words *words, Error *error) {
    if (reader->has_header || reader->draft->network.node_count)
        return FAIL(error, "the 'p' line must come first, and only once");
    if (words->count != 4)
        return FAIL(error, "expected 'p KIND NODES LINKS'");
    reader->has_header = true;
    return read_promise(words->items[3], "links", LINK_LIMIT, &reader->promised, error) &&
           draft_number_nodes(reader->draft, words->items[2], error);
}

static bool read_end(const Reader *reader, const char *word, int32_t *node, Error *error) {
    return reader->has_header ? draft_numbered_node(reader->draft, word, node, error)
                              : draft_node(reader->draft, word, node, error);
}

/* The length is the last number: an arc of a flow problem has its bounds before that. */
static bool read_link(Reader *reader, const Words *words, Error *error) {
    Draft *draft = reader->draft;
    const bool is_arc = words->items[0][0] == 'a';
    if (words->count < 3 || words->count > 6)
        return FAIL(error, "expected '%s U V [LENGTH]'", words->items[0]);
    if (reader->listed++ && is_arc != draft->network.directed)
        return FAIL(error, "the file mixes 'a' and 'e' lines");
    draft->network.directed = is_arc;
    Link link = {0, 0, NAN, NAN};
    return read_end(reader, words->items[1], &link.u, error) &&
           read_end(reader, words->items[2], &link.v, error) &&
           (words->count == 3 || draft_length(draft, LAST(*words), &link.length, error)) &&
           draft_link(draft, &draft->network.edges, link, error);
}

static bool read_place(const Reader *reader, const Words *words, Error *error) {
    int32_t node = 0;
    Point point;
    reader->draft->bare_points = true;
    return (words->count >= 4 || FAIL(error, "expected 'v NODE X Y'")) &&
           read_end(reader, words->items[1], &node, error) &&
           read_point(words->items[2], words->items[3], &point, error) &&
           draft_locate(reader->draft, node, point, error);
}

static bool read_line(Reader *reader, const Words *words, Error *error) {
    const char *kind = words->items[0];
    if (strcmp(kind, "p") == 0)
        return read_header(reader, words, error);
    if (choice_index("a|e", kind) >= 0)
        return read_link(reader, words, error);
    if (strcmp(kind, "v") == 0)
        return read_place(reader, words, error);
    return choice_index("n|d|x", kind) >= 0 ||
           FAIL(error, "a DIMACS line begins with c, p, a, e, n or v, not '%.40s'", kind);
}

/* Some colouring instances count each edge twice and list it once. */
static bool check_count(const Reader *reader, Error *error) {
    if (!reader->has_header || reader->listed == reader->promised)
        return true;
    if (reader->listed < reader->promised &&
        (reader->draft->network.directed || 2 * reader->listed != reader->promised))
        return FAIL(error, "the file ends after %d of %d links", reader->listed, reader->promised);
    text_add(&reader->draft->warnings, "the header promises %d links, but the file has %d\n",
             reader->promised, reader->listed);
    return true;
}

static bool read_dimacs(char *text, Draft *draft, Error *error) {
    Reader reader = {.draft = draft};
    Lines lines = lines_of(text);
    draft->both_directions = true;
    bool read = true;
    while (read && (read = lines_next_plain(&lines, 'c', error)) && lines.words.count)
        read = read_line(&reader, &lines.words, error);
    draft->line = lines.number;
    lines_free(&lines);
    return read && check_count(&reader, error);
}

const Format dimacs_format = {.name = "dimacs",
                              .title = "DIMACS",
                              .extensions = "gr|col|clq|dimacs",
                              .recognizes = is_dimacs,
                              .read = read_dimacs,
                              .resembles_edges = true};
