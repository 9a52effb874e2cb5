/* METIS and Chaco graphs: "NODES EDGES [FORMAT [WEIGHTS]]", then each node's neighbours on a line.
 * A blank line is a node without any. */
#include "formats/format.h"
#include "formats/lines.h"

#include <ctype.h>
#include <math.h>

typedef struct {
    Draft *draft;
    Lines lines;
    int32_t edges;   /* promised */
    int32_t leading; /* numbers about the node itself */
    int32_t stride;  /* numbers for each neighbour */
} Reader;

/* FORMAT has three flags: a size for each node, weights for each node, a weight for each edge. */
static bool read_header(Reader *reader, Error *error) {
    const Words *words = &reader->lines.words;
    if (!lines_next_plain(&reader->lines, '%', error))
        return false;
    if (words->count < 2 || words->count > 4)
        return FAIL(error, "expected the METIS header 'NODES EDGES [FORMAT [WEIGHTS]]'");
    const char *flags = words->count > 2 ? words->items[2] : "0";
    if (strlen(flags) > 3 || flags[strspn(flags, "01")])
        return FAIL(error, "the METIS format '%.20s' is not up to three digits 0 or 1", flags);
    const long code = strtol(flags, NULL, 2);
    int32_t weights = 1;
    if (words->count > 3 && !read_promise(words->items[3], "weights", NODE_LIMIT, &weights, error))
        return false;
    reader->leading = (code & 4 ? 1 : 0) + (code & 2 ? MAX(weights, 1) : 0);
    reader->stride = code & 1 ? 2 : 1;
    return read_promise(words->items[1], "edges", LINK_LIMIT, &reader->edges, error) &&
           draft_number_nodes(reader->draft, words->items[0], error);
}

static bool read_neighbours(Reader *reader, int32_t node, Error *error) {
    Draft *draft = reader->draft;
    const Words *words = &reader->lines.words;
    if (words->count < reader->leading || (words->count - reader->leading) % reader->stride)
        return FAIL(error, "node %d lacks a weight that the header's format promises", node + 1);
    for (int32_t i = reader->leading; i < words->count; i += reader->stride) {
        Link edge = {node, 0, NAN, NAN};
        if (!draft_numbered_node(draft, words->items[i], &edge.v, error) ||
            (reader->stride == 2 &&
             !draft_length(draft, words->items[i + 1], &edge.length, error)) ||
            !draft_link(draft, &draft->network.edges, edge, error))
            return false;
    }
    return true;
}

/* Blank lines at the end may have been trimmed; the count of edges shows if more is missing. */
static bool read_nodes(Reader *reader, Error *error) {
    const int32_t count = reader->draft->network.node_count;
    int32_t node = 0;
    for (char *line; (line = lines_next(&reader->lines));) {
        if (line[strspn(line, " \t")] == '%')
            continue;
        if (!lines_split_plain(&reader->lines, line, error))
            return false;
        if (node == count && reader->lines.words.count)
            return FAIL(error,
                        "there are more lines than the header's %d nodes; "
                        "format=edges reads an edge list",
                        count);
        if (node < count && !read_neighbours(reader, node++, error))
            return false;
    }
    return true;
}

static bool check_edges(const Reader *reader, Error *error) {
    const Draft *draft = reader->draft;
    const Links *arcs = &draft->network.edges;
    if (arcs->count != 2 * reader->edges && arcs->count + 2 * draft->loops != 2 * reader->edges &&
        arcs->count + draft->loops != 2 * reader->edges)
        return FAIL(error,
                    "the lines list %d neighbours, but the header's %d edges need twice "
                    "their number",
                    arcs->count + draft->loops, reader->edges);
    KeyMap balance = {0};
    for (int32_t i = 0; i < arcs->count; i++) {
        const Link *arc = &arcs->items[i];
        *key_map_at(&balance, pair_key(arc->u, arc->v)) += arc->u < arc->v ? 1 : -1;
    }
    bool paired = true;
    for (int32_t i = 0; paired && i < arcs->count; i++) {
        const Link *arc = &arcs->items[i];
        paired =
            !key_map_get(&balance, pair_key(arc->u, arc->v)) ||
            FAIL(error, "nodes %d and %d do not list each other alike", arc->u + 1, arc->v + 1);
    }
    key_map_free(&balance);
    return paired;
}

static bool read_metis(char *text, Draft *draft, Error *error) {
    Reader reader = {.draft = draft, .lines = lines_of(text)};
    draft->both_directions = true;
    const bool read = read_header(&reader, error) && read_nodes(&reader, error);
    draft->line = read ? 0 : reader.lines.number;
    lines_free(&reader.lines);
    return read && check_edges(&reader, error);
}

/* Whether the first number can be the count of the lines that follow, the blank ones or not. */
static bool lines_match_header(const char *text) {
    text = skip_comments(text, "%");
    const long promised = isdigit((unsigned char)*text) ? strtol(text, NULL, 10) : 0;
    long filled = 0, all = 1;
    for (text = skip_line(text); *text && filled <= promised; text = skip_line(text), all++)
        filled += *text != '%' && text[strspn(text, " \t")] > '\n';
    return filled > 0 && filled <= promised && promised <= all;
}

/* Nothing marks the format but that its counts agree and its lists are mutual. */
static bool is_metis(const char *text) {
    if (!lines_match_header(text))
        return false;
    Draft trial = {.options = &(LoadOptions){0}, .size = strlen(text)};
    Error unused;
    char *copy = string_clone(text);
    const bool fits = read_metis(copy, &trial, &unused) && !trial.loops;
    free(copy);
    draft_free(&trial);
    return fits;
}

const Format metis_format = {.name = "metis",
                             .title = "METIS",
                             .extensions = "graph|metis|chaco",
                             .recognizes = is_metis,
                             .read = read_metis,
                             .resembles_edges = true};
