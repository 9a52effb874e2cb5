/* The directed graph that the searches for paths run on. */
#pragma once

#include "graph/link.h"

typedef enum {
    DISJOINT_EDGE,  /* the two paths share no link, in either direction */
    DISJOINT_VERTEX /* and no node but their ends */
} Disjoint;

typedef struct {
    int32_t head, link;
    double length;
} OutArc;

typedef struct {
    int32_t node_count;
    Links links;     /* without loops or negative lengths */
    int32_t one_way; /* the first so many links lead from u to v; each other one is two arcs */
    int32_t *start;  /* the arcs out of a node are start[node] .. start[node + 1] - 1 */
    OutArc *arcs;
} Digraph;

/* Takes over the links. */
Digraph digraph_new(int32_t node_count, Links *links, int32_t one_way);
void digraph_free(Digraph *graph);

/* A link, passed in one direction. */
typedef struct {
    int32_t from, to, link;
} Step;

typedef LIST(Step) Steps;

/* The step's link, with u at its start. */
Link step_link(const Digraph *graph, Step step);
double steps_length(const Digraph *graph, const Steps *steps);

/* The way back, for the caller to free. */
Steps steps_reversed(const Steps *steps);
