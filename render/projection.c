#include "render/projection.h"

#include "base/memory.h"
#include "base/sort.h"

#include <math.h>

static const double DEGREE = M_PI / 180, WIDEST_REGION = 110;

/* The longitude opposite the middle of the widest gap, and the span that is left. */
static double middle_longitude(const Point *points, int32_t count, double *span) {
    double *longitude = NEW(double, count);
    for (int32_t i = 0; i < count; i++)
        longitude[i] = remainder(points[i].x, 360);
    int32_t *order = order_of(longitude, count);
    double west = longitude[order[0]];
    *span = longitude[order[count - 1]] - west;
    for (int32_t i = 1; i < count; i++) {
        const double rest = 360 - (longitude[order[i]] - longitude[order[i - 1]]);
        if (rest < *span) {
            *span = rest;
            west = longitude[order[i]];
        }
    }
    free(order);
    free(longitude);
    return west + *span / 2;
}

/* In radians, with the centre on the meridian 0. */
static Point azimuthal(Point point, double centre) {
    const double x = cos(point.y) * sin(point.x);
    const double y = cos(centre) * sin(point.y) - sin(centre) * cos(point.y) * cos(point.x);
    const double cosine = sin(centre) * sin(point.y) + cos(centre) * cos(point.y) * cos(point.x);
    const double sine = hypot(x, y), scale = sine > 0 ? atan2(sine, cosine) / sine : 1;
    return (Point){scale * x, scale * y};
}

static Point winkel_tripel(Point point) {
    const Point half = azimuthal((Point){point.x / 2, point.y}, 0);
    return (Point){point.x / M_PI + half.x, (point.y + half.y) / 2};
}

void project_map(Point *points, int32_t count) {
    if (!count)
        return;
    double span = 0, south = 90, north = -90;
    const double middle = middle_longitude(points, count, &span);
    for (int32_t i = 0; i < count; i++) {
        south = fmin(south, points[i].y);
        north = fmax(north, points[i].y);
    }
    for (int32_t i = 0; i < count; i++) {
        const Point angle = {remainder(points[i].x - middle, 360) * DEGREE, points[i].y * DEGREE};
        points[i] = span <= WIDEST_REGION ? azimuthal(angle, (south + north) / 2 * DEGREE)
                                          : winkel_tripel(angle);
    }
}
