#include "augment/evolve/preprocess.h"

double reduced_cost(const Reduced *reduced, const Ints *links) {
    double cost = 0;
    for (int32_t i = 0; i < links->count; i++)
        cost += reduced->links.items[links->items[i]].cost;
    return cost;
}

void reduced_offer(Reduced *reduced, const Ints *links) {
    LIST_ASSIGN(reduced->offer, reduced->reduction.fixed);
    for (int32_t i = 0; i < links->count; i++)
        PUSH(reduced->offer, reduced->links.items[links->items[i]]);
    search_offer(reduced->search, &reduced->offer);
}

/* A bound on some of the pairs says nothing of the others. */
void reduced_bound(const Reduced *reduced, double bound) {
    const Reduction *reduction = &reduced->reduction;
    if (!reduction->nearest || !(reduction->fixed.count || reduction->kept.count))
        search_bound(reduced->search, links_cost(&reduction->fixed) + bound);
}

static Reduction preprocess(const Search *search) {
    return setting(search->settings, "preprocessing") == PREPROCESS_SHRINK
               ? reduction_by_shrinking(search->instance, &search->stop)
               : reduction_new(search->instance, LOG_OFF, &search->stop);
}

static void offer_fixed_links(Reduced *reduced) {
    reduced_offer(reduced, &(Ints){0});
    reduced_bound(reduced, 0);
    if (reduced->reduction.fixed.count)
        text_add(&reduced->search->notes, "Preprocessing fixed every link.\n");
}

void solve_reduced(Search *search, void (*method)(Reduced *reduced, const void *context),
                   const void *context) {
    Reduced reduced = {.search = search, .reduction = preprocess(search)};
    const Reduction *reduction = &reduced.reduction;
    if (stop_due(search->cutoff)) {
        reduction_free(&reduced.reduction);
        return;
    }
    reduced.links = reduction_kept_links(reduction);
    if (reduction->nearest && (reduction->fixed.count || reduction->kept.count))
        text_add(&search->notes,
                 "All pairs are too many to list: it used each node's %d nearest.\n",
                 reduction->nearest);
    if (reduction->cover.tree.count > 1)
        method(&reduced, context);
    else
        offer_fixed_links(&reduced);
    LIST_FREE(reduced.offer);
    LIST_FREE(reduced.links);
    reduction_free(&reduced.reduction);
}
