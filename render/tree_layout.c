#include "render/tree_layout.h"

#include "base/memory.h"
#include "base/sort.h"

#include <math.h>

static int32_t farthest_from(const Tree *tree, int32_t from) {
    int32_t farthest = from, most = 0;
    for (int32_t node = 0; node < tree->count; node++) {
        const int32_t distance = tree_distance(tree, from, node);
        farthest = distance > most ? node : farthest;
        most = MAX(most, distance);
    }
    return farthest;
}

static int32_t tree_centre(const Tree *tree) {
    const int32_t end = farthest_from(tree, 0);
    int32_t centre = farthest_from(tree, end);
    for (int32_t steps = tree_distance(tree, centre, end) / 2; steps > 0; steps--)
        centre = tree_toward(tree, centre, end);
    return centre;
}

/* By node: how many leaves of its parent's subtree lie to the left of its own. */
static int32_t *leaves_before(const Tree *tree, Pull *pulls) {
    int32_t *leaves = NEW(int32_t, tree->count), *before = NEW(int32_t, tree->count),
            *taken = NEW(int32_t, tree->count);
    double *mean = NEW(double, tree->count);
    for (int32_t node = tree->count - 1; node > 0; node--) {
        const int32_t parent = tree->parent[node];
        leaves[node] = MAX(leaves[node], 1);
        leaves[parent] += leaves[node];
        mean[node] = pulls[node].sum / fmax(pulls[node].count, 1);
        pulls[parent].sum += pulls[node].sum;
        pulls[parent].count += pulls[node].count;
    }
    int32_t *order = order_of(mean, tree->count);
    for (int32_t i = 0; i < tree->count; i++) {
        const int32_t node = order[i];
        if (node == 0)
            continue;
        before[node] = taken[tree->parent[node]];
        taken[tree->parent[node]] += leaves[node];
    }
    free(order);
    free(mean);
    free(taken);
    free(leaves);
    return before;
}

/* The caller frees the result. */
static double *columns_of(const Tree *tree, Pull *pulls) {
    int32_t *first_leaf = leaves_before(tree, pulls);
    double *x = NEW(double, tree->count), *left = NEW(double, tree->count),
           *right = NEW(double, tree->count);
    for (int32_t node = 0; node < tree->count; node++) {
        first_leaf[node] += node ? first_leaf[tree->parent[node]] : 0;
        left[node] = INFINITY;
    }
    for (int32_t node = tree->count - 1; node >= 0; node--) {
        const int32_t parent = MAX(tree->parent[node], 0);
        x[node] = tree->size[node] == 1 ? first_leaf[node] : (left[node] + right[node]) / 2;
        left[parent] = fmin(left[parent], x[node]);
        right[parent] = fmax(right[parent], x[node]);
    }
    free(right);
    free(left);
    free(first_leaf);
    return x;
}

Point *layout_tree_by(const Tree *tree, const Pull *pulls) {
    const int32_t count = tree->count, centre = tree_centre(tree);
    int32_t *parent = NEW(int32_t, count), *number = NEW(int32_t, count);
    for (int32_t node = 0; node < count; node++)
        parent[node] = node == centre ? -1 : tree_toward(tree, node, centre);
    Tree centred = tree_new(parent, count, number);
    Pull *renumbered = NEW(Pull, count);
    for (int32_t node = 0; pulls && node < count; node++)
        renumbered[number[node]] = pulls[node];
    double *x = columns_of(&centred, renumbered);
    Point *places = NEW(Point, count);
    for (int32_t node = 0; node < count; node++)
        places[node] = (Point){x[number[node]], -centred.depth[number[node]]};
    free(x);
    free(renumbered);
    tree_free(&centred);
    free(number);
    free(parent);
    return places;
}
