#include "augment/listing.h"

#include "graph/nearest.h"
#include "graph/spanning.h"

enum { MOST_LISTED = 700000, FEWEST_NEAREST = 6, MOST_NEAREST = 100 };

/* Each round at least halves the leaves. */
static bool link_leaves(const Instance *instance, const CoverTree *cover, const Spatial *spatial,
                        Links *links) {
    const int32_t node_count = instance->network->node_count, before = links->count;
    int32_t *leaf = NEW(int32_t, node_count);
    for (int32_t node = 0; node < node_count; node++)
        leaf[node] = tree_is_leaf(&cover->tree, cover->home[node]) ? cover->home[node] : -1;
    Link *exits = cheapest_exits(spatial, leaf, cover->tree.count, &instance->barred);
    for (int32_t from = 0; exits && from < cover->tree.count; from++) {
        const Link link = exits[from];
        if (link.u < 0)
            continue;
        const int32_t to = leaf[link.u] + leaf[link.v] - from;
        if (from < to || !link_joins(&exits[to], link.u, link.v))
            PUSH(*links, link);
    }
    free(exits);
    free(leaf);
    return links->count > before;
}

void complete_with_pairs(const Instance *instance, const Stop *stop, Links *links) {
    Spatial spatial = {0};
    for (bool done = false; !done && !stop_due(stop);) {
        CoverTree cover = instance_tree(instance, links, TREE_FULL);
        done = cover.tree.count == 1;
        if (!done && !spatial.network)
            spatial = spatial_new_until(instance->network, stop);
        if (!done && !link_leaves(instance, &cover, &spatial, links) && !stop_due(stop)) {
            /* Only bans between all the leaves lead here. */
            links->count = 0;
            all_links(instance->network, &instance->barred, links);
            done = true;
        }
        cover_tree_free(&cover);
    }
    spatial_free(&spatial);
}

Links list_candidates(const Instance *instance, const Stop *stop, int32_t *nearest) {
    const Network *network = instance->network;
    Links links = {0};
    *nearest = 0;
    if (!network->all_pairs) {
        LIST_ASSIGN(links, instance->candidates);
    } else if ((int64_t)network->node_count * (network->node_count - 1) / 2 <= MOST_LISTED) {
        all_links(network, &instance->barred, &links);
    } else {
        *nearest = CLAMP(MOST_LISTED / network->node_count, FEWEST_NEAREST, MOST_NEAREST);
        Spatial spatial = spatial_new_until(network, stop);
        nearest_links(&spatial, *nearest, &instance->barred, &links);
        spatial_free(&spatial);
        complete_with_pairs(instance, stop, &links);
    }
    return links;
}
