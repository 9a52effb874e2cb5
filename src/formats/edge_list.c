/* Lines of U V [LENGTH]. */
#include "formats/format.h"
#include "formats/lines.h"

#include <math.h>

static bool read_edge(const Words *words, Draft *draft, Error *error) {
    if (words->count < 2 || words->count > 3)
        return FAIL(error, "expected U V [LENGTH], but the line has %d word%s", words->count,
                    plural(words->count));
    Link edge = {0, 0, NAN, NAN};
    if (words->count == 3 && !read_amount(words->items[2], "length", &edge.length, error))
        return false;
    return draft_node(draft, words->items[0], &edge.u, error) &&
           draft_node(draft, words->items[1], &edge.v, error) &&
           draft_link(draft, &draft->network.edges, edge, error);
}

static bool read_edge_list(char *text, Draft *draft, Error *error) {
    Lines lines = lines_of(text);
    draft->both_directions = true;
    bool read = true;
    while (read && (read = lines_next_words(&lines, error)) && lines.words.count)
        read = lines.words.items[0][0] == '%' || read_edge(&lines.words, draft, error);
    draft->line = lines.number;
    lines_free(&lines);
    return read;
}

const Format edge_list_format = {.name = "edges",
                                 .title = "an edge list",
                                 .extensions = "edgelist|edges",
                                 .read = read_edge_list};
