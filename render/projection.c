#include "render/projection.h"

#include "base/memory.h"
#include "base/sort.h"

#include <math.h>

static const double DEGREE = M_PI / 180;

/* In degrees from the centre. That far out, the azimuthal map stretches a link by 17% at most. */
static const double WIDEST_REGION = 55;

/* Opposite the gap between longitudes that the fewest edges cross; of those, the widest. */
static double middle_longitude(const Point *points, int32_t count, const Links *edges) {
    double *longitude = NEW(double, count);
    for (int32_t i = 0; i < count; i++)
        longitude[i] = remainder(points[i].x, 360);
    int32_t *order = order_of(longitude, count), *change = NEW(int32_t, count);
    for (int32_t i = 0; i < edges->count; i++) {
        const Link *edge = &edges->items[i];
        const double east = remainder(longitude[edge->v] - longitude[edge->u], 360);
        change[edge->u] += (east > 0) - (east < 0);
        change[edge->v] -= (east > 0) - (east < 0);
    }
    double middle = 0, best = -INFINITY;
    for (int32_t i = 0, crossing = 0; i < count; i++) { /* counted from those at the date line */
        const double west = longitude[order[i]],
                     gap = (i + 1 < count ? longitude[order[i + 1]] : longitude[order[0]] + 360) -
                           west;
        crossing += change[order[i]];
        if (gap > 0 && gap - 360.0 * crossing > best) {
            best = gap - 360.0 * crossing;
            middle = west + gap / 2 + 180;
        }
    }
    free(change);
    free(order);
    free(longitude);
    return middle;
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

/* The middle of the smallest cap that holds the points, nearly (Bădoiu and Clarkson); `reach`
 * receives the cap's angle. */
static Point cap_centre(const Point *points, int32_t count, double *reach) {
    enum { ROUNDS = 200 };
    double(*places)[3] = memory_new((size_t)count, sizeof *places), centre[3] = {0};
    for (int32_t i = 0; i < count; i++) {
        places[i][0] = cos(points[i].y * DEGREE) * cos(points[i].x * DEGREE);
        places[i][1] = cos(points[i].y * DEGREE) * sin(points[i].x * DEGREE);
        places[i][2] = sin(points[i].y * DEGREE);
    }
    double least = 0;
    for (int round = 0, farthest = 0; round < ROUNDS; round++) {
        for (int axis = 0; axis < 3; axis++)
            centre[axis] += (places[farthest][axis] - centre[axis]) / (round + 1);
        least = INFINITY;
        for (int32_t i = 0; i < count; i++) {
            const double along =
                places[i][0] * centre[0] + places[i][1] * centre[1] + places[i][2] * centre[2];
            farthest = along < least ? i : farthest;
            least = MIN(least, along);
        }
    }
    free(places);
    const double level = hypot(centre[0], centre[1]), length = hypot(level, centre[2]);
    *reach = length > 1e-9 ? acos(CLAMP(least / length, -1, 1)) / DEGREE : 180;
    return (Point){atan2(centre[1], centre[0]) / DEGREE, atan2(centre[2], level) / DEGREE};
}

void project_map(Point *points, int32_t count, const Links *edges) {
    if (!count)
        return;
    double reach = 0;
    const Point centre = cap_centre(points, count, &reach);
    const bool regional = reach <= WIDEST_REGION;
    const double middle = regional ? centre.x : middle_longitude(points, count, edges);
    for (int32_t i = 0; i < count; i++) {
        const Point angle = {remainder(points[i].x - middle, 360) * DEGREE, points[i].y * DEGREE};
        points[i] = regional ? azimuthal(angle, centre.y * DEGREE) : winkel_tripel(angle);
    }
}
