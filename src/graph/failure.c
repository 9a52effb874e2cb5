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

Links way_around(const Links *edges, int32_t node_count, Link failed, int32_t from, int32_t to) {
    const int32_t lost_edge = links_find(edges, failed.u, failed.v),
                  lost_node = failed.u == failed.v ? failed.u : -1;
    Groups ends = links_by_node(edges, node_count);
    int32_t *onward = ints_filled(node_count, -1); /* the end by which a node leads to `to` */
    Ints queue = {0};
    PUSH(queue, to);
    for (int32_t done = 0; done < queue.count; done++)
        for (int32_t i = 0; i < group_size(&ends, queue.items[done]); i++) {
            const int32_t end = group_items(&ends, queue.items[done])[i],
                          node = link_far_end(edges, end);
            if (onward[node] >= 0 || node == to || node == lost_node || end / 2 == lost_edge)
                continue;
            onward[node] = end ^ 1;
            PUSH(queue, node);
        }
    Links way = {0};
    for (int32_t node = from; onward[node] >= 0; node = LAST(way).v) {
        const Link edge = edges->items[onward[node] / 2];
        PUSH(way, (Link){node, link_far_end(edges, onward[node]), edge.cost, edge.length});
    }
    LIST_FREE(queue);
    free(onward);
    groups_free(&ends);
    return way;
}

void pieces_free(Pieces *pieces) {
    free(pieces->piece);
    groups_free(&pieces->members);
    *pieces = (Pieces){0};
}
