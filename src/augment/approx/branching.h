/* The minimum branching: the cheapest arcs by which a root reaches every node. This is Edmonds'
 * algorithm in Tarjan's form, O(m log n), with loops and parallel arcs allowed. */
#pragma once

#include "base/list.h"
#include "base/union_find.h"

typedef struct {
    int32_t tail, head;
    int32_t link; /* what the arc stands for; the branching does not read it */
    double cost;
} Arc;

typedef LIST(Arc) Arcs;

/* A node, or a cycle of sets that was contracted. Sets nest, and a larger one comes later. */
typedef struct {
    int32_t within; /* the set that it was contracted into, or -1 */
    int32_t arc;    /* its cheapest way in */
    double price;   /* what that cost beyond the prices inside: its dual variable */
    int32_t heap;   /* the other arcs into it */
    int32_t walk;   /* from which node the search came to it; -1 before that */
} NodeSet;

/* An arc in a pairing heap. The key is relative to its parent's, so one subtraction at the top
 * lowers them all. */
typedef struct {
    double key;
    int32_t child, sibling;
} Queued;

/* It keeps its memory from one search to the next. */
typedef struct {
    int32_t node_count;
    int32_t *entering; /* by node: its arc in the branching; -1 at the root */
    double weight;

    LIST(NodeSet) sets;
    LIST(Queued) queued; /* by arc */
    UnionFind merged;
    int32_t *outermost; /* by root of `merged`: its set */
    Ints path;
} Branching;

Branching branching_new(int32_t node_count);
void branching_free(Branching *branching);

/* False if some node cannot be reached. */
bool branching_find(Branching *branching, const Arcs *arcs, int32_t root);

/* For each arc, the prices of the sets that it enters; never more than its cost. A branching weighs
 * at least the minimum plus what its arcs cost beyond these. The caller frees the result. */
double *branching_prices(const Branching *branching, const Arcs *arcs);
