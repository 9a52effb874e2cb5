#include "graph/spatial.h"

#include <math.h>

enum { LEAF_SIZE = 8, DEEPEST = 64 };

static bool at_one_point(const Spatial *spatial, int32_t first, int32_t end) {
    const Point *points = spatial->network->points.items;
    for (int32_t i = first + 1; i < end; i++) {
        const Point one = points[spatial->nodes[first]], other = points[spatial->nodes[i]];
        if (one.x != other.x || one.y != other.y)
            return false;
    }
    return first < end;
}

static Box box_around(const Spatial *spatial, int32_t first, int32_t end) {
    Box box = {.low = {INFINITY, INFINITY, INFINITY},
               .high = {-INFINITY, -INFINITY, -INFINITY},
               .first = first,
               .end = end,
               .least = INT32_MAX,
               .one_point = metric_uses_points(spatial->network->metric) &&
                            at_one_point(spatial, first, end)};
    for (int32_t i = first; i < end; i++) {
        const int32_t node = spatial->nodes[i];
        box.least = MIN(box.least, node);
        for (int axis = 0; axis < 3; axis++) {
            box.low[axis] = MIN(box.low[axis], spatial->place[node][axis]);
            box.high[axis] = MAX(box.high[axis], spatial->place[node][axis]);
        }
    }
    return box;
}

static int widest_axis(const Box *box) {
    int widest = 0;
    for (int axis = 1; axis < 3; axis++)
        if (box->high[axis] - box->low[axis] > box->high[widest] - box->low[widest])
            widest = axis;
    return widest;
}

static void split(Spatial *spatial, int32_t at, double *key) {
    const Box box = spatial->boxes.items[at];
    const int axis = widest_axis(&box);
    for (int32_t i = box.first; i < box.end; i++)
        key[spatial->nodes[i]] = spatial->place[spatial->nodes[i]][axis];
    order_by(spatial->nodes + box.first, box.end - box.first, key);
    const int32_t middle = (box.first + box.end) / 2;
    spatial->boxes.items[at].left = spatial->boxes.count;
    spatial->boxes.items[at].right = spatial->boxes.count + 1;
    PUSH(spatial->boxes, box_around(spatial, box.first, middle));
    PUSH(spatial->boxes, box_around(spatial, middle, box.end));
}

Spatial spatial_new_until(const Network *network, const Stop *stop) {
    const int32_t count = network->node_count;
    Spatial spatial = {.network = network,
                       .place = memory_new((size_t)count, sizeof(double[3])),
                       .nodes = order_new(count),
                       .stop = stop};
    for (int32_t node = 0; node < count; node++)
        metric_embed(network->metric, network->points.items[node], spatial.place[node]);
    double *key = NEW(double, count);
    PUSH(spatial.boxes, box_around(&spatial, 0, count));
    for (int32_t at = 0; at < spatial.boxes.count && !stop_due_at(stop, at); at++)
        if (spatial.boxes.items[at].end - spatial.boxes.items[at].first > LEAF_SIZE)
            split(&spatial, at, key);
    free(key);
    return spatial;
}

Spatial spatial_new(const Network *network) {
    return spatial_new_until(network, NULL);
}

void spatial_free(Spatial *spatial) {
    free(spatial->place);
    free(spatial->nodes);
    LIST_FREE(spatial->boxes);
    *spatial = (Spatial){0};
}

typedef struct {
    int32_t box;
    double square; /* of the straight-line distance to it */
} Pending;

static Pending reach(const Spatial *spatial, const double place[3], int32_t at) {
    const Box *box = &spatial->boxes.items[at];
    Pending pending = {at, 0};
    for (int axis = 0; axis < 3; axis++) {
        const double gap = place[axis] - CLAMP(place[axis], box->low[axis], box->high[axis]);
        pending.square += gap * gap;
    }
    return pending;
}

/* Only an exact floor lets ties rule a box out, and among many nodes at one point all are ties. */
static double floor_of(const Spatial *spatial, int32_t from, Pending pending) {
    const Box *box = &spatial->boxes.items[pending.box];
    return box->one_point ? network_distance(spatial->network, from, box->least)
                          : metric_floor(spatial->network->metric, sqrt(pending.square));
}

void spatial_search(const Spatial *spatial, int32_t from, const Visitor *visitor) {
    Pending stack[DEEPEST];
    stack[0] = (Pending){0, 0};
    for (int depth = 1; depth > 0;) {
        const Pending next = stack[--depth];
        if (!visitor->enter(visitor->context, next.box, floor_of(spatial, from, next)))
            continue;
        const Box *box = &spatial->boxes.items[next.box];
        if (box->left) {
            const Pending left = reach(spatial, spatial->place[from], box->left);
            const Pending right = reach(spatial, spatial->place[from], box->right);
            stack[depth++] = left.square <= right.square ? right : left;
            stack[depth++] = left.square <= right.square ? left : right;
            continue;
        }
        for (int32_t i = box->first; i < box->end; i++)
            if (spatial->nodes[i] != from)
                visitor->visit(visitor->context, spatial->nodes[i]);
    }
}
