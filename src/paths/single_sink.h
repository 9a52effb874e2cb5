/* Suurballe's algorithm for one sink v (Banerjee, Ghosh and Reddy, section 2): a second search,
 * by reduced costs, in the graph G_v that has the shortest path P1 reversed. */
#pragma once

#include "base/heap.h"
#include "paths/dijkstra.h"

/* Room to work in, so that a search takes time for the nodes that it reaches only. */
typedef struct {
    Heap heap;
    double *distance; /* by node, in G_v */
    Step *arrival;    /* by node */
    bool *on_first;   /* by node: it is on P1, and not the source */
    Ints reached;
} SecondSearch;

SecondSearch second_search_new(int32_t node_count);
void second_search_free(SecondSearch *search);

/* Sets `flow` to the steps of P1 and P2, and returns the reduced cost of P2. If there is no P2,
 * that is infinite and the flow is empty. The sink is not the source. */
double single_sink_flow(SecondSearch *search, const Digraph *graph, const PathTree *tree,
                        Disjoint disjoint, int32_t sink, Steps *flow);
