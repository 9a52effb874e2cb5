/* A changing set of chosen links, and what it covers. Links go by their place in `spans`. */
#pragma once

#include "augment/hubs.h"

typedef struct {
    int32_t first, end;
} Range;

typedef struct {
    const Tree *tree;
    const Span *spans;
    int32_t link_count;
    int32_t *range_start; /* by link: where its tree edges start in `ranges` */
    LIST(Range) ranges;

    Ints chosen;    /* in no order */
    int32_t *place; /* by link: in `chosen`, or -1 */
    int32_t *count; /* by tree edge: the chosen links over it */
    int32_t bare;   /* the edges with none */
    Hubs hubs;
} Coverage;

/* The tree and the spans must outlive it. */
Coverage coverage_new(const CoverTree *cover, const Span *spans, int32_t link_count);
void coverage_free(Coverage *coverage);

static inline bool coverage_has(const Coverage *coverage, int32_t link) {
    return coverage->place[link] >= 0;
}

void coverage_add(Coverage *coverage, int32_t link);
void coverage_remove(Coverage *coverage, int32_t link);
void coverage_clear(Coverage *coverage);

/* Whether adding the link would bring the set closer to a solution. */
bool coverage_wants(Coverage *coverage, int32_t link);

/* Whether the set, a solution, would be none without this link of it. */
bool coverage_needs(Coverage *coverage, int32_t link);
bool coverage_is_complete(Coverage *coverage);
