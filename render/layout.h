/* Where things go on the page, with y upward. The same input gives the same places. */
#pragma once

#include "base/stop.h"
#include "graph/network.h"
#include "graph/tree.h"

typedef struct {
    Point low, high;
} Bounds;

Bounds bounds_empty(void);
void bounds_include(Bounds *bounds, Point point);

typedef enum {
    LAYOUT_AUTO, /* from its coordinates if it has any, otherwise from its edges */
    LAYOUT_COORDINATES,
    LAYOUT_STRESS,
    LAYOUT_FORCE,
    LAYOUT_LAYERS,
    LAYOUT_RADIAL,
    LAYOUT_CIRCLE,
    LAYOUT_KINDS
} LayoutKind;
#define LAYOUT_NAMES "auto|coordinates|stress|force|layers|radial|circle"

typedef struct {
    LayoutKind kind;
    int32_t seed;
} Layout;

#define USUAL_LAYOUT ((Layout){LAYOUT_AUTO, 1})

const char *layout_name(LayoutKind kind);

/* Never LAYOUT_AUTO, nor coordinates that the network lacks. */
LayoutKind layout_used(const Network *network, LayoutKind wanted);

static inline bool layout_is_seeded(LayoutKind kind) {
    return kind == LAYOUT_STRESS || kind == LAYOUT_FORCE;
}

/* The caller frees the result of each. The second is the usual layout. */
Point *layout_network_as(const Network *network, Layout layout, const Stop *stop);
Point *layout_network(const Network *network, const Stop *stop);

/* See layout_tree_by. The leftmost leaf is at x = 0, and the centre at y = 0. */
Point *layout_tree(const Tree *tree);
