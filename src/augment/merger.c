#include "augment/merger.h"

Merger merger_new(const CoverTree *cover) {
    return (Merger){cover, union_find_new(cover->tree.count)};
}

void merger_free(Merger *merger) {
    union_find_free(&merger->blocks);
}

/* The deeper end climbs. Two ends that hang from one cut-node merge without the block above it. */
bool merger_add(Merger *merger, Span span) {
    const Tree *tree = &merger->cover->tree;
    int32_t low = union_find_root(&merger->blocks, span.a);
    int32_t high = union_find_root(&merger->blocks, span.b);
    const bool helps = low != high;
    while (low != high) {
        if (tree->depth[low] < tree->depth[high])
            SWAP(int32_t, low, high);
        int32_t next = tree->parent[low];
        if (merger->cover->is_cut[next])
            next = next == tree->parent[high] ? high : tree->parent[next];
        next = union_find_root(&merger->blocks, next);
        union_find_attach(&merger->blocks, low, next);
        low = next;
    }
    return helps;
}
