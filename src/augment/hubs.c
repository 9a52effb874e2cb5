#include "augment/hubs.h"

Hubs hubs_new(const CoverTree *cover, int32_t fewest_sides) {
    const Tree *tree = &cover->tree;
    Hubs hubs = {
        .tree = tree, .before = NEW(int32_t, tree->count + 1), .side = NEW(int32_t, tree->count)};
    for (int32_t node = 0; node < tree->count; node++) {
        Hub hub = {.node = node};
        if (cover->is_cut[node])
            tree_sides(tree, node, &hub.edges);
        if (hub.edges.count >= fewest_sides) {
            hub.sides = union_find_new(hub.edges.count);
            for (int32_t side = 0; side < hub.edges.count; side++)
                hubs.side[hub.edges.items[side]] = side;
            PUSH(hubs.all, hub);
        } else {
            LIST_FREE(hub.edges);
        }
        hubs.before[node + 1] = hubs.all.count;
    }
    return hubs;
}

void hubs_free(Hubs *hubs) {
    for (int32_t i = 0; i < hubs->all.count; i++) {
        LIST_FREE(hubs->all.items[i].edges);
        LIST_FREE(hubs->all.items[i].passages);
        union_find_free(&hubs->all.items[i].sides);
    }
    LIST_FREE(hubs->all);
    LIST_FREE(hubs->found);
    free(hubs->before);
    free(hubs->side);
}

static void pass_through(Hubs *hubs, int32_t link, Span span, int32_t first, int32_t end) {
    for (int32_t hub = hubs->before[first]; hub < hubs->before[end]; hub++) {
        const int32_t node = hubs->all.items[hub].node;
        PUSH(hubs->found, (Passage){link, hub, hubs->side[side_toward(hubs->tree, node, span.a)],
                                    hubs->side[side_toward(hubs->tree, node, span.b)]});
    }
}

const Passages *hubs_passed(Hubs *hubs, int32_t link, Span span) {
    hubs->found.count = 0;
    if (!hubs->all.count)
        return &hubs->found;
    Walk walk = walk_between(span.a, span.b);
    while (walk_next(hubs->tree, &walk))
        pass_through(hubs, link, span, walk.first, walk.end);
    pass_through(hubs, link, span, walk.a, walk.a + 1);
    return &hubs->found;
}

void hubs_add(Hubs *hubs, int32_t link, Span span) {
    const Passages *passed = hubs_passed(hubs, link, span);
    for (int32_t i = 0; i < passed->count; i++) {
        Hub *hub = &hubs->all.items[passed->items[i].hub];
        PUSH(hub->passages, passed->items[i]);
        if (!hub->stale)
            union_find_join(&hub->sides, passed->items[i].a, passed->items[i].b);
    }
}

void hubs_remove(Hubs *hubs, int32_t link, Span span) {
    const Passages *passed = hubs_passed(hubs, link, span);
    for (int32_t i = 0; i < passed->count; i++) {
        Hub *hub = &hubs->all.items[passed->items[i].hub];
        int32_t at = hub->passages.count - 1;
        while (hub->passages.items[at].link != link)
            at--;
        hub->passages.items[at] = LAST(hub->passages);
        hub->passages.count--;
        hub->stale = true;
    }
}

void hubs_clear(Hubs *hubs) {
    for (int32_t i = 0; i < hubs->all.count; i++) {
        hubs->all.items[i].passages.count = 0;
        hubs->all.items[i].stale = true;
    }
}

static void join_all_but(Hub *hub, int32_t link) {
    union_find_reset(&hub->sides, hub->edges.count);
    for (int32_t i = 0; i < hub->passages.count && hub->sides.sets > 1; i++)
        if (hub->passages.items[i].link != link)
            union_find_join(&hub->sides, hub->passages.items[i].a, hub->passages.items[i].b);
    hub->stale = link >= 0;
}

UnionFind *hub_sides(Hub *hub) {
    if (hub->stale)
        join_all_but(hub, -1);
    return &hub->sides;
}

bool hubs_want(Hubs *hubs, int32_t link, Span span) {
    const Passages *passed = hubs_passed(hubs, link, span);
    for (int32_t i = 0; i < passed->count; i++) {
        UnionFind *sides = hub_sides(&hubs->all.items[passed->items[i].hub]);
        if (union_find_root(sides, passed->items[i].a) !=
            union_find_root(sides, passed->items[i].b))
            return true;
    }
    return false;
}

bool hubs_need(Hubs *hubs, int32_t link, Span span) {
    const Passages *passed = hubs_passed(hubs, link, span);
    for (int32_t i = 0; i < passed->count; i++) {
        Hub *hub = &hubs->all.items[passed->items[i].hub];
        if (hub->passages.count < hub->edges.count)
            return true;
        join_all_but(hub, link);
        if (hub->sides.sets > 1)
            return true;
    }
    return false;
}

bool hubs_joined(Hubs *hubs) {
    for (int32_t i = 0; i < hubs->all.count; i++)
        if (hub_sides(&hubs->all.items[i])->sets > 1)
            return false;
    return true;
}
