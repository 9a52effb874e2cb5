/* The clusters that form as a weighted graph's edges are taken from the heaviest down. Light cuts
 * tend to be among them, which makes them a quick stand-in for minimum cuts. */
#pragma once

#include "graph/link.h"
#include "graph/tree.h"

/* Clusters are numbered in order of forming, after the single nodes. */
typedef struct {
    int32_t count;
    int32_t *parent; /* `count` for a cluster that is never merged */
    int32_t *size;
    double *inner, *degree; /* the weight within it; and at its nodes, which counts that twice */
    int32_t *first;         /* where its nodes start in `members` */
    int32_t *members;
} Clusters;

/* An edge's weight is its cost. Parallel edges are added up in place. */
Clusters clusters_new(Links *edges, int32_t node_count);
void clusters_free(Clusters *clusters);

static inline bool cluster_has(const Clusters *clusters, int32_t cluster, int32_t node) {
    return (uint32_t)(clusters->first[node] - clusters->first[cluster]) <
           (uint32_t)clusters->size[cluster];
}
