/* What the writers of graphs share: the network as it will be once the solution is built. */
#pragma once

#include "augment/solution.h"

typedef struct {
    const Network *network;
    Links links;         /* the edges, then the added links */
    const char *axes[2]; /* what the coordinates are called; NULL if there are none */
    bool parallel;       /* some two links have the same ends */
} Augmented;

Augmented augmented_new(const Network *network, const Solution *solution);
void augmented_free(Augmented *graph);

static inline bool augmented_adds(const Augmented *graph, int32_t link) {
    return link >= graph->network->edges.count;
}

static inline const char *augmented_status(const Augmented *graph, int32_t link) {
    return augmented_adds(graph, link) ? "added" : "existing";
}

/* The nodes' names, still distinct, with the controls that XML cannot hold written as escapes. */
Names names_without_controls(const Network *network);

/* Adds the text with each of the `special` characters replaced by its entry in `escapes`. */
void add_escaped(Text *out, const char *text, const char *special, const char *const *escapes);
