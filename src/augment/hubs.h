/* The cut-nodes with four or more sides. At these alone, covering each side is not enough: the
 * chosen links must also connect the sides. */
#pragma once

#include "augment/cover_tree.h"
#include "base/union_find.h"

/* A span's way through a hub, in by one side and out by another. */
typedef struct {
    int32_t link, hub, a, b;
} Passage;

typedef LIST(Passage) Passages;

typedef struct {
    int32_t node;
    Ints edges;        /* by side */
    Passages passages; /* of the chosen links */
    UnionFind sides;   /* as those join them, unless stale */
    bool stale;
} Hub;

typedef struct {
    const Tree *tree;
    LIST(Hub) all;
    int32_t *before; /* by tree node: the number of hubs before it */
    int32_t *side;   /* by tree edge: which side of its hub it is */
    Passages found;  /* the result of hubs_passed */
} Hubs;

/* Cut-nodes with fewer than `fewest_sides` are left out. */
Hubs hubs_new(const CoverTree *cover, int32_t fewest_sides);
void hubs_free(Hubs *hubs);

/* Valid until the next call. */
const Passages *hubs_passed(Hubs *hubs, int32_t link, Span span);

void hubs_add(Hubs *hubs, int32_t link, Span span);
void hubs_remove(Hubs *hubs, int32_t link, Span span);
void hubs_clear(Hubs *hubs);

/* The sides as the chosen links join them. */
UnionFind *hub_sides(Hub *hub);

/* Whether the link would join sides that are apart. */
bool hubs_want(Hubs *hubs, int32_t link, Span span);

/* Whether sides would part without this chosen link. All must be joined. */
bool hubs_need(Hubs *hubs, int32_t link, Span span);
bool hubs_joined(Hubs *hubs);
