/* The paper's reductions (section 5): the market as a graph with a cost and a length on each of its
 * parallel links, and the root as its sink. A linear choice is one link, and loses nothing. A pipe
 * or a copy of a facility, with cost c and capacity u, becomes the link (c, c / u). */
#pragma once

#include "design/routing.h"

/* How much of c and of c / u such a link gets. With the paper's shares of 1 and 1 it costs between
 * the true cost and twice that. With shares that sum to 1 it never costs more than the true cost.
 */
typedef struct {
    double fixed, flow;
} Shares;

#define PAPER_SHARES ((Shares){1, 1})

typedef struct {
    int32_t head, choice;
    double cost, length;
} CostArc;

typedef struct {
    const Market *market;
    int32_t *start; /* node v has the arcs start[v] .. start[v + 1] - 1; each link is two arcs */
    LIST(CostArc) arcs;
} CostDistance;

CostDistance cost_distance_new(const Market *market, double price, Shares shares);
void cost_distance_free(CostDistance *graph);

/* The routing's objective with the best of these links on each of its ways. */
double cost_distance_value(const CostDistance *graph, const Routing *routing);
