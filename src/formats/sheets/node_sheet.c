#include "formats/sheets/node_sheet.h"

#include "formats/coordinates.h"
#include "formats/sheets/numbers.h"

#include <math.h>
#include <stdio.h>
#include <strings.h>

/* A node without a label may still have a name. */
static const char *other_label(const Table *nodes, int32_t row, int32_t id_column) {
    const int32_t column = names_find(&nodes->names, "name");
    return nodes->draft->options->label || column == id_column ? "" : table_at(nodes, row, column);
}

static bool read_labels(const Table *nodes, const int32_t *node_of, int32_t id_column,
                        Error *error) {
    Draft *draft = nodes->draft;
    int32_t column = -1;
    if (!table_find(nodes, ROLE_LABEL, &column, error))
        return false;
    if (column < 0 || column == id_column)
        return true;
    for (int32_t row = 0; row < nodes->lines.count; row++) {
        const char *label = table_at(nodes, row, column);
        if (node_of[row] >= 0)
            draft_label(draft, node_of[row], *label ? label : other_label(nodes, row, id_column));
    }
    draft_take(draft, column_name(nodes, column), NULL, "names");
    return true;
}

/* "1.5,2", "(1.5, 2)", DOT's "1.5,2!" and WKT's "POINT (1.5 2)", after any "SRID=4326;". */
static bool parse_position(const char *text, Point *point) {
    char x[64], y[64];
    if (strncasecmp(text, "SRID=", 5) == 0 && strchr(text, ';'))
        text = strchr(text, ';') + 1;
    text += strncasecmp(text, "POINT", 5) == 0 ? 5 : 0;
    text += strspn(text, " ([\"");
    return sscanf(text, "%63[-+.0-9eE]%*[, \"]%63[-+.0-9eE]", x, y) == 2 &&
           parse_number(x, &point->x) && parse_number(y, &point->y);
}

typedef struct {
    NumberColumn x, y;
    int32_t position; /* a column, where those two are missing */
    bool geographic;
} Axes;

static bool has_position(const Table *nodes, int32_t column) {
    Point unused;
    for (int32_t row = 0; column >= 0 && row < nodes->lines.count; row++)
        if (parse_position(table_at(nodes, row, column), &unused))
            return true;
    return false;
}

/* Degrees come before a drawing's coordinates, unless x= or y= says otherwise. */
static bool find_axes(const Table *nodes, Axes *axes, Error *error) {
    int32_t x = table_named(nodes, ROLE_X), y = table_named(nodes, ROLE_Y), east = -1, north = -1;
    const bool named = x >= 0 || y >= 0;
    if ((x < 0 && !table_find(nodes, ROLE_LONGITUDE, &east, error)) ||
        (y < 0 && !table_find(nodes, ROLE_LATITUDE, &north, error)))
        return false;
    if (named || (east >= 0 && north >= 0)) {
        x = x < 0 ? east : x;
        y = y < 0 ? north : y;
    }
    if ((x < 0 && !table_find(nodes, ROLE_X, &x, error)) ||
        (y < 0 && !table_find(nodes, ROLE_Y, &y, error)))
        return false;
    const bool paired = x >= 0 && y >= 0;
    const bool degrees = paired && (role_rank(ROLE_LONGITUDE, &nodes->columns.items[x].key) >= 0 ||
                                    role_rank(ROLE_LATITUDE, &nodes->columns.items[y].key) >= 0);
    *axes = (Axes){
        {.table = nodes, .column = paired ? x : -1, .what = "coordinate", .degrees = degrees},
        {.table = nodes, .column = paired ? y : -1, .what = "coordinate", .degrees = degrees},
        -1,
        degrees};
    if (!paired && !table_find(nodes, ROLE_POSITION, &axes->position, error))
        return false;
    axes->position = has_position(nodes, axes->position) ? axes->position : -1;
    if (!paired && axes->position < 0 && MAX(MAX(x, y), MAX(east, north)) >= 0)
        text_add(&nodes->draft->warnings,
                 "the nodes have one coordinate only; x= and y= name the two\n");
    return true;
}

/* A node with one coordinate counts as having none. */
static bool locate_row(const Table *nodes, Axes *axes, int32_t row, int32_t node, Error *error) {
    Point point;
    const char *position = table_at(nodes, row, axes->position);
    if (!column_number(&axes->x, row, &point.x, error) ||
        !column_number(&axes->y, row, &point.y, error))
        return false;
    if (!says_missing(position) && !parse_position(position, &point))
        return FAIL(error, "the position '%.60s' is not two numbers", position);
    if (isnan(point.x) || isnan(point.y))
        return true;
    if (fmax(fabs(point.x), fabs(point.y)) > COORDINATE_LIMIT)
        return FAIL(error, "a coordinate is beyond the limit of %g", COORDINATE_LIMIT);
    return draft_locate(nodes->draft, node, point, error);
}

/* The coordinates that the network had before a table of nodes was read. */
typedef struct {
    Point *points; /* NULL if it had none */
    Metric metric;
    bool bare;
} Earlier;

static Earlier take_earlier(Draft *draft) {
    Network *network = &draft->network;
    const Earlier earlier = {
        network->located ? CLONE(Point, network->points.items, network->node_count) : NULL,
        network->metric, draft->bare_points};
    forget_coordinates(network);
    return earlier;
}

static bool is_left_out(const Network *network, const Earlier *earlier, int32_t node) {
    return isnan(network->points.items[node].x) && !isnan(earlier->points[node].x);
}

/* A table of some nodes amends the earlier coordinates, and is in their units. But degrees do not
 * mix with a drawing's coordinates. */
static bool keep_earlier(Draft *draft, const Earlier *earlier, bool degrees, Error *error) {
    Network *network = &draft->network;
    int32_t left_out = 0;
    for (int32_t node = 0; earlier->points && node < network->node_count; node++)
        left_out += is_left_out(network, earlier, node);
    if (!left_out)
        return true;
    if (degrees && earlier->metric != METRIC_GEOGRAPHIC && !draft->options->coordinates) {
        text_add(&draft->warnings, "the table has degrees, so the file's own coordinates are not "
                                   "used; coordinates=geographic takes those for degrees too\n");
        return true;
    }
    for (int32_t node = 0; node < network->node_count; node++)
        if (is_left_out(network, earlier, node))
            network->points.items[node] = earlier->points[node];
    network->located = true;
    network->metric = earlier->metric;
    draft->bare_points = earlier->bare;
    draft->line = 0;
    return earlier->metric != METRIC_GEOGRAPHIC || fits_the_globe(network) ||
           FAIL(error, "the other nodes have degrees, but the table's coordinates are not degrees");
}

static bool read_points(const Table *nodes, const int32_t *node_of, Error *error) {
    Draft *draft = nodes->draft;
    Axes axes;
    if (option_is(draft->options->coordinates, "none"))
        return true;
    if (!find_axes(nodes, &axes, error))
        return false;
    if (axes.x.column < 0 && axes.position < 0)
        return true;
    const Earlier earlier = take_earlier(draft);
    draft->bare_points = !axes.geographic;
    if (axes.geographic && !option_is(draft->options->coordinates, "planar"))
        draft->network.metric = METRIC_GEOGRAPHIC;
    bool read = true;
    for (int32_t row = 0; read && row < nodes->lines.count; row++)
        read = node_of[row] < 0 || locate_row(nodes, &axes, row, node_of[row], error) ||
               table_fail_at(nodes, row);
    read = read && keep_earlier(draft, &earlier, axes.geographic, error);
    free(earlier.points);
    if (axes.position >= 0)
        draft_take(draft, column_name(nodes, axes.position), NULL, "coordinates");
    else
        draft_take(draft, column_name(nodes, axes.x.column), column_name(nodes, axes.y.column),
                   "coordinates");
    return read;
}

bool read_node_sheet(const Table *nodes, const int32_t *node_of, int32_t id_column, Error *error) {
    return read_labels(nodes, node_of, id_column, error) && read_points(nodes, node_of, error);
}
