#include "augment/exact/first_bounds.h"

#include "augment/exact/separation.h"
#include "augment/hubs.h"
#include "graph/spanning.h"

#include <math.h>

enum { FEWEST_SIDES = 7, MOST_HUBS = 6 };

static Link *cheapest_listed_exits(const CoverTree *cover, const Links *listed) {
    Link *exits = NEW(Link, cover->tree.count);
    for (int32_t node = 0; node < cover->tree.count; node++)
        exits[node].cost = INFINITY;
    for (int32_t i = 0; i < listed->count; i++) {
        const Span span = span_of(cover, listed->items[i].u, listed->items[i].v);
        exits[span.a].cost = fmin(exits[span.a].cost, listed->items[i].cost);
        exits[span.b].cost = fmin(exits[span.b].cost, listed->items[i].cost);
    }
    return exits;
}

/* A leaf's cut-point has its home there too, which can only make the way out cheaper. */
void bound_by_leaves(Solver *solver) {
    const CoverTree *cover = solver->model.cover;
    const Offer *offer = &solver->offer;
    if (!solver_goes_on(solver))
        return;
    Link *exits = offer->spatial ? cheapest_exits(offer->spatial, cover->home, cover->tree.count,
                                                  offer->barred)
                                 : cheapest_listed_exits(cover, &offer->listed);
    if (!exits)
        return;
    long double sum = 0;
    for (int32_t node = 1; node < cover->tree.count; node++)
        sum += tree_is_leaf(&cover->tree, node) ? exits[node].cost : 0;
    solver_prove(solver, (double)(sum / 2));
    free(exits);
}

/* By network node: the side of the hub that it is on, or -1 for the cut-point itself. */
static int32_t *label_sides(const Hubs *hubs, const Hub *hub, const CoverTree *cover,
                            int32_t node_count) {
    int32_t *side = NEW(int32_t, node_count);
    for (int32_t node = 0; node < node_count; node++)
        side[node] = cover->home[node] == hub->node
                         ? -1
                         : hubs->side[side_toward(&cover->tree, hub->node, cover->home[node])];
    return side;
}

static void join_listed(const Links *listed, const int32_t *side, UnionFind *parts, Links *joins) {
    Links sorted = links_concat(listed, &(Links){0});
    links_sort(&sorted);
    for (int32_t i = 0; i < sorted.count; i++) {
        const Link link = sorted.items[i];
        if (side[link.u] >= 0 && side[link.v] >= 0 &&
            union_find_join(parts, side[link.u], side[link.v]))
            PUSH(*joins, link);
    }
    LIST_FREE(sorted);
}

/* Borůvka. */
static void join_pairs(const Offer *offer, const int32_t *side, int32_t side_count,
                       UnionFind *parts, Links *joins) {
    const int32_t node_count = offer->spatial->network->node_count;
    int32_t *label = NEW(int32_t, node_count);
    for (int32_t before = 0; parts->sets > 1 && parts->sets != before;) {
        before = parts->sets;
        for (int32_t node = 0; node < node_count; node++)
            label[node] = side[node] < 0 ? -1 : union_find_root(parts, side[node]);
        Link *exits = cheapest_exits(offer->spatial, label, side_count, offer->barred);
        for (int32_t i = 0; exits && i < side_count; i++)
            if (exits[i].u >= 0 && union_find_join(parts, side[exits[i].u], side[exits[i].v]))
                PUSH(*joins, exits[i]);
        free(exits);
    }
    links_sort(joins);
    free(label);
}

/* The joins are a minimum spanning tree of the hub's sides; their ends become those sides. */
static void take_spanning_tree(Solver *solver, const Hub *hub, const int32_t *side, Links *joins) {
    solver_try_first(solver, joins);
    solver_prove(solver, links_cost(joins));
    model_add_all(&solver->model, joins);
    for (int32_t i = 0; i < joins->count; i++)
        joins->items[i] =
            (Link){side[joins->items[i].u], side[joins->items[i].v], joins->items[i].cost, 0};
    add_spanning_rows(&solver->model, &hub->edges, joins);
}

static void bound_by_hub(Solver *solver, const Hubs *hubs, const Hub *hub, int32_t node_count) {
    int32_t *side = label_sides(hubs, hub, solver->model.cover, node_count);
    UnionFind parts = union_find_new(hub->edges.count);
    Links joins = {0};
    if (solver->offer.spatial)
        join_pairs(&solver->offer, side, hub->edges.count, &parts, &joins);
    else
        join_listed(&solver->offer.listed, side, &parts, &joins);
    if (parts.sets == 1)
        take_spanning_tree(solver, hub, side, &joins);
    LIST_FREE(joins);
    union_find_free(&parts);
    free(side);
}

void bound_by_hubs(Solver *solver, int32_t node_count) {
    Hubs hubs = hubs_new(solver->model.cover, FEWEST_SIDES);
    double *key = NEW(double, hubs.all.count);
    for (int32_t i = 0; i < hubs.all.count; i++)
        key[i] = -hubs.all.items[i].edges.count;
    int32_t *order = order_of(key, hubs.all.count);
    for (int32_t i = 0; i < MIN(hubs.all.count, MOST_HUBS) && solver_goes_on(solver); i++)
        bound_by_hub(solver, &hubs, &hubs.all.items[order[i]], node_count);
    free(order);
    free(key);
    hubs_free(&hubs);
}
