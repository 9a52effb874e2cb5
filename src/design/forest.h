/* A routing under change: subtrees are cut loose and hung elsewhere, flows and true costs follow,
 * and any series of changes can be taken back. A change takes time for its path to the root. */
#pragma once

#include "design/routing.h"

typedef struct {
    int32_t parent, choice; /* -1 at the root, at the top of a loose piece, and outside */
    int32_t first_child, next, previous;
    int32_t sources;   /* at or below it; it is in the forest while there are any */
    double flow, cost; /* of its choice */
} Knot;

typedef struct {
    int32_t node;
    Knot knot;
} OldKnot;

typedef struct {
    PipeMenu menu;
    double flow, cost;
} KnownMix;

typedef struct {
    const Market *market;
    double price; /* by which a way's choice is made when its flow changes */
    Knot *knots;
    double cost, distance;
    int32_t pinned; /* a node that counts as a source without weight, or -1 */
    LIST(OldKnot) journal;
    KnownMix *mixes;
    int64_t work;
} Forest;

typedef struct {
    int32_t journal;
    double cost, distance;
} Checkpoint;

/* Every source is a loose piece of its own. */
Forest forest_new(const Market *market, double price);
void forest_free(Forest *forest);

/* Makes a new forest that routing. */
void forest_plant(Forest *forest, const Routing *routing);

/* No piece may be loose. */
Routing forest_routing(const Forest *forest);

static inline Checkpoint forest_checkpoint(const Forest *forest) {
    return (Checkpoint){forest->journal.count, forest->cost, forest->distance};
}

void forest_restore(Forest *forest, Checkpoint checkpoint);

static inline bool forest_has(const Forest *forest, int32_t node) {
    return forest->knots[node].sources > 0 || node == forest->market->root;
}

/* A source, or a node where routes meet. The tree's other nodes only pass flow on. */
static inline bool forest_is_key(const Forest *forest, int32_t node) {
    const int32_t child = forest->knots[node].first_child;
    return forest->market->is_source[node] || node == forest->pinned ||
           (child >= 0 && forest->knots[child].next >= 0);
}

static inline int32_t forest_way(const Forest *forest, int32_t node) {
    return forest->market->choices.items[forest->knots[node].choice].way;
}

/* Cost + price × distance on the way from the node to its parent. */
static inline double forest_value(const Forest *forest, int32_t node) {
    const Knot *knot = &forest->knots[node];
    return knot->cost +
           forest->price * forest->market->choices.items[knot->choice].length * knot->flow;
}

/* The same for that flow on any way, with its best choice. */
double forest_quote(Forest *forest, int32_t way, double flow);

/* Hangs the top of a loose piece from the way's other end, which must not be in that piece. */
void forest_hang(Forest *forest, int32_t top, int32_t way);

/* Cuts a node loose, and drops the path that only it used. Returns where that path ended. */
int32_t forest_cut(Forest *forest, int32_t node);

/* Pins a node, or with -1 lets the pinned one go. */
void forest_pin(Forest *forest, int32_t node);
