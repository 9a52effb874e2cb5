#include "graph/metric.h"

#include "base/text.h"

#include <math.h>

static const double EARTH_RADIUS = 6371.0;

/* TSPLIB's own constants: its published distances depend on them. */
static const double TSPLIB_RADIUS = 6378.388, TSPLIB_PI = 3.141592;

const char *metric_name(Metric metric) {
    static const char *const names[METRIC_COUNT] = {"none",    "planar", "geographic", "euc_2d",
                                                    "ceil_2d", "att",    "geo",        "matrix"};
    return names[metric];
}

bool metric_is_geographic(Metric metric) {
    return metric == METRIC_GEOGRAPHIC || metric == METRIC_GEO;
}

bool metric_uses_points(Metric metric) {
    return metric != METRIC_UNIT && metric != METRIC_MATRIX;
}

bool metric_is_integral(Metric metric) {
    return metric != METRIC_PLANAR && metric != METRIC_GEOGRAPHIC && metric != METRIC_MATRIX;
}

bool metric_holds(Metric metric, Point point, Error *error) {
    return !metric_is_geographic(metric) || (fabs(point.y) <= 90 && fabs(point.x) <= 360) ||
           FAIL(error, "longitude %s, latitude %s is not on the globe", readable(point.x).text,
                readable(point.y).text);
}

static Point radians(Metric metric, Point degrees) {
    const double pi = metric == METRIC_GEO ? TSPLIB_PI : M_PI;
    return (Point){pi * degrees.x / 180, pi * degrees.y / 180};
}

static double haversine(Point a, Point b) {
    const double north = sin((a.y - b.y) / 2), east = sin((a.x - b.x) / 2);
    const double square = north * north + cos(a.y) * cos(b.y) * east * east;
    return 2 * EARTH_RADIUS * asin(sqrt(fmin(fmax(square, 0), 1)));
}

static double tsplib_geo(Point a, Point b) {
    const double q1 = cos(a.x - b.x), q2 = cos(a.y - b.y), q3 = cos(a.y + b.y);
    const double cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
    return floor(TSPLIB_RADIUS * acos(fmax(-1, fmin(cosine, 1))) + 1);
}

static double from_square(Metric metric, double square) {
    switch (metric) {
    case METRIC_EUC_2D:
        return floor(sqrt(square) + 0.5);
    case METRIC_CEIL_2D:
        return ceil(sqrt(square));
    case METRIC_ATT:
        return ceil(sqrt(square / 10));
    case METRIC_UNIT:
        return 1;
    case METRIC_MATRIX:
        return 0;
    default:
        return sqrt(square);
    }
}

double metric_distance(Metric metric, Point a, Point b) {
    if (metric == METRIC_GEOGRAPHIC)
        return haversine(radians(metric, a), radians(metric, b));
    if (metric == METRIC_GEO)
        return tsplib_geo(radians(metric, a), radians(metric, b));
    return from_square(metric, (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

void metric_embed(Metric metric, Point point, double place[3]) {
    place[0] = place[1] = place[2] = 0;
    if (metric_is_geographic(metric)) {
        const Point angle = radians(metric, point);
        place[0] = cos(angle.y) * cos(angle.x);
        place[1] = cos(angle.y) * sin(angle.x);
        place[2] = sin(angle.y);
    } else if (metric_uses_points(metric)) {
        place[0] = point.x;
        place[1] = point.y;
    }
}

/* The margins absorb the rounding by which the two routes to a distance may differ. */
double metric_floor(Metric metric, double gap) {
    if (!metric_is_geographic(metric))
        return from_square(metric, gap * gap * (1 - 1e-14));
    const double angle = 2 * asin(fmin(fmax(gap - 1e-12, 0) / 2, 1));
    return metric == METRIC_GEO ? fmax(1, floor(TSPLIB_RADIUS * angle + 0.999))
                                : EARTH_RADIUS * angle;
}
