/* How far apart two points are. */
#pragma once

#include "base/error.h"

typedef struct {
    double x, y; /* longitude and latitude in degrees, if geographic */
} Point;

typedef enum {
    METRIC_UNIT, /* no coordinates: every pair is 1 apart */
    METRIC_PLANAR,
    METRIC_GEOGRAPHIC, /* great-circle kilometres, radius 6371 */
    METRIC_EUC_2D,     /* this and the next three round as TSPLIB does */
    METRIC_CEIL_2D,
    METRIC_ATT,
    METRIC_GEO,
    METRIC_MATRIX, /* the network has a table of distances */
    METRIC_COUNT
} Metric;

const char *metric_name(Metric metric);
bool metric_is_geographic(Metric metric);
bool metric_uses_points(Metric metric);
bool metric_is_integral(Metric metric);
/* Whether there is such a point. */
bool metric_holds(Metric metric, Point point, Error *error);
double metric_distance(Metric metric, Point a, Point b);

/* A place in space where straight-line distance grows with the metric's distance. */
void metric_embed(Metric metric, Point point, double place[3]);

/* No two points whose places are at least `gap` apart are nearer than this. */
double metric_floor(Metric metric, double gap);
