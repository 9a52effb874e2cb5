#include "augment/evolve/repair.h"

#include "augment/merger.h"

static void claim_edges(Repair *repair, int32_t link) {
    const Coverage *coverage = &repair->coverage;
    const Span span = coverage->spans[link];
    for (Walk walk = walk_between(span.a, span.b); walk_next(coverage->tree, &walk);)
        for (int32_t edge = walk.first; edge < walk.end; edge++)
            repair->cheapest[edge] = MIN(repair->cheapest[edge], link);
}

static void claim_passages(Repair *repair, int32_t link) {
    Hubs *hubs = &repair->coverage.hubs;
    const Passages *passed = hubs_passed(hubs, link, repair->coverage.spans[link]);
    for (int32_t i = 0; i < passed->count; i++) {
        const Passage passage = passed->items[i];
        if (union_find_join(&hubs->all.items[passage.hub].sides, passage.a, passage.b))
            PUSH(repair->joining[passage.hub], passage);
    }
}

/* Kruskal's algorithm at all the weak points at once. */
Repair repair_new(const CoverTree *cover, const Span *spans, int32_t link_count, RepairOrder order,
                  const Stop *stop) {
    Repair repair = {.order = order,
                     .stop = stop,
                     .coverage = coverage_new(cover, spans, link_count),
                     .cheapest = ints_filled(cover->tree.count, link_count),
                     .in_genome = NEW(bool, link_count)};
    repair.joining = NEW(Passages, repair.coverage.hubs.all.count);
    Merger merger = merger_new(cover);
    for (int32_t link = 0; link < link_count && !stop_due_at(stop, link); link++)
        if (merger_add(&merger, spans[link])) {
            claim_edges(&repair, link);
            claim_passages(&repair, link);
        }
    merger_free(&merger);
    coverage_clear(&repair.coverage);
    return repair;
}

void repair_free(Repair *repair) {
    for (int32_t hub = 0; hub < repair->coverage.hubs.all.count; hub++)
        LIST_FREE(repair->joining[hub]);
    free(repair->joining);
    free(repair->cheapest);
    free(repair->in_genome);
    coverage_free(&repair->coverage);
}

static void add_missing(Repair *repair, int32_t link, Ints *missing) {
    coverage_add(&repair->coverage, link);
    PUSH(*missing, link);
}

static void join_sides(Repair *repair, int32_t hub, Ints *missing) {
    UnionFind *sides = hub_sides(&repair->coverage.hubs.all.items[hub]);
    for (int32_t i = 0; i < repair->joining[hub].count && sides->sets > 1; i++) {
        const Passage *passage = &repair->joining[hub].items[i];
        if (union_find_root(sides, passage->a) != union_find_root(sides, passage->b))
            add_missing(repair, passage->link, missing);
    }
}

/* Successive genomes mostly differ in a few genes, and then only those are changed. */
static void load(Repair *repair, const Ints *genome) {
    Coverage *coverage = &repair->coverage;
    int32_t shared = 0;
    for (int32_t i = 0; i < genome->count; i++) {
        repair->in_genome[genome->items[i]] = true;
        shared += coverage_has(coverage, genome->items[i]);
    }
    if (4 * shared < 3 * coverage->chosen.count)
        coverage_clear(coverage);
    for (int32_t i = coverage->chosen.count - 1; i >= 0 && !stop_due(repair->stop); i--)
        if (!repair->in_genome[coverage->chosen.items[i]])
            coverage_remove(coverage, coverage->chosen.items[i]);
    for (int32_t i = 0; i < genome->count; i++)
        repair->in_genome[genome->items[i]] = false;
    for (int32_t i = 0; i < genome->count && !stop_due_at(repair->stop, i); i++)
        if (!coverage_has(coverage, genome->items[i]))
            coverage_add(coverage, genome->items[i]);
}

bool repair_find_missing(Repair *repair, const Ints *genome, Ints *missing) {
    Coverage *coverage = &repair->coverage;
    missing->count = 0;
    load(repair, genome);
    if (stop_due(repair->stop))
        return false;
    const int32_t step = repair->order == REPAIR_DOWN ? 1 : -1;
    for (int32_t edge = step > 0 ? 1 : coverage->tree->count - 1; coverage->bare; edge += step)
        if (coverage->count[edge] == 0)
            add_missing(repair, repair->cheapest[edge], missing);
    for (int32_t hub = coverage->hubs.all.count - 1; hub >= 0; hub--)
        join_sides(repair, hub, missing);
    return true;
}
