#include "graph/failure.h"

#include "base/union_find.h"

static void join_survivors(UnionFind *sets, const Links *links, Link failed, bool *spent) {
    for (int32_t i = 0; i < links->count; i++) {
        const Link *link = &links->items[i];
        if (failed.u == failed.v && (link->u == failed.u || link->v == failed.u))
            continue;
        if (!*spent && link_joins(link, failed.u, failed.v))
            *spent = true;
        else
            union_find_join(sets, link->u, link->v);
    }
}

Pieces pieces_after(const Links *edges, const Links *added, int32_t node_count, Link failed) {
    UnionFind sets = union_find_new(node_count);
    bool spent = false;
    join_survivors(&sets, edges, failed, &spent);
    if (added)
        join_survivors(&sets, added, failed, &spent);
    Pieces pieces = {.count = sets.sets - (failed.u == failed.v),
                     .piece = NEW(int32_t, node_count)};
    union_find_label(&sets, node_count, pieces.piece);

    double *minus_size = NEW(double, sets.sets);
    for (int32_t node = 0; node < node_count; node++)
        minus_size[pieces.piece[node]] -= failed.u != failed.v || node != failed.u;
    int32_t *order = order_of(minus_size, sets.sets), *rank = NEW(int32_t, sets.sets);
    for (int32_t i = 0; i < sets.sets; i++)
        rank[order[i]] = i < pieces.count ? i : -1;
    for (int32_t node = 0; node < node_count; node++)
        pieces.piece[node] = rank[pieces.piece[node]];
    pieces.members = groups_new(pieces.piece, node_count, pieces.count);
    free(rank);
    free(order);
    free(minus_size);
    union_find_free(&sets);
    return pieces;
}

void pieces_free(Pieces *pieces) {
    free(pieces->piece);
    groups_free(&pieces->members);
    *pieces = (Pieces){0};
}
