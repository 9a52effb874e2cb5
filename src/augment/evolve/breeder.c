#include "augment/evolve/breeder.h"

#include <math.h>

/* On deep trees the lists of covers would hold links × depth entries; past this many in all, each
 * edge keeps its cheapest. */
enum { MOST_COVERS = 1 << 24, FEWEST_PER_EDGE = 16 };

static int32_t *cover_list_starts(const Coverage *coverage) {
    const int32_t edges = coverage->tree->count;
    int32_t *start = NEW(int32_t, edges + 1), *change = NEW(int32_t, edges + 1);
    int64_t total = 0;
    for (int32_t i = 0; i < coverage->ranges.count; i++) {
        const Range range = coverage->ranges.items[i];
        change[range.first]++;
        change[range.end]--;
        total += range.end - range.first;
    }
    const int32_t most =
        total <= MOST_COVERS ? INT32_MAX : MAX(FEWEST_PER_EDGE, MOST_COVERS / edges);
    for (int32_t edge = 0, load = 0; edge < edges; edge++) {
        load += change[edge];
        start[edge + 1] = start[edge] + MIN(load, most);
    }
    free(change);
    return start;
}

static int32_t next_open(int32_t *skip, int32_t edge) {
    while (skip[edge] != edge)
        edge = skip[edge] = skip[skip[edge]];
    return edge;
}

/* Full lists are skipped over, so the time is that of the entries made. */
static Groups list_covers(const Coverage *coverage) {
    const int32_t edges = coverage->tree->count;
    int32_t *start = cover_list_starts(coverage), *item = NEW(int32_t, start[edges]);
    int32_t *filled = CLONE(int32_t, start, edges), *skip = order_new(edges + 1);
    for (int32_t link = 0; link < coverage->link_count; link++)
        for (int32_t i = coverage->range_start[link]; i < coverage->range_start[link + 1]; i++) {
            const Range range = coverage->ranges.items[i];
            for (int32_t edge = next_open(skip, range.first); edge < range.end;
                 edge = next_open(skip, edge + 1)) {
                item[filled[edge]++] = link;
                skip[edge] += filled[edge] == start[edge + 1];
            }
        }
    free(skip);
    free(filled);
    return (Groups){start, item};
}

Breeder breeder_new(const Reduced *reduced) {
    const Reduction *reduction = &reduced->reduction;
    const Settings *settings = reduced->search->settings;
    const int32_t count = reduction->kept.count;
    const int32_t nodes =
        MIN(reduction->instance->network->node_count, reduction->cover.tree.count);
    Breeder breeder = {.links = &reduced->links,
                       .child = coverage_new(&reduction->cover, reduction->spans.items, count),
                       .random = {scramble((uint64_t)settings->seed)},
                       .cutoff = reduced->search->cutoff,
                       .spread = setting(settings, "bias") * nodes,
                       .replacement = (Replacement)setting(settings, "replacement"),
                       .replacement_group = 1,
                       .most_removed = (int32_t)setting(settings, "removals"),
                       .marked = NEW(bool, count),
                       .part = NEW(int32_t, reduction->cover.tree.count)};
    breeder.covers = list_covers(&breeder.child);
    LIST_RESERVE(breeder.pool, count);
    return breeder;
}

void breeder_free(Breeder *breeder) {
    coverage_free(&breeder->child);
    groups_free(&breeder->covers);
    LIST_FREE(breeder->pool);
    LIST_FREE(breeder->gaps);
    LIST_FREE(breeder->removed);
    free(breeder->marked);
    free(breeder->part);
}

void breeder_record(Breeder *breeder, BirthStage stage, const Ints *links) {
    if (breeder->generation)
        LIST_ASSIGN(breeder->generation->birth[stage], *links);
}

/* Gives one label to the tree nodes between which nothing is left to cover. As links are added the
 * labels stay true, though no longer complete. */
static void label_finished_parts(Coverage *child, int32_t *part) {
    for (int32_t node = 0; node < child->tree->count; node++)
        part[node] = child->count[node] == 0;
    for (int32_t i = 0; i < child->hubs.all.count; i++) {
        Hub *hub = &child->hubs.all.items[i];
        for (int32_t side = hub_sides(hub)->sets > 1 ? 0 : hub->edges.count;
             side < hub->edges.count; side++)
            part[hub->edges.items[side]] = true;
    }
    for (int32_t node = 0; node < child->tree->count; node++)
        part[node] = part[node] ? node : part[child->tree->parent[node]];
}

/* Most draws are of no help, and the labels tell that at once. They are renewed when the misses
 * that got past them have cost as much as renewing does. */
void start_biased(Breeder *breeder) {
    enum { NODES_PER_MISS = 16 };
    Coverage *child = &breeder->child;
    int32_t *left = breeder->pool.items, count = child->link_count, misses = 0;
    for (int32_t link = 0; link < count; link++)
        left[link] = link;
    coverage_clear(child);
    label_finished_parts(child, breeder->part);
    for (bool complete = false; !complete && count > 0 && !stop_due_at(breeder->cutoff, count);
         left++, count--) {
        const int64_t drawn = (int64_t)(fabs(random_normal(&breeder->random)) * breeder->spread);
        const int64_t rank = drawn < count ? drawn : drawn % count;
        const int32_t link = left[rank];
        COPY(left + 1, left, rank);
        if (breeder->part[child->spans[link].a] == breeder->part[child->spans[link].b])
            continue;
        if (coverage_wants(child, link)) {
            coverage_add(child, link);
            complete = coverage_is_complete(child);
        } else if (++misses > child->tree->count / NODES_PER_MISS) {
            label_finished_parts(child, breeder->part);
            misses = 0;
        }
    }
}
