#include "render/stress.h"

#include "base/random.h"

#include <math.h>

enum {
    MOST_PIVOTS = 400,
    FEWEST_PIVOTS = 6,
    MOST_DISTANCES = 1000000,
    SCALING_PIVOTS = 40,
    MOST_SWEEPS = 300,
    SIBLINGS = 3
};
static const double WORK = 6e7;

typedef struct {
    const Links *edges;
    Groups ends;
    int32_t *slot; /* by link end: its place in ends.item */
    int32_t count, pivot_count;
    int32_t *pivots;
    float *hops;   /* hops[node * pivot_count + pivot] */
    double *share; /* by pivot: the nodes that it stands for */
    Point *places;
} Stress;

static float *hops_of(const Stress *stress, int32_t node) {
    return stress->hops + (size_t)node * (size_t)stress->pivot_count;
}

static void search_from(const Stress *stress, int32_t source, int32_t *hops, int32_t *queue) {
    for (int32_t node = 0; node < stress->count; node++)
        hops[node] = -1;
    hops[queue[0] = source] = 0;
    for (int32_t done = 0, found = 1; done < found; done++)
        for (int32_t i = stress->ends.start[queue[done]]; i < stress->ends.start[queue[done] + 1];
             i++) {
            const int32_t other = link_far_end(stress->edges, stress->ends.item[i]);
            if (hops[other] < 0)
                hops[queue[found++] = other] = hops[queue[done]] + 1;
        }
}

/* Each pivot is the node farthest from those before it. */
static void choose_pivots(Stress *stress, int32_t first) {
    int32_t *hops = NEW(int32_t, stress->count), *queue = NEW(int32_t, stress->count);
    int32_t *nearest = ints_filled(stress->count, INT32_MAX), *owner = NEW(int32_t, stress->count);
    for (int32_t pivot = 0, next = first; pivot < stress->pivot_count; pivot++) {
        search_from(stress, stress->pivots[pivot] = next, hops, queue);
        for (int32_t node = 0; node < stress->count; node++) {
            hops_of(stress, node)[pivot] = (float)hops[node];
            owner[node] = hops[node] < nearest[node] ? pivot : owner[node];
            nearest[node] = MIN(nearest[node], hops[node]);
        }
        for (int32_t node = 0; node < stress->count; node++)
            next = nearest[node] > nearest[next] ? node : next;
    }
    for (int32_t node = 0; node < stress->count; node++)
        stress->share[owner[node]]++;
    free(owner);
    free(nearest);
    free(queue);
    free(hops);
}

/* A node's row of the doubly centred squares of distances. */
static void centred_row(const Stress *stress, int32_t node, int32_t k, const double *column_mean,
                        double *row) {
    double mean = 0;
    for (int32_t p = 0; p < k; p++) {
        row[p] = pow(hops_of(stress, node)[p], 2) - column_mean[p];
        mean += row[p] / k;
    }
    for (int32_t p = 0; p < k; p++)
        row[p] -= mean;
}

static double dot(const double *a, const double *b, int32_t k) {
    double sum = 0;
    for (int32_t p = 0; p < k; p++)
        sum += a[p] * b[p];
    return sum;
}

/* Power iteration, at right angles to `other`. */
static void leading_axis(double (*product)[SCALING_PIVOTS], int32_t k, const double *other,
                         Random *random, double *axis) {
    double next[SCALING_PIVOTS];
    for (int32_t p = 0; p < k; p++)
        axis[p] = random_unit(random) - 0.5;
    for (int round = 0; round < 60; round++) {
        for (int32_t p = 0; p < k; p++)
            next[p] = dot(product[p], axis, k);
        const double along = dot(next, other, k);
        for (int32_t p = 0; p < k; p++)
            next[p] -= along * other[p];
        const double length = sqrt(dot(next, next, k));
        for (int32_t p = 0; p < k; p++)
            axis[p] = length > 0 ? next[p] / length : 0;
    }
}

static void scale_classically(const Stress *stress, Random *random) {
    const int32_t k = MIN(stress->pivot_count, SCALING_PIVOTS);
    double mean[SCALING_PIVOTS] = {0}, row[SCALING_PIVOTS],
           product[SCALING_PIVOTS][SCALING_PIVOTS] = {{0}};
    double axes[2][SCALING_PIVOTS] = {{0}};
    for (int32_t node = 0; node < stress->count; node++)
        for (int32_t p = 0; p < k; p++)
            mean[p] += pow(hops_of(stress, node)[p], 2) / stress->count;
    for (int32_t node = 0; node < stress->count; node++) {
        centred_row(stress, node, k, mean, row);
        for (int32_t p = 0; p < k; p++)
            for (int32_t q = 0; q < k; q++)
                product[p][q] += row[p] * row[q];
    }
    leading_axis(product, k, axes[1], random, axes[0]);
    leading_axis(product, k, axes[0], random, axes[1]);
    for (int32_t node = 0; node < stress->count; node++) {
        centred_row(stress, node, k, mean, row);
        stress->places[node] = (Point){dot(row, axes[0], k), dot(row, axes[1], k)};
    }
}

/* Scales to the distances from the first pivot, and parts the nodes that coincide. */
static void scale_and_shake(const Stress *stress, Random *random) {
    const Point origin = stress->places[stress->pivots[0]];
    double drawn = 0, wanted = 0;
    for (int32_t node = 0; node < stress->count; node++) {
        drawn += hypot(stress->places[node].x - origin.x, stress->places[node].y - origin.y);
        wanted += hops_of(stress, node)[0];
    }
    const double scale = drawn > 0 ? wanted / drawn : 0;
    for (int32_t node = 0; node < stress->count; node++) {
        stress->places[node].x = scale * stress->places[node].x + random_unit(random) / 2;
        stress->places[node].y = scale * stress->places[node].y + random_unit(random) / 2;
    }
}

typedef struct {
    Point from, sum;
    double weight;
} Vote;

/* Another node votes for the nearest place at the right distance from it. */
static inline void add_vote(Vote *vote, Point other, double distance, double weight) {
    const double x = vote->from.x - other.x, y = vote->from.y - other.y;
    const double reach = distance / sqrt(x * x + y * y + 1e-12);
    vote->sum.x += weight * (other.x + reach * x);
    vote->sum.y += weight * (other.y + reach * y);
    vote->weight += weight;
}

/* Pivots cannot tell the children of one node apart, so a few of those push each other. */
static void add_sibling_votes(const Stress *stress, int32_t end, Vote *vote) {
    const int32_t parent = link_far_end(stress->edges, end), first = stress->ends.start[parent];
    const int32_t degree = group_size(&stress->ends, parent), own = stress->slot[end ^ 1] - first;
    for (int32_t i = 1; i < degree && i <= 2 * SIBLINGS; i++) {
        const int32_t at = (own + (i % 2 ? (i + 1) / 2 : degree - i / 2)) % degree;
        const Point sibling =
            stress->places[link_far_end(stress->edges, stress->ends.item[first + at])];
        if (fabs(sibling.x - vote->from.x) + fabs(sibling.y - vote->from.y) < 1.5)
            add_vote(vote, sibling, 1.5, 0.25);
    }
}

static void move_node(const Stress *stress, int32_t node) {
    Vote vote = {.from = stress->places[node]};
    for (int32_t i = stress->ends.start[node]; i < stress->ends.start[node + 1]; i++) {
        add_vote(&vote, stress->places[link_far_end(stress->edges, stress->ends.item[i])], 1, 1);
        if (stress->pivot_count < stress->count)
            add_sibling_votes(stress, stress->ends.item[i], &vote);
    }
    const float *hops = hops_of(stress, node);
    for (int32_t pivot = 0; pivot < stress->pivot_count; pivot++) {
        const double distance = hops[pivot];
        if (distance > 1)
            add_vote(&vote, stress->places[stress->pivots[pivot]], distance,
                     MIN(stress->share[pivot], distance * distance / 4) / (distance * distance));
    }
    stress->places[node] = (Point){vote.sum.x / vote.weight, vote.sum.y / vote.weight};
}

void stress_layout(const Links *edges, int32_t node_count, uint64_t seed, const Stop *stop,
                   Point *places) {
    if (node_count <= 2) {
        for (int32_t node = 0; node < node_count; node++)
            places[node] = (Point){node, 0};
        return;
    }
    const int32_t k =
        MIN(node_count, CLAMP(MOST_DISTANCES / node_count, FEWEST_PIVOTS, MOST_PIVOTS));
    Stress stress = {edges,
                     links_by_node(edges, node_count),
                     NEW(int32_t, 2 * (size_t)edges->count),
                     node_count,
                     k,
                     NEW(int32_t, k),
                     NEW(float, (size_t)node_count *(size_t)k),
                     NEW(double, k),
                     places};
    for (int32_t i = 0; i < 2 * edges->count; i++)
        stress.slot[stress.ends.item[i]] = i;
    Random random = {seed};
    choose_pivots(&stress, random_below(&random, node_count));
    scale_classically(&stress, &random);
    scale_and_shake(&stress, &random);
    const double sweeps = fmin(MOST_SWEEPS, WORK / ((double)node_count * k + 8.0 * edges->count));
    for (int sweep = 0; sweep < sweeps && !stop_due(stop); sweep++)
        for (int32_t node = 0; node < node_count; node++)
            move_node(&stress, node);
    groups_free(&stress.ends);
    free(stress.slot);
    free(stress.pivots);
    free(stress.hops);
    free(stress.share);
}
