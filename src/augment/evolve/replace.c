/* The heart of both mutations: take links out, and cover what that lays bare. */
#include "augment/evolve/breeder.h"

#include <math.h>

static int32_t draw_rank(Breeder *breeder, int32_t count) {
    if (breeder->replacement == REPLACE_PAPER)
        return random_tournament(&breeder->random, count, breeder->replacement_group);
    const int32_t rank = (int32_t)exp(random_unit(&breeder->random) * log(count + 1)) - 1;
    return MIN(rank, count - 1);
}

/* With no other link on offer, a removed one goes back. */
static void restore_one(Breeder *breeder) {
    for (int32_t i = 0; i < breeder->removed.count; i++)
        if (coverage_wants(&breeder->child, breeder->removed.items[i])) {
            coverage_add(&breeder->child, breeder->removed.items[i]);
            return;
        }
}

static void cover_edge(Breeder *breeder, int32_t edge) {
    const int32_t *covers = group_items(&breeder->covers, edge),
                  count = group_size(&breeder->covers, edge);
    /* Only the removed links are marked, so a longer list has some other. */
    bool has_other = count > breeder->removed.count;
    for (int32_t i = 0; i < count && !has_other; i++)
        has_other = !breeder->marked[covers[i]];
    while (breeder->child.count[edge] == 0 && !has_other)
        restore_one(breeder);
    if (!has_other)
        return;
    int32_t rank = draw_rank(breeder, count);
    for (int tries = 0; breeder->marked[covers[rank]]; tries++)
        rank = tries < 64 ? draw_rank(breeder, count) : (rank + 1) % count;
    coverage_add(&breeder->child, covers[rank]);
}

/* The item that sorting would put at `rank` (Hoare's selection). */
static int32_t item_of_rank(int32_t *items, int32_t count, int32_t rank) {
    for (int32_t low = 0, high = count - 1; low < high;) {
        const int32_t pivot = items[rank];
        int32_t left = low, right = high;
        while (left <= right) {
            while (items[left] < pivot)
                left++;
            while (items[right] > pivot)
                right--;
            if (left <= right) {
                SWAP(int32_t, items[left], items[right]);
                left++;
                right--;
            }
        }
        low = right < rank ? left : low;
        high = rank < left ? right : high;
    }
    return items[rank];
}

static int32_t smallest_class(const UnionFind *sides, int32_t count) {
    int32_t smallest = -1;
    for (int32_t side = 0; side < count; side++)
        if (sides->parent[side] < 0 &&
            (smallest < 0 || sides->parent[side] > sides->parent[smallest]))
            smallest = side;
    return smallest;
}

/* Gathers in the pool the links that join the hub's smallest class of sides to another. */
static int32_t gather_joining(Breeder *breeder, Hub *hub) {
    const Coverage *child = &breeder->child;
    UnionFind *sides = hub_sides(hub);
    const int32_t class = smallest_class(sides, hub->edges.count);
    int32_t count = 0;
    for (int32_t side = 0; side < hub->edges.count; side++) {
        if (union_find_root(sides, side) != class)
            continue;
        const int32_t edge = hub->edges.items[side];
        for (int32_t i = breeder->covers.start[edge]; i < breeder->covers.start[edge + 1]; i++) {
            const int32_t link = breeder->covers.item[i];
            const int32_t way = side_toward(child->tree, hub->node, child->spans[link].a);
            const int32_t other =
                way != edge ? way : side_toward(child->tree, hub->node, child->spans[link].b);
            if (!breeder->marked[link] && union_find_root(sides, child->hubs.side[other]) != class)
                breeder->pool.items[count++] = link;
        }
    }
    return count;
}

static void cover_hub(Breeder *breeder, Hub *hub) {
    while (hub_sides(hub)->sets > 1) {
        const int32_t count = gather_joining(breeder, hub);
        if (count)
            coverage_add(&breeder->child,
                         item_of_rank(breeder->pool.items, count, draw_rank(breeder, count)));
        else
            restore_one(breeder);
    }
}

/* A gap is a bare edge, or the complement of the number of a hub that the link passed. */
static void remove_link(Breeder *breeder, int32_t link) {
    Coverage *child = &breeder->child;
    coverage_remove(child, link);
    breeder->marked[link] = true;
    PUSH(breeder->removed, link);
    for (int32_t i = child->range_start[link]; i < child->range_start[link + 1]; i++)
        for (int32_t edge = child->ranges.items[i].first; edge < child->ranges.items[i].end; edge++)
            if (child->count[edge] == 0)
                PUSH(breeder->gaps, edge);
    const Passages *passed = hubs_passed(&child->hubs, link, child->spans[link]);
    for (int32_t i = 0; i < passed->count; i++)
        PUSH(breeder->gaps, ~passed->items[i].hub);
}

void remove_and_replace(Breeder *breeder, int32_t (*victim)(Breeder *breeder)) {
    Coverage *child = &breeder->child;
    Ints *gaps = &breeder->gaps;
    for (int32_t left = 1 + random_below(&breeder->random, breeder->most_removed);
         left > 0 && child->chosen.count; left--)
        remove_link(breeder, victim(breeder));
    while (gaps->count) {
        const int32_t at = random_below(&breeder->random, gaps->count), gap = gaps->items[at];
        gaps->items[at] = POP(*gaps);
        if (gap < 0)
            cover_hub(breeder, &child->hubs.all.items[~gap]);
        else if (child->count[gap] == 0)
            cover_edge(breeder, gap);
    }
    while (breeder->removed.count)
        breeder->marked[POP(breeder->removed)] = false;
    breeder_record(breeder, BIRTH_MUTATED, &child->chosen);
}
