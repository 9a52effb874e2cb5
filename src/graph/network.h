/* The network as the user knows it: named nodes, existing edges, and links that may be built. */
#pragma once

#include "graph/demand.h"
#include "graph/link.h"
#include "graph/metric.h"
#include "graph/names.h"

enum { NODE_LIMIT = 20000000, LINK_LIMIT = 50000000 };

/* Above these, sums of costs and squares of coordinates would lose their meaning. */
#define COST_LIMIT 1e15
#define COORDINATE_LIMIT 1e14

typedef struct {
    int32_t node_count;
    Names names;
    LIST(Point) points; /* one for each node; meaningful if `located` */
    bool located;
    Metric metric;
    double *matrix; /* METRIC_MATRIX: the lower triangle, see matrix_index */

    Links edges;      /* undirected, without loops; cost equals length unless `spanned` */
    bool spanned;     /* the edges are a minimum spanning tree that loading chose */
    Links candidates; /* empty if `all_pairs` */
    bool all_pairs;   /* every pair without an edge is a candidate at its distance */
    Links forced;     /* candidates that every solution has */
    Links forbidden;  /* pairs between which nothing may be built */

    bool directed;
    Links arcs; /* if directed: the edges as the file gave them */
    Demand demand;
} Network;

/* The node of that name, added without coordinates (NaN) if it is new. */
int32_t network_node(Network *network, const char *name);

static inline const char *node_name(const Network *network, int32_t node) {
    return names_at(&network->names, node);
}

/* A name for people to read: without controls, and cut short if it is very long. */
typedef struct {
    char text[160];
} Label;

Label node_label(const Network *network, int32_t node);

/* The node of that name; the error suggests a near miss. */
bool network_find(const Network *network, const char *name, int32_t *node, Error *error);

static inline size_t matrix_index(int32_t u, int32_t v) {
    return (size_t)MAX(u, v) * (size_t)(MAX(u, v) - 1) / 2 + (size_t)MIN(u, v);
}

/* Every pair may be joined at cost 1. */
static inline bool has_unit_costs(const Network *network) {
    return network->all_pairs && network->metric == METRIC_UNIT;
}

double network_distance(const Network *network, int32_t u, int32_t v);

/* The link between two nodes at their distance, the earlier end first. */
Link network_pair(const Network *network, int32_t u, int32_t v);

/* A missing number (NaN) is the distance between the ends; without one, the other number, or 1. */
void network_fill_in(const Network *network, Link *link);

/* The same links between the nodes of those names in `to`, less those with an end that it lacks. */
Links links_by_name(const Links *links, const Names *from, const Names *to);

/* The cheapest candidate between two nodes, forbidden or not. */
bool network_candidate(const Network *network, int32_t u, int32_t v, Link *link);
int64_t network_candidate_count(const Network *network);

/* By listed candidate, for the caller to free: it is the first with a forced link's ends and cost.
 */
bool *network_forced_candidates(const Network *network);

/* Adds "U–V"; just "U" if both ends are one node. */
void network_add_link_name(const Network *network, const Link *link, Text *text);

/* Adds "U–V (COST)". */
void network_add_priced_link(const Network *network, const Link *link, Text *text);

/* Adds "A, B and C"; past `most` names, "A, B and 7 more". */
void network_add_names(const Network *network, const int32_t *nodes, int32_t count, int32_t most,
                       Text *text);

/* Keeps the marked nodes, in order, and whatever involves no others. */
void network_keep(Network *network, const bool *kept);

Network network_clone(const Network *network);
void network_free(Network *network);
