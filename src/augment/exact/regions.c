#include "augment/exact/regions.h"

#include "augment/coverage.h"
#include "augment/exact/rounding.h"

enum { FIRST_SIZE = 600, LARGEST_SIZE = 3000, NODES_PER_REGION = 12, MOST_LISTED = 100000 };

Regions regions_new(const Instance *instance, const Links *fixed, const Links *nearby,
                    int64_t seed) {
    const int32_t count = instance->network->node_count;
    return (Regions){.instance = instance,
                     .fixed = fixed,
                     .nearby = nearby,
                     .random = {scramble((uint64_t)seed)},
                     .size = FIRST_SIZE,
                     .reached = NEW(bool, count),
                     .region_of = NEW(int32_t, count)};
}

static void clear_batch(Regions *regions) {
    while (regions->batch.count) {
        Region region = POP(regions->batch);
        LIST_FREE(region.freed);
        LIST_FREE(region.replacement);
    }
}

void regions_free(Regions *regions) {
    clear_batch(regions);
    LIST_FREE(regions->batch);
    LIST_FREE(regions->seeds);
    LIST_FREE(regions->solution);
    LIST_FREE(regions->pool);
    free(regions->reached);
    free(regions->region_of);
}

/* Seeds are the ends of the solution's links, so that no region is empty. */
static void begin_sweep(Regions *regions) {
    ZERO(regions->reached, regions->instance->network->node_count);
    for (int32_t i = 0; i < regions->solution.count; i++)
        PUSH(regions->seeds, regions->solution.items[i].u);
    random_shuffle(&regions->random, regions->seeds.items, regions->seeds.count);
}

/* Breadth first over edges and candidates, which makes a round patch where there is a map. */
static void grow_region(Regions *regions, const Links *links, const Groups *ends, int32_t seed) {
    Ints queue = {0};
    PUSH(queue, seed);
    regions->region_of[seed] = regions->batch.count;
    for (int32_t done = 0; done < queue.count; done++) {
        const int32_t node = queue.items[done];
        regions->reached[node] = true;
        for (int32_t i = ends->start[node];
             i < ends->start[node + 1] && queue.count < regions->size; i++) {
            const int32_t other = link_far_end(links, ends->item[i]);
            if (regions->region_of[other] >= 0)
                continue;
            regions->region_of[other] = regions->batch.count;
            PUSH(queue, other);
        }
    }
    PUSH(regions->batch, (Region){0});
    LIST_FREE(queue);
}

/* A link between two regions belongs to the later. */
static int32_t owner_of(const Regions *regions, const Link *link) {
    return MAX(regions->region_of[link->u], regions->region_of[link->v]);
}

int32_t regions_choose(Regions *regions, const Solver *solver, int32_t count) {
    const int32_t node_count = regions->instance->network->node_count;
    LIST_ASSIGN(regions->solution, solver->best);
    LIST_ASSIGN(regions->pool, *regions->nearby);
    for (int32_t i = 0; i < solver->model.columns.count; i++)
        PUSH(regions->pool, solver->model.columns.items[i].link);
    if (!regions->seeds.count)
        begin_sweep(regions);
    Links links = links_concat(&regions->instance->graph, &regions->pool);
    Groups ends = links_by_node(&links, node_count);
    memset(regions->region_of, -1, (size_t)node_count * sizeof(int32_t));
    while (regions->seeds.count && regions->batch.count < count) {
        const int32_t seed = POP(regions->seeds);
        if (!regions->reached[seed])
            grow_region(regions, &links, &ends, seed);
    }
    groups_free(&ends);
    LIST_FREE(links);
    return regions->batch.count;
}

void regions_solve(Regions *regions, int32_t index, double grain, const Stop *stop) {
    Region *region = &regions->batch.items[index];
    if (stop_due(stop))
        return;
    Links kept = links_concat(regions->fixed, &(Links){0});
    for (int32_t i = 0; i < regions->solution.count; i++) {
        Links *list =
            owner_of(regions, &regions->solution.items[i]) == index ? &region->freed : &kept;
        PUSH(*list, regions->solution.items[i]);
    }
    CoverTree cover = instance_tree(regions->instance, &kept, TREE_COMPACT);
    Offer offer = {0};
    for (int32_t i = 0; i < regions->pool.count; i++) {
        const Link *link = &regions->pool.items[i];
        const Span span = span_of(&cover, link->u, link->v);
        if (span.a != span.b)
            PUSH(offer.listed, *link);
    }
    Solver solver;
    solver_init(&solver, &cover, offer, &region->freed);
    solver.grain = grain;
    solver.stop = stop;
    double bound = 0;
    if (cover.tree.count > 1 && relax(&solver, true, &bound) == RELAXED_OPEN)
        branch(&solver, MOST_LISTED, NODES_PER_REGION);
    LIST_ASSIGN(region->replacement, solver.best);
    region->fault = solver.simplex.fault;
    solver_free(&solver);
    cover_tree_free(&cover);
    LIST_FREE(kept);
}

static void exchange(Coverage *coverage, const Ints *out, const Ints *in) {
    for (int32_t i = 0; i < in->count; i++)
        coverage_add(coverage, in->items[i]);
    for (int32_t i = 0; i < out->count; i++)
        coverage_remove(coverage, out->items[i]);
}

/* Each region counted on the others' old links, so one may no longer fit after another. `links`
 * holds the solution and then each replacement. */
static void take_what_fits(const Regions *regions, Coverage *coverage) {
    for (int32_t link = 0; link < regions->solution.count; link++)
        coverage_add(coverage, link);
    for (int32_t index = 0, next = regions->solution.count; index < regions->batch.count; index++) {
        const Region *region = &regions->batch.items[index];
        Ints old = {0}, new = {0};
        while (new.count < region->replacement.count)
            PUSH(new, next++);
        for (int32_t link = 0; link < regions->solution.count; link++)
            if (owner_of(regions, &regions->solution.items[link]) == index)
                PUSH(old, link);
        if (links_cost(&region->replacement) < links_cost(&region->freed)) {
            exchange(coverage, &old, &new);
            if (!coverage_is_complete(coverage))
                exchange(coverage, &new, &old);
        }
        LIST_FREE(old);
        LIST_FREE(new);
    }
}

static Links merged_solution(const Regions *regions, const CoverTree *cover) {
    Links links = links_concat(&regions->solution, &(Links){0}), chosen = {0}, minimal = {0};
    for (int32_t i = 0; i < regions->batch.count; i++)
        LIST_APPEND(links, regions->batch.items[i].replacement.items,
                    regions->batch.items[i].replacement.count);
    Span *spans = spans_of(cover, &links);
    Coverage coverage = coverage_new(cover, spans, links.count);
    take_what_fits(regions, &coverage);
    for (int32_t i = 0; i < coverage.chosen.count; i++)
        PUSH(chosen, links.items[coverage.chosen.items[i]]);
    cover_greedily(cover, &chosen, &minimal);
    coverage_free(&coverage);
    free(spans);
    LIST_FREE(chosen);
    LIST_FREE(links);
    return minimal;
}

void regions_merge(Regions *regions, Solver *solver) {
    Links merged = merged_solution(regions, solver->model.cover);
    solver_offer(solver, &merged);
    LIST_FREE(merged);
    for (int32_t i = 0; i < regions->batch.count; i++)
        if (*regions->batch.items[i].fault.message) {
            solver->simplex.fault = regions->batch.items[i].fault;
            solver->halted = true;
        }
    clear_batch(regions);
    if (regions->seeds.count)
        return;
    regions->sweeps++;
    regions->size = MIN(regions->size * 5 / 4, LARGEST_SIZE);
}
