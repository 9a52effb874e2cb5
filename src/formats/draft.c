#include "formats/draft.h"

#include "base/utf8.h"

#include <math.h>
#include <stdio.h>

/* Nodes without links take no room in a file, so a short file may promise this many. */
enum { UNLISTED_NODES = 1000000 };

int32_t draft_node_at(Draft *draft, const char *name, int32_t line) {
    const int32_t node = network_node(&draft->network, name);
    if (draft->offered && node == draft->first_lines.count)
        PUSH(draft->first_lines, line);
    return node;
}

bool draft_node(Draft *draft, const char *name, int32_t *node, Error *error) {
    if (!*name)
        return FAIL(error, "a node's name is empty");
    *node = draft_node_at(draft, name, draft->line);
    return *node < NODE_LIMIT || FAIL(error, "there are over %d nodes, the limit", NODE_LIMIT);
}

bool draft_link(Draft *draft, Links *links, Link link, Error *error) {
    if (link.u == link.v)
        draft->loops++;
    else
        PUSH(*links, link);
    return links->count <= LINK_LIMIT ||
           FAIL(error, "there are over %d links, the limit", LINK_LIMIT);
}

bool draft_locate(Draft *draft, int32_t node, Point point, Error *error) {
    if (!metric_holds(draft->network.metric, point, error))
        return false;
    Point *known = &draft->network.points.items[node];
    if (!isnan(known->x) && (known->x != point.x || known->y != point.y))
        return FAIL(error, "node '%.60s' already has other coordinates",
                    node_name(&draft->network, node));
    *known = point;
    draft->network.located = true;
    return true;
}

static bool read_within(const char *word, const char *what, double limit, double *value,
                        Error *error) {
    if (!parse_number(word, value))
        return FAIL(error, "the %s '%.60s' is not a number", what, word);
    return fabs(*value) <= limit ||
           FAIL(error, "the %s %.60s is beyond the limit of %g", what, word, limit);
}

bool read_amount(const char *word, const char *what, double *amount, Error *error) {
    return read_within(word, what, COST_LIMIT, amount, error) &&
           (*amount >= 0 || FAIL(error, "the %s %.60s is negative", what, word));
}

bool read_point(const char *x, const char *y, Point *point, Error *error) {
    return read_within(x, "coordinate", COORDINATE_LIMIT, &point->x, error) &&
           read_within(y, "coordinate", COORDINATE_LIMIT, &point->y, error);
}

bool draft_ignores_lengths(const Draft *draft) {
    return option_is(draft->options->cost, "none") || option_is(draft->options->length, "none");
}

bool draft_length(const Draft *draft, const char *word, double *length, Error *error) {
    Error cause;
    return draft_ignores_lengths(draft) || read_amount(word, "length", length, &cause) ||
           FAIL(error, "%.200s; cost=none reads the links without their numbers", cause.message);
}

bool draft_edge(Draft *draft, Link edge, bool one_way, Error *error) {
    Links *edges = &draft->network.edges;
    if (!draft_link(draft, edges, edge, error))
        return false;
    if (one_way || !draft->network.directed || edge.u == edge.v)
        return true;
    draft->mirrored++;
    return draft_link(draft, edges, (Link){edge.v, edge.u, edge.cost, edge.length}, error);
}

bool read_promise(const char *word, const char *what, int32_t limit, int32_t *count, Error *error) {
    double number = 0;
    if (!parse_number(word, &number) || number < 0 || number != floor(number))
        return FAIL(error, "'%.40s' is not a count of %s", word, what);
    if (number > limit)
        return FAIL(error, "the header promises %.40s %s, over the limit of %d", word, what, limit);
    *count = (int32_t)number;
    return true;
}

bool draft_number_nodes(Draft *draft, const char *count, Error *error) {
    int32_t last = 0;
    if (!read_promise(count, "nodes", NODE_LIMIT, &last, error))
        return false;
    if (last > UNLISTED_NODES && (size_t)last > draft->size)
        return FAIL(error, "the header promises %d nodes, more than the file can hold", last);
    for (int32_t node = 1; node <= last; node++) {
        char name[16];
        snprintf(name, sizeof name, "%d", node);
        network_node(&draft->network, name);
    }
    return true;
}

bool draft_numbered_node(const Draft *draft, const char *word, int32_t *node, Error *error) {
    const int32_t count = draft->network.node_count;
    double number = 0;
    if (!parse_number(word, &number) || number < 1 || number > count || number != floor(number))
        return FAIL(error, "node '%.40s' is not a number from 1 to %d", word, count);
    *node = (int32_t)number - 1;
    return true;
}

void draft_label(Draft *draft, int32_t node, const char *label) {
    if (!label[strspn(label, " \t\n")])
        return;
    while (draft->label_of.count <= node)
        PUSH(draft->label_of, 0);
    draft->label_of.items[node] = names_intern(&draft->labels, label) + 1;
}

const char *draft_label_of(const Draft *draft, int32_t node) {
    const int32_t label = node < draft->label_of.count ? draft->label_of.items[node] : 0;
    return label ? names_at(&draft->labels, label - 1) : NULL;
}

void draft_take(Draft *draft, const char *first, const char *second, const char *purpose) {
    Text *taken = &draft->taken;
    text_add(taken, "%s'", taken->length ? ", " : "");
    utf8_add_printable(taken, first);
    if (second) {
        text_add(taken, "' and '");
        utf8_add_printable(taken, second);
    }
    text_add(taken, "' for %s", purpose);
}

void draft_free(Draft *draft) {
    network_free(&draft->network);
    solution_free(&draft->solution);
    names_free(&draft->labels);
    names_free(&draft->ids);
    LIST_FREE(draft->label_of);
    LIST_FREE(draft->first_lines);
    names_free(&draft->columns);
    text_free(&draft->taken);
    text_free(&draft->notes);
    text_free(&draft->warnings);
}
