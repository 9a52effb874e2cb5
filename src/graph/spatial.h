/* A k-d tree over the nodes, so that searches among all pairs need not list them.
 * It serves every metric: without points it splits by node number, and prunes on ties alone. */
#pragma once

#include "base/stop.h"
#include "graph/network.h"

typedef struct {
    double low[3], high[3];
    int32_t first, end;  /* its nodes in Spatial.nodes */
    int32_t left, right; /* boxes that come later in the list; 0 in a leaf */
    int32_t least;       /* its lowest node number */
    bool one_point;      /* all its nodes have the same coordinates */
} Box;

typedef struct {
    const Network *network;
    double (*place)[3];
    int32_t *nodes;
    LIST(Box) boxes;
    const Stop *stop; /* once it is due, searches from all the nodes give up; may be NULL */
} Spatial;

typedef struct {
    /* Whether to look inside a box, none of whose nodes is nearer than `floor`. */
    bool (*enter)(void *context, int32_t box, double floor);
    void (*visit)(void *context, int32_t node);
    void *context;
} Visitor;

Spatial spatial_new(const Network *network);

/* The same with a stop, which leaves the boxes large if it comes early. */
Spatial spatial_new_until(const Network *network, const Stop *stop);
void spatial_free(Spatial *spatial);

/* Visits the nodes other than `from`, nearer boxes first. */
void spatial_search(const Spatial *spatial, int32_t from, const Visitor *visitor);
