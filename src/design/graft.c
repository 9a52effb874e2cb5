#include "design/graft.h"

#include "base/random.h"

/* A large piece is left only near its top, which keeps a pass over all pieces near linear. */
enum { MOST_EXITS = 96 };

static const double MOST_SURCHARGE = 0.5;

Grafter grafter_new(Forest *forest, double least_price) {
    const Market *market = forest->market;
    double *slope = NEW(double, market->choices.count);
    for (int32_t i = 0; i < market->choices.count; i++)
        slope[i] = market->choices.items[i].slope + least_price * market->choices.items[i].length;
    Grafter grafter = {.forest = forest,
                       .frontier = shortest_routes(market, slope),
                       .toll = NEW(double, market->node_count),
                       .tolled = NEW(int64_t, market->node_count),
                       .banned = -1};
    grafter.floor = CLONE(double, grafter.frontier.distance, market->node_count);
    free(slope);
    return grafter;
}

void grafter_free(Grafter *grafter) {
    frontier_free(&grafter->frontier);
    free(grafter->floor);
    free(grafter->toll);
    free(grafter->tolled);
    LIST_FREE(grafter->stack);
}

/* Infinite in a loose piece. */
static double toll_from(Grafter *grafter, int32_t node, double flow) {
    Forest *forest = grafter->forest;
    Ints *path = &grafter->stack;
    path->count = 0;
    for (; grafter->tolled[node] != grafter->search && forest->knots[node].parent >= 0;
         node = forest->knots[node].parent)
        PUSH(*path, node);
    double toll = grafter->tolled[node] == grafter->search ? grafter->toll[node]
                  : node == forest->market->root           ? 0
                                                           : INFINITY;
    forest->work += path->count;
    while (path->count) {
        node = POP(*path);
        if (isfinite(toll))
            toll +=
                forest_quote(forest, forest_way(forest, node), forest->knots[node].flow + flow) -
                forest_value(forest, node);
        grafter->toll[node] = toll;
        grafter->tolled[node] = grafter->search;
    }
    return toll;
}

/* Starts the search at the piece's nodes, each at the change that makes it the top. */
static void offer_exits(Grafter *grafter, int32_t top, double flow) {
    Forest *forest = grafter->forest;
    Frontier *frontier = &grafter->frontier;
    const Knot *knots = forest->knots;
    frontier_offer(frontier, top, flow * grafter->floor[top], -1);
    for (int32_t i = 0; i < frontier->reached.count && !grafter->slack; i++) {
        const int32_t node = frontier->reached.items[i];
        const double turned = frontier->distance[node] - flow * grafter->floor[node];
        for (int32_t child = knots[node].first_child;
             child >= 0 && frontier->reached.count < MOST_EXITS; child = knots[child].next) {
            if (forest->market->is_leaf[child])
                continue;
            const double back = fmax(knots[top].flow - knots[child].flow, 0);
            const double change =
                forest_quote(forest, forest_way(forest, child), back) - forest_value(forest, child);
            frontier_offer(frontier, child, turned + change + flow * grafter->floor[child], -1);
        }
    }
}

static bool is_allowed(const Grafter *grafter, int32_t way, int32_t tail) {
    const Market *market = grafter->forest->market;
    for (int32_t i = market->first[way]; grafter->slack && i < market->first[way + 1]; i++)
        if (grafter->slack[directed_choice(market, i, tail)] == 0)
            return true;
    return !grafter->slack && way != grafter->banned;
}

static double surcharge(const Grafter *grafter, int32_t way) {
    return grafter->noise
               ? 1 + MOST_SURCHARGE * random_unit(&(Random){grafter->noise + (uint64_t)way})
               : 1;
}

/* A node's label is the cost to it, plus its floor; in the tree, plus its toll. `best` is the least
 * label in the tree. */
static void scan(Grafter *grafter, HeapEntry from, double flow, double *best) {
    Forest *forest = grafter->forest;
    const Market *market = forest->market;
    const double so_far = from.key - flow * grafter->floor[from.item];
    for (int32_t at = market->ends.start[from.item]; at < market->ends.start[from.item + 1]; at++) {
        const int32_t way = market->ends.item[at] / 2, head = way_far_end(market, way, from.item);
        if (market->is_leaf[head] || !is_allowed(grafter, way, from.item))
            continue;
        const double cost = so_far + forest_quote(forest, way, flow) * surcharge(grafter, way);
        double label = cost + flow * grafter->floor[head];
        if (!(label < *best))
            continue;
        if (forest_has(forest, head)) {
            label = cost + toll_from(grafter, head, flow);
            *best = fmin(*best, label);
        }
        if (label <= *best)
            frontier_offer(&grafter->frontier, head, label, way);
    }
    forest->work += 4 + group_size(&market->ends, from.item);
}

/* The tree node with the least label, or -1. */
static int32_t find_path(Grafter *grafter, int32_t top) {
    Frontier *frontier = &grafter->frontier;
    const double flow = fmax(grafter->forest->knots[top].flow, grafter->least_flow);
    double best = INFINITY;
    grafter->search++;
    frontier_clear(frontier);
    offer_exits(grafter, top, flow);
    while (frontier->heap.count) {
        const HeapEntry next = heap_pop(&frontier->heap);
        if (frontier->via[next.item] >= 0 && forest_has(grafter->forest, next.item))
            return next.item;
        scan(grafter, next, flow, &best);
    }
    return -1;
}

/* Works from the old top down to `exit` and from there out, so that each step is at the top of the
 * piece and only the last one walks to the root. */
static void lay_path(Grafter *grafter, int32_t top, int32_t end) {
    Forest *forest = grafter->forest;
    Ints *ways = &grafter->stack;
    int32_t node = end;
    ways->count = 0;
    for (; grafter->frontier.via[node] >= 0; node = way_far_end(forest->market, LAST(*ways), node))
        PUSH(*ways, grafter->frontier.via[node]);
    const int32_t outside = ways->count;
    for (; node != top; node = forest->knots[node].parent)
        PUSH(*ways, forest_way(forest, node));
    while (ways->count) {
        const int32_t way = POP(*ways), next = way_far_end(forest->market, way, node);
        if (ways->count >= outside)
            forest_cut(forest, next);
        forest_hang(forest, node, way);
        node = next;
    }
}

int32_t graft(Grafter *grafter, int32_t *top) {
    Forest *forest = grafter->forest;
    while (!forest_is_key(forest, *top)) {
        *top = forest->knots[*top].first_child;
        forest_cut(forest, *top);
    }
    const int32_t end = find_path(grafter, *top);
    if (end >= 0)
        lay_path(grafter, *top, end);
    return end;
}
