#include "formats/draft.h"

#include <math.h>

bool draft_node(Draft *draft, const char *name, int32_t *node, Error *error) {
    if (!*name)
        return FAIL(error, "a node's name is empty");
    *node = network_node(&draft->network, name);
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

void draft_free(Draft *draft) {
    network_free(&draft->network);
    solution_free(&draft->solution);
    text_free(&draft->notes);
    text_free(&draft->warnings);
}
