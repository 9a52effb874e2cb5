#include "formats/coordinates.h"

#include <math.h>

void forget_coordinates(Network *network) {
    for (int32_t node = 0; node < network->node_count; node++)
        network->points.items[node] = (Point){NAN, NAN};
    network->located = false;
    if (network->metric != METRIC_MATRIX)
        network->metric = METRIC_UNIT;
}

static bool check_globe(const Network *network, Error *error) {
    for (int32_t node = 0; node < network->node_count; node++) {
        const Point point = network->points.items[node];
        if (!isnan(point.x) && !metric_holds(METRIC_GEOGRAPHIC, point, error)) {
            error_prefix(error, "node '%.60s': ", node_name(network, node));
            return false;
        }
    }
    return true;
}

bool fits_the_globe(const Network *network) {
    Error unused;
    return check_globe(network, &unused);
}

/* Some writers put every node at the origin when they have no layout. */
static bool is_one_point(const Network *network) {
    const Point *first = NULL;
    int32_t count = 0;
    for (int32_t node = 0; node < network->node_count; node++) {
        const Point *point = &network->points.items[node];
        if (isnan(point->x))
            continue;
        first = count++ ? first : point;
        if (point->x != first->x || point->y != first->y)
            return false;
    }
    return count > 1;
}

/* Whether three edges in four are as long as a cable or a road on the globe would be. */
static bool lengths_fit(const Network *network, double units_per_km) {
    int32_t measured = 0, fitting = 0;
    for (int32_t i = 0; i < network->edges.count; i++) {
        const Link *edge = &network->edges.items[i];
        const Point a = network->points.items[edge->u], b = network->points.items[edge->v];
        if (isnan(edge->length) || isnan(a.x) || isnan(b.x))
            continue;
        const double direct = units_per_km * metric_distance(METRIC_GEOGRAPHIC, a, b);
        measured += direct > 0;
        fitting += direct > 0 && edge->length >= 0.95 * direct && edge->length <= 1.6 * direct;
    }
    return measured >= 3 && fitting >= 0.75 * measured;
}

static void judge_bare_points(Draft *draft) {
    Network *network = &draft->network;
    if (is_one_point(network)) {
        forget_coordinates(network);
        text_add(&draft->notes, "Its coordinates are all one point, and are not used.\n");
    } else if (!fits_the_globe(network)) {
        return;
    } else if (draft->measured && (lengths_fit(network, 1) || lengths_fit(network, 1000))) {
        network->metric = METRIC_GEOGRAPHIC;
        text_add(&draft->notes, "The lengths show that the coordinates are degrees.\n");
    } else {
        text_add(&draft->notes,
                 "The coordinates are planar; coordinates=geographic reads degrees.\n");
    }
}

bool settle_coordinates(Draft *draft, Error *error) {
    Network *network = &draft->network;
    const char *kind = draft->options->coordinates;
    if (option_is(kind, "none")) {
        forget_coordinates(network);
    } else if (kind) {
        if (!network->located || network->metric == METRIC_MATRIX)
            return FAIL(error, "coordinates=%.20s needs distances that come from coordinates",
                        kind);
        network->metric = option_is(kind, "planar") ? METRIC_PLANAR : METRIC_GEOGRAPHIC;
        return network->metric == METRIC_PLANAR || check_globe(network, error);
    } else if (draft->bare_points && network->located) {
        judge_bare_points(draft);
    }
    if (draft->measured && network->metric == METRIC_GEOGRAPHIC && lengths_fit(network, 1000))
        text_add(&draft->notes,
                 "Its lengths are in metres, but distances in km; length=none uses those.\n");
    return true;
}
