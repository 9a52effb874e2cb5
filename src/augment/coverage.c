#include "augment/coverage.h"

Coverage coverage_new(const CoverTree *cover, const Span *spans, int32_t link_count) {
    const Tree *tree = &cover->tree;
    Coverage coverage = {.tree = tree,
                         .spans = spans,
                         .link_count = link_count,
                         .range_start = NEW(int32_t, link_count + 1),
                         .place = ints_filled(link_count, -1),
                         .count = NEW(int32_t, tree->count),
                         .bare = tree->count - 1,
                         .hubs = hubs_new(cover, 4)};
    for (int32_t link = 0; link < link_count; link++) {
        for (Walk walk = walk_between(spans[link].a, spans[link].b); walk_next(tree, &walk);)
            PUSH(coverage.ranges, (Range){walk.first, walk.end});
        coverage.range_start[link + 1] = coverage.ranges.count;
    }
    return coverage;
}

void coverage_free(Coverage *coverage) {
    free(coverage->range_start);
    LIST_FREE(coverage->ranges);
    LIST_FREE(coverage->chosen);
    free(coverage->place);
    free(coverage->count);
    hubs_free(&coverage->hubs);
}

/* Returns how many of the link's edges had the count `watched` before the change. */
static inline int32_t change_counts(Coverage *coverage, int32_t link, int32_t change,
                                    int32_t watched) {
    int32_t *restrict count = coverage->count, met = 0;
    for (int32_t i = coverage->range_start[link], end = coverage->range_start[link + 1]; i < end;
         i++) {
        const Range range = coverage->ranges.items[i];
        for (int32_t edge = range.first; edge < range.end; edge++) {
            met += count[edge] == watched;
            count[edge] += change;
        }
    }
    return met;
}

/* A range ends at its lowest edge, where thin cover is likeliest. */
static inline bool meets_count(const Coverage *coverage, int32_t link, int32_t wanted) {
    for (int32_t i = coverage->range_start[link]; i < coverage->range_start[link + 1]; i++) {
        const Range range = coverage->ranges.items[i];
        if (coverage->count[range.end - 1] == wanted)
            return true;
        int32_t met = 0;
        for (int32_t edge = range.first; edge < range.end; edge++)
            met |= coverage->count[edge] == wanted;
        if (met)
            return true;
    }
    return false;
}

void coverage_add(Coverage *coverage, int32_t link) {
    coverage->place[link] = coverage->chosen.count;
    PUSH(coverage->chosen, link);
    coverage->bare -= change_counts(coverage, link, 1, 0);
    if (coverage->hubs.all.count)
        hubs_add(&coverage->hubs, link, coverage->spans[link]);
}

void coverage_remove(Coverage *coverage, int32_t link) {
    const int32_t last = POP(coverage->chosen);
    coverage->chosen.items[coverage->place[link]] = last;
    coverage->place[last] = coverage->place[link];
    coverage->place[link] = -1;
    coverage->bare += change_counts(coverage, link, -1, 1);
    if (coverage->hubs.all.count)
        hubs_remove(&coverage->hubs, link, coverage->spans[link]);
}

void coverage_clear(Coverage *coverage) {
    while (coverage->chosen.count)
        coverage->place[POP(coverage->chosen)] = -1;
    ZERO(coverage->count, coverage->tree->count);
    coverage->bare = coverage->tree->count - 1;
    hubs_clear(&coverage->hubs);
}

bool coverage_wants(Coverage *coverage, int32_t link) {
    return (coverage->bare && meets_count(coverage, link, 0)) ||
           (coverage->hubs.all.count && hubs_want(&coverage->hubs, link, coverage->spans[link]));
}

bool coverage_needs(Coverage *coverage, int32_t link) {
    return meets_count(coverage, link, 1) ||
           (coverage->hubs.all.count && hubs_need(&coverage->hubs, link, coverage->spans[link]));
}

bool coverage_is_complete(Coverage *coverage) {
    return !coverage->bare && hubs_joined(&coverage->hubs);
}
