/* Steiner tree instances in the STP format of SteinLib, and of PACE 2018, which has no header.
 * Each edge is a candidate of length 0. The root, or else the first terminal, is the sink. */
#include "formats/format.h"
#include "formats/lines.h"

#include <math.h>
#include <strings.h>

static const char MAGIC[] = "33D32945";

typedef enum {
    SECTION_NONE,
    SECTION_GRAPH,
    SECTION_TERMINALS,
    SECTION_COORDINATES,
    SECTION_OTHER
} Section;

typedef struct {
    Draft *draft;
    Lines lines;
    Section section;
    int32_t edges, terminals; /* as promised; -1 if not */
    int32_t edges_read, root;
    Ints terminals_read;
} Reader;

static bool is_word(const char *word, const char *keyword) {
    return strcasecmp(word, keyword) == 0;
}

static bool is_stp(const char *text) {
    text = skip_comments(text, "#");
    if (!begins_with_word(text, "SECTION"))
        return begins_with_word(text, MAGIC);
    text += strlen("SECTION");
    text += strspn(text, " \t");
    return begins_with_word(text, "Graph") || begins_with_word(text, "Comment") ||
           begins_with_word(text, "Comments");
}

static bool has_words(const Words *words, int32_t count, const char *usage, Error *error) {
    return words->count == count ||
           FAIL(error, "too %s words: expected '%s'", words->count < count ? "few" : "many", usage);
}

static bool read_node(const Reader *reader, const char *word, int32_t *node, Error *error) {
    return (reader->draft->network.node_count ||
            FAIL(error, "a 'Nodes' line must come before any node is named")) &&
           draft_numbered_node(reader->draft, word, node, error);
}

static bool read_nodes(Reader *reader, const Words *words, Error *error) {
    return (!reader->draft->network.node_count || FAIL(error, "'Nodes' is given twice")) &&
           has_words(words, 2, "Nodes COUNT", error) &&
           draft_number_nodes(reader->draft, words->items[1], error);
}

static bool read_graph_line(Reader *reader, const Words *words, Error *error) {
    const char *key = words->items[0];
    Link link = {0};
    if (is_word(key, "Nodes"))
        return read_nodes(reader, words, error);
    if (is_word(key, "Edges"))
        return has_words(words, 2, "Edges COUNT", error) &&
               read_promise(words->items[1], "edges", LINK_LIMIT, &reader->edges, error);
    if (is_word(key, "A") || is_word(key, "Arcs"))
        return FAIL(error, "directed Steiner problems are not supported: a link serves both ways");
    if (!is_word(key, "E"))
        return FAIL(error, "expected Nodes, Edges, E or END in the Graph section, not '%.40s'",
                    key);
    reader->edges_read++;
    return has_words(words, 4, "E U V COST", error) &&
           read_node(reader, words->items[1], &link.u, error) &&
           read_node(reader, words->items[2], &link.v, error) &&
           read_amount(words->items[3], "cost", &link.cost, error) &&
           draft_link(reader->draft, &reader->draft->network.candidates, link, error);
}

static bool read_terminal_line(Reader *reader, const Words *words, Error *error) {
    const char *key = words->items[0];
    if (is_word(key, "Terminals"))
        return has_words(words, 2, "Terminals COUNT", error) &&
               read_promise(words->items[1], "terminals", NODE_LIMIT, &reader->terminals, error);
    if (is_word(key, "Root"))
        return has_words(words, 2, "Root NODE", error) &&
               read_node(reader, words->items[1], &reader->root, error);
    if (is_word(key, "TP") || is_word(key, "RootP"))
        return FAIL(error, "prize-collecting Steiner problems are not supported");
    if (!is_word(key, "T"))
        return FAIL(
            error, "expected Terminals, Root, T or END in the Terminals section, not '%.40s'", key);
    PUSH(reader->terminals_read, 0);
    return has_words(words, 2, "T NODE", error) &&
           read_node(reader, words->items[1], &LAST(reader->terminals_read), error);
}

/* D has one coordinate, DD two, and so on. The first two place the node. */
static bool read_coordinate_line(Reader *reader, const Words *words, Error *error) {
    const char *key = words->items[0];
    const size_t dimensions = strspn(key, "Dd");
    int32_t node = 0;
    Point point;
    if (key[dimensions] || !dimensions || (size_t)words->count != dimensions + 2)
        return FAIL(error, "expected 'DD NODE X Y' or END in the Coordinates section");
    return read_node(reader, words->items[1], &node, error) &&
           read_point(words->items[2], dimensions > 1 ? words->items[3] : "0", &point, error) &&
           draft_locate(reader->draft, node, point, error);
}

static bool begin_section(Reader *reader, const Words *words, Error *error) {
    if (!is_word(words->items[0], "SECTION") || words->count < 2)
        return is_word(words->items[0], MAGIC) ||
               FAIL(error, "expected 'SECTION NAME' or EOF, not '%.40s'", words->items[0]);
    const char *name = words->items[1];
    reader->section = is_word(name, "Graph")         ? SECTION_GRAPH
                      : is_word(name, "Terminals")   ? SECTION_TERMINALS
                      : is_word(name, "Coordinates") ? SECTION_COORDINATES
                                                     : SECTION_OTHER;
    if (reader->section == SECTION_OTHER && strncasecmp(name, "Comment", 7) != 0 &&
        !is_word(name, "Tree"))
        text_add(&reader->draft->warnings, "the section '%.*s' is left out\n",
                 (int)MIN(strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"), 40),
                 name);
    return true;
}

static bool end_section(Reader *reader, Error *error) {
    const bool graph = reader->section == SECTION_GRAPH,
               counted = graph || reader->section == SECTION_TERMINALS;
    const int32_t promised = graph ? reader->edges : reader->terminals;
    const int32_t found = graph ? reader->edges_read : reader->terminals_read.count;
    reader->section = SECTION_NONE;
    return !counted || promised < 0 || promised == found ||
           FAIL(error, "the section promises %d %s%s and has %d", promised,
                graph ? "edge" : "terminal", plural(promised), found);
}

/* Comments are free text, with quotes that need not close, so only spaces part words. */
static void split(char *line, Words *words) {
    char *rest = NULL;
    words->count = 0;
    for (char *word = strtok_r(line, " \t", &rest); word && *word != '#';
         word = strtok_r(NULL, " \t", &rest))
        PUSH(*words, word);
}

static bool read_sections(Reader *reader, Error *error) {
    static bool (*const read_line[])(Reader *, const Words *, Error *) = {
        begin_section, read_graph_line, read_terminal_line, read_coordinate_line};
    Words *words = &reader->lines.words;
    for (char *line; (line = lines_next(&reader->lines));) {
        split(line, words);
        if (!words->count)
            continue;
        if (is_word(words->items[0], "EOF"))
            break;
        const bool ends = reader->section != SECTION_NONE && is_word(words->items[0], "END");
        if (ends ? !end_section(reader, error)
                 : reader->section != SECTION_OTHER &&
                       !read_line[reader->section](reader, words, error))
            return false;
    }
    return reader->section == SECTION_NONE ||
           FAIL(error, "the file ends inside a section, before its END");
}

static void set_sites(const Reader *reader) {
    Network *network = &reader->draft->network;
    const Ints *terminals = &reader->terminals_read;
    if (!terminals->count && reader->root < 0)
        return;
    const int32_t sink = reader->root >= 0 ? reader->root : terminals->items[0];
    bool *is_site = NEW(bool, network->node_count);
    is_site[sink] = true;
    PUSH(network->demand.sites, (Site){SITE_SINK, sink, 1, INFINITY});
    for (int32_t i = 0; i < terminals->count; i++) {
        if (!is_site[terminals->items[i]] || terminals->count == 1)
            PUSH(network->demand.sites, (Site){SITE_SOURCE, terminals->items[i], 1, INFINITY});
        is_site[terminals->items[i]] = true;
    }
    text_add(
        &reader->draft->notes,
        "For 'design', node %d is the sink, the other terminals are sources, and lengths are 0.\n",
        sink + 1);
    free(is_site);
}

static bool read_stp(char *text, Draft *draft, Error *error) {
    Reader reader = {
        .draft = draft, .lines = lines_of(text), .edges = -1, .terminals = -1, .root = -1};
    const bool read = read_sections(&reader, error);
    if (read)
        set_sites(&reader);
    /* Without a single edge, the rules would offer all pairs. */
    draft->settled = !draft->network.candidates.count && draft->network.node_count;
    draft->line = reader.lines.number;
    LIST_FREE(reader.terminals_read);
    lines_free(&reader.lines);
    return read;
}

const Format stp_format = {.name = "stp",
                           .title = "a Steiner problem in STP format",
                           .extensions = "stp",
                           .recognizes = is_stp,
                           .read = read_stp,
                           .resembles_edges = true};
