/* Arithmetic on points and upright rectangles. */
#pragma once

#include "render/layout.h"

#include <math.h>

static inline Point point_minus(Point a, Point b) {
    return (Point){a.x - b.x, a.y - b.y};
}

/* From a point, so many times along a vector. */
static inline Point point_along(Point from, Point way, double times) {
    return (Point){from.x + times * way.x, from.y + times * way.y};
}

static inline Point point_between(Point a, Point b, double share) {
    return point_along(a, point_minus(b, a), share);
}

static inline double point_distance(Point a, Point b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline double cross_product(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

/* The unit vector from one point to another; along the x axis if they coincide. */
static inline Point heading(Point from, Point to) {
    const double length = point_distance(from, to);
    return length > 0 ? (Point){(to.x - from.x) / length, (to.y - from.y) / length} : (Point){1, 0};
}

static inline Point quarter_turn(Point way) {
    return (Point){-way.y, way.x};
}

static inline Point nearest_on_segment(Point point, Point a, Point b) {
    const Point way = point_minus(b, a);
    const double square = way.x * way.x + way.y * way.y;
    const double share =
        square > 0 ? ((point.x - a.x) * way.x + (point.y - a.y) * way.y) / square : 0;
    return point_along(a, way, CLAMP(share, 0, 1));
}

static inline Point bounds_size(Bounds bounds) {
    return point_minus(bounds.high, bounds.low);
}

static inline Point bounds_middle(Bounds bounds) {
    return point_between(bounds.low, bounds.high, 0.5);
}

static inline Bounds bounds_around(Point middle, Point half) {
    return (Bounds){point_along(middle, half, -1), point_along(middle, half, 1)};
}

static inline Bounds bounds_between(Point a, Point b) {
    return (Bounds){{MIN(a.x, b.x), MIN(a.y, b.y)}, {MAX(a.x, b.x), MAX(a.y, b.y)}};
}

/* A negative margin shrinks it. */
static inline Bounds bounds_grown(Bounds bounds, double margin) {
    return (Bounds){{bounds.low.x - margin, bounds.low.y - margin},
                    {bounds.high.x + margin, bounds.high.y + margin}};
}

static inline bool bounds_hold(Bounds bounds, Point point) {
    return point.x >= bounds.low.x && point.x <= bounds.high.x && point.y >= bounds.low.y &&
           point.y <= bounds.high.y;
}
