#include "design/routing.h"

static void sum_up(const Market *market, Routing *routing) {
    long double cost = market->sunk, distance = 0;
    for (int32_t node = 0; node < market->root; node++)
        if (routing->choice[node] >= 0) {
            const Choice *choice = &market->choices.items[routing->choice[node]];
            cost += choice_cost(market, choice, routing->flow[node]);
            distance += choice->length * routing->flow[node];
        }
    routing->cost = (double)cost;
    routing->distance = (double)distance;
}

/* A tariff costs the least of its lines, whichever of them a search went by. */
static int32_t cheapest_on_same_link(const Market *market, int32_t chosen, double flow) {
    const Choice *choices = market->choices.items;
    const int32_t way = choices[chosen].way;
    for (int32_t i = market->first[way];
         market->network->demand.tariffs.count && i < market->first[way + 1]; i++)
        if (choices[i].origin == choices[chosen].origin &&
            choice_cost(market, &choices[i], flow) < choice_cost(market, &choices[chosen], flow))
            chosen = i;
    return chosen;
}

/* Each source's walk ends where an earlier one passed. Taken from the last walk to the first, a
 * node therefore comes after all that send to it. */
Routing routing_of(const Market *market, const int32_t *choice) {
    Routing routing = {ints_filled(market->node_count, -1), NEW(double, market->node_count), 0, 0};
    long double *flow = NEW(long double, market->node_count);
    Ints order = {0}, walk = {0};
    for (int32_t i = 0; i < market->sources.count; i++) {
        for (int32_t node = market->sources.items[i];
             node != market->root && routing.choice[node] < 0;
             node = choice_far_end(market, choice[node], node)) {
            routing.choice[node] = choice[node];
            PUSH(walk, node);
        }
        while (walk.count)
            PUSH(order, POP(walk));
    }
    while (order.count) {
        const int32_t node = POP(order);
        flow[node] += market->weight[node];
        flow[choice_far_end(market, choice[node], node)] += flow[node];
        routing.flow[node] = (double)flow[node];
        routing.choice[node] = cheapest_on_same_link(market, choice[node], routing.flow[node]);
    }
    LIST_FREE(order);
    LIST_FREE(walk);
    free(flow);
    sum_up(market, &routing);
    return routing;
}

void routing_choose(const Market *market, Routing *routing, double price) {
    for (int32_t node = 0; node < market->root; node++) {
        if (routing->choice[node] < 0)
            continue;
        const int32_t way = market->choices.items[routing->choice[node]].way;
        const double flow = routing->flow[node];
        double best = INFINITY;
        for (int32_t i = market->first[way]; i < market->first[way + 1]; i++) {
            const Choice *choice = &market->choices.items[i];
            const double value = choice_cost(market, choice, flow) + price * choice->length * flow;
            routing->choice[node] = value < best ? i : routing->choice[node];
            best = fmin(best, value);
        }
    }
    sum_up(market, routing);
}

Routing routing_clone(const Market *market, const Routing *routing) {
    return (Routing){CLONE(int32_t, routing->choice, market->node_count),
                     CLONE(double, routing->flow, market->node_count), routing->cost,
                     routing->distance};
}

void routing_free(Routing *routing) {
    free(routing->choice);
    free(routing->flow);
    *routing = (Routing){0};
}

bool routing_keep_better(Routing *best, Routing *other, Goal goal) {
    const bool better =
        other->choice && within_budget(other->distance, goal.budget) &&
        (!best->choice || routing_value(other, goal.price) < routing_value(best, goal.price));
    if (better)
        SWAP(Routing, *best, *other);
    routing_free(other);
    return better;
}

void extend_routes(const Market *market, const double *weight, double carry, Frontier *frontier) {
    const Choice *choices = market->choices.items;
    while (frontier->heap.count) {
        const HeapEntry next = heap_pop(&frontier->heap);
        if (market->is_leaf[next.item])
            continue;
        for (int32_t at = market->ends.start[next.item]; at < market->ends.start[next.item + 1];
             at++) {
            const int32_t way = market->ends.item[at] / 2,
                          tail = way_far_end(market, way, next.item);
            for (int32_t i = market->first[way]; i < market->first[way + 1]; i++) {
                const double distance = carry * next.key + weight[i];
                if (distance == frontier->distance[tail] && frontier_is_open(frontier, tail) &&
                    frontier->via[tail] >= 0 &&
                    choices[i].fixed < choices[frontier->via[tail]].fixed)
                    frontier->via[tail] = i;
                frontier_offer(frontier, tail, distance, i);
            }
        }
    }
}

Frontier shortest_routes(const Market *market, const double *weight) {
    Frontier frontier = frontier_new(market->node_count);
    frontier_offer(&frontier, market->root, 0, -1);
    extend_routes(market, weight, 1, &frontier);
    return frontier;
}

Routing shortest_routing(const Market *market) {
    double *length = NEW(double, market->choices.count);
    for (int32_t i = 0; i < market->choices.count; i++)
        length[i] = market->choices.items[i].length;
    Frontier frontier = shortest_routes(market, length);
    const Routing routing = routing_of(market, frontier.via);
    frontier_free(&frontier);
    free(length);
    return routing;
}
