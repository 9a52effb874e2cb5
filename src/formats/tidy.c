#include "formats/tidy.h"

#include "formats/locate.h"
#include "graph/spanning.h"

void fill_in_numbers(const Network *network, Links *links) {
    for (int32_t i = 0; i < links->count; i++)
        network_fill_in(network, &links->items[i]);
}

static void merge_links(Draft *draft) {
    Network *network = &draft->network;
    if (network->directed)
        LIST_ASSIGN(network->arcs, network->edges);
    int32_t merged = 0;
    if (network->directed || draft->both_directions)
        merged = links_merge_directions(&network->edges) - draft->mirrored +
                 (draft->settled ? 0 : links_merge_directions(&network->candidates));
    if (merged > 0)
        text_add(&draft->notes, "%d link%s listed in both directions count%s once.\n", merged,
                 plural(merged), merged == 1 ? "s" : "");
    if (!option_is(draft->options->parallel, "merge"))
        return;
    merged = links_merge_parallel(&network->edges, pair_key);
    links_merge_parallel(&network->arcs, arc_key);
    text_add(&draft->notes, "%d parallel edge%s merged.\n", merged, plural(merged));
}

static void keep_largest_piece(Draft *draft) {
    Network *network = &draft->network;
    const int32_t count = network->node_count;
    const Links *links = network->edges.count ? &network->edges : &network->candidates;
    if (!links->count)
        return;
    UnionFind pieces = pieces_of(links, count);
    int32_t largest = union_find_root(&pieces, 0);
    for (int32_t node = 0; node < count; node++)
        if (pieces.parent[union_find_root(&pieces, node)] < pieces.parent[largest])
            largest = union_find_root(&pieces, node);
    bool *kept = NEW(bool, count);
    for (int32_t node = 0; node < count; node++)
        kept[node] = union_find_root(&pieces, node) == largest;
    network_keep(network, kept);
    if (pieces.sets > 1)
        text_add(&draft->notes, "Kept the largest of %d pieces: %d of %d nodes.\n", pieces.sets,
                 network->node_count, count);
    free(kept);
    union_find_free(&pieces);
}

void tidy_draft(Draft *draft) {
    Network *network = &draft->network;
    if (network->metric != METRIC_MATRIX && !network->located)
        network->metric = METRIC_UNIT;
    else if (network->metric == METRIC_UNIT)
        network->metric = METRIC_PLANAR;
    locate_missing(network, &draft->warnings);
    fill_in_numbers(network, &network->edges);
    fill_in_numbers(network, &network->candidates);
    if (draft->loops)
        text_add(&draft->notes, "%d self-loop%s dropped.\n", draft->loops, plural(draft->loops));
    merge_links(draft);
    if (draft->options->component)
        keep_largest_piece(draft);
}
