#include "augment/approx/branching.h"

#include "graph/tree.h"

Branching branching_new(int32_t node_count) {
    return (Branching){.node_count = node_count,
                       .entering = NEW(int32_t, node_count),
                       .merged = union_find_new(node_count),
                       .outermost = NEW(int32_t, node_count)};
}

void branching_free(Branching *branching) {
    free(branching->entering);
    LIST_FREE(branching->sets);
    LIST_FREE(branching->queued);
    union_find_free(&branching->merged);
    free(branching->outermost);
    LIST_FREE(branching->path);
}

/* A heap goes by its top arc; -1 is the empty one. */
static inline int32_t meld(Queued *queued, int32_t a, int32_t b) {
    if (a < 0 || b < 0)
        return MAX(a, b);
    if (queued[b].key < queued[a].key)
        SWAP(int32_t, a, b);
    queued[b].key -= queued[a].key;
    queued[b].sibling = queued[a].child;
    queued[a].child = b;
    return a;
}

/* The heap without its top, with keys relative to that. */
static int32_t meld_children(Queued *queued, int32_t top) {
    int32_t pairs = -1, heap = -1;
    for (int32_t next = queued[top].child; next >= 0;) {
        const int32_t first = next, second = queued[first].sibling;
        next = second < 0 ? -1 : queued[second].sibling;
        const int32_t pair = meld(queued, first, second);
        queued[pair].sibling = pairs;
        pairs = pair;
    }
    while (pairs >= 0) {
        const int32_t pair = pairs;
        pairs = queued[pair].sibling;
        heap = meld(queued, heap, pair);
    }
    return heap;
}

static int32_t set_of(Branching *branching, int32_t node) {
    return branching->outermost[union_find_root(&branching->merged, node)];
}

static void queue_arcs(Branching *branching, const Arcs *arcs) {
    union_find_reset(&branching->merged, branching->node_count);
    branching->sets.count = 0;
    for (int32_t node = 0; node < branching->node_count; node++) {
        branching->outermost[node] = node;
        PUSH(branching->sets, (NodeSet){-1, -1, 0, -1, -1});
    }
    LIST_RESERVE(branching->queued, arcs->count);
    for (int32_t arc = arcs->count - 1; arc >= 0; arc--) {
        NodeSet *head = &branching->sets.items[arcs->items[arc].head];
        branching->queued.items[arc] = (Queued){arcs->items[arc].cost, -1, -1};
        head->heap = meld(branching->queued.items, arc, head->heap);
    }
}

/* Takes the cheapest arc from outside, and lowers the others by its key. */
static bool choose_way_in(Branching *branching, const Arcs *arcs, int32_t set) {
    NodeSet *entered = &branching->sets.items[set];
    Queued *queued = branching->queued.items;
    while (entered->heap >= 0) {
        entered->arc = entered->heap;
        entered->price += queued[entered->arc].key;
        entered->heap = meld_children(queued, entered->arc);
        if (set_of(branching, arcs->items[entered->arc].tail) != set)
            return true;
    }
    return false;
}

/* The path's sets from `first` on are a cycle, and become one new set. */
static int32_t contract(Branching *branching, const Arcs *arcs, int32_t first) {
    const int32_t cycle = branching->sets.count;
    const int32_t node = arcs->items[branching->sets.items[first].arc].head;
    int32_t heap = -1;
    for (int32_t set = -1; set != first;) {
        set = POP(branching->path);
        NodeSet *member = &branching->sets.items[set];
        member->within = cycle;
        heap = meld(branching->queued.items, heap, member->heap);
        union_find_join(&branching->merged, node, arcs->items[member->arc].head);
    }
    branching->outermost[union_find_root(&branching->merged, node)] = cycle;
    PUSH(branching->sets, (NodeSet){-1, -1, 0, heap, -1});
    return cycle;
}

/* Follows the cheapest arcs backwards until it meets what the root already reaches. */
static bool walk_back(Branching *branching, const Arcs *arcs, int32_t start) {
    branching->path.count = 0;
    for (int32_t set = set_of(branching, start); branching->sets.items[set].walk < 0;) {
        branching->sets.items[set].walk = start;
        PUSH(branching->path, set);
        if (!choose_way_in(branching, arcs, set))
            return false;
        set = set_of(branching, arcs->items[branching->sets.items[set].arc].tail);
        if (branching->sets.items[set].walk == start)
            set = contract(branching, arcs, set);
    }
    return true;
}

/* The arc into a set takes the place of those of all the smaller sets around its head. */
static void expand(Branching *branching, const Arcs *arcs) {
    NodeSet *sets = branching->sets.items;
    branching->weight = 0;
    for (int32_t set = branching->sets.count - 1; set >= 0; set--) {
        if (sets[set].arc < 0)
            continue;
        const Arc *arc = &arcs->items[sets[set].arc];
        branching->entering[arc->head] = sets[set].arc;
        branching->weight += arc->cost;
        for (int32_t inner = arc->head; inner != set; inner = sets[inner].within)
            sets[inner].arc = -1;
    }
}

bool branching_find(Branching *branching, const Arcs *arcs, int32_t root) {
    queue_arcs(branching, arcs);
    branching->sets.items[root].walk = branching->node_count;
    branching->entering[root] = -1;
    for (int32_t node = 0; node < branching->node_count; node++)
        if (!walk_back(branching, arcs, node))
            return false;
    expand(branching, arcs);
    return true;
}

/* An arc enters the sets from its head up to, but without, the least that also has its tail. */
double *branching_prices(const Branching *branching, const Arcs *arcs) {
    const int32_t whole = branching->sets.count;
    int32_t *within = ints_filled(whole + 1, -1), *number = NEW(int32_t, whole + 1);
    for (int32_t set = 0; set < whole; set++)
        within[set] =
            branching->sets.items[set].within < 0 ? whole : branching->sets.items[set].within;
    Tree nesting = tree_new(within, whole + 1, number);
    double *around = NEW(double, whole + 1), *prices = NEW(double, arcs->count);
    for (int32_t set = whole - 1; set >= 0; set--)
        around[number[set]] = around[number[within[set]]] + branching->sets.items[set].price;
    for (int32_t i = 0; i < arcs->count; i++) {
        const int32_t head = number[arcs->items[i].head], tail = number[arcs->items[i].tail];
        prices[i] = around[head] - around[tree_lca(&nesting, head, tail)];
    }
    free(around);
    tree_free(&nesting);
    free(number);
    free(within);
    return prices;
}
