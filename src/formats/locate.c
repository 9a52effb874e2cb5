#include "formats/locate.h"

#include <math.h>

enum { NAMED_AT_MOST = 20 };

/* A mean taken in space, which is right across the date line too. */
typedef struct {
    Metric metric;
    double sum[3];
    int32_t count;
} Mean;

static void mean_add(Mean *mean, Point point) {
    if (isnan(point.x))
        return;
    double place[3];
    metric_embed(mean->metric, point, place);
    for (int axis = 0; axis < 3; axis++)
        mean->sum[axis] += place[axis];
    mean->count++;
}

static Point mean_point(const Mean *mean) {
    const double *sum = mean->sum;
    if (!metric_is_geographic(mean->metric))
        return (Point){sum[0] / mean->count, sum[1] / mean->count};
    return (Point){atan2(sum[1], sum[0]) * 180 / M_PI,
                   atan2(sum[2], hypot(sum[0], sum[1])) * 180 / M_PI};
}

typedef struct {
    Point *points;
    Links links;
    Groups ends;
    Mean everyone;
    double nudge; /* keeps a node from lying exactly on its only neighbour */
} Placing;

static void place(const Placing *placing, int32_t node) {
    Mean mean = {.metric = placing->everyone.metric};
    for (int32_t i = placing->ends.start[node]; i < placing->ends.start[node + 1]; i++)
        mean_add(&mean, placing->points[link_far_end(&placing->links, placing->ends.item[i])]);
    Point point = mean_point(mean.count ? &mean : &placing->everyone);
    if (mean.count < 2) {
        const double angle = 2.4 * node;
        point =
            (Point){point.x + placing->nudge * cos(angle), point.y + placing->nudge * sin(angle)};
    }
    if (metric_is_geographic(mean.metric))
        point.y = CLAMP(point.y, -90, 90);
    placing->points[node] = point;
}

/* Breadth first from the located nodes; then whatever none of them reaches. */
static void place_all(const Placing *placing, int32_t node_count) {
    Ints queue = {0};
    for (int32_t node = 0; node < node_count; node++)
        if (!isnan(placing->points[node].x))
            PUSH(queue, node);
    for (int32_t done = 0, stray = 0; done < node_count; done++) {
        if (done == queue.count) {
            while (!isnan(placing->points[stray].x))
                stray++;
            place(placing, stray);
            PUSH(queue, stray);
        }
        const int32_t node = queue.items[done];
        for (int32_t i = placing->ends.start[node]; i < placing->ends.start[node + 1]; i++) {
            const int32_t other = link_far_end(&placing->links, placing->ends.item[i]);
            if (isnan(placing->points[other].x)) {
                place(placing, other);
                PUSH(queue, other);
            }
        }
    }
    LIST_FREE(queue);
}

static void name_missing(const Network *network, Text *warnings) {
    Ints missing = {0};
    for (int32_t node = 0; node < network->node_count; node++)
        if (isnan(network->points.items[node].x))
            PUSH(missing, node);
    text_add(warnings, "no coordinates for ");
    network_add_names(network, missing.items, missing.count, NAMED_AT_MOST, warnings);
    text_add(warnings, ": placed from %s neighbours\n", missing.count == 1 ? "its" : "their");
    LIST_FREE(missing);
}

void locate_missing(Network *network, Text *warnings) {
    Placing placing = {.points = network->points.items,
                       .everyone = {.metric = metric_uses_points(network->metric) ? network->metric
                                                                                  : METRIC_PLANAR}};
    Point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    for (int32_t node = 0; node < network->node_count; node++) {
        const Point point = placing.points[node];
        mean_add(&placing.everyone, point);
        low = (Point){fmin(low.x, point.x), fmin(low.y, point.y)};
        high = (Point){fmax(high.x, point.x), fmax(high.y, point.y)};
    }
    if (!placing.everyone.count || placing.everyone.count == network->node_count)
        return;
    name_missing(network, warnings);
    const double extent = fmax(high.x - low.x, high.y - low.y);
    placing.nudge = extent > 0 ? extent / 100 : 1;
    const Links none = {0};
    placing.links =
        links_concat(&network->edges, network->edges.count ? &none : &network->candidates);
    placing.ends = links_by_node(&placing.links, network->node_count);
    place_all(&placing, network->node_count);
    groups_free(&placing.ends);
    LIST_FREE(placing.links);
}
