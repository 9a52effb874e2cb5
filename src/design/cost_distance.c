#include "design/cost_distance.h"

static void add_arcs(CostDistance *graph, int32_t head, int32_t index, double price,
                     Shares shares) {
    const Market *market = graph->market;
    const Choice *choice = &market->choices.items[index];
    const CostArc plain = {head, index, choice->fixed, choice->slope + price * choice->length};
    if (choice->kind == CHOICE_LINEAR)
        PUSH(graph->arcs, plain);
    if (choice->kind == CHOICE_COPIES)
        PUSH(graph->arcs, (CostArc){head, index, shares.fixed * choice->fixed,
                                    shares.flow * choice->fixed / choice->capacity});
    /* A route without flow needs no pipe, so a lower bound cannot count on one. */
    const double fixed_share =
        market->weightless && shares.fixed + shares.flow <= 1 ? 0 : shares.fixed;
    double least_cost = INFINITY;
    for (PipeMenu rest = choice->menu; rest; rest &= rest - 1) {
        const Pipe pipe = market->catalogue.pipe[__builtin_ctzll(rest)];
        const double cost = choice->length * pipe.cost;
        if (fixed_share * cost < least_cost) /* or a pipe with a better rate is no dearer */
            PUSH(graph->arcs, (CostArc){head, index, plain.cost + fixed_share * cost,
                                        plain.length + shares.flow * cost / pipe.capacity});
        least_cost = fmin(least_cost, fixed_share * cost);
    }
}

CostDistance cost_distance_new(const Market *market, double price, Shares shares) {
    CostDistance graph = {.market = market, .start = NEW(int32_t, market->node_count + 1)};
    LIST_RESERVE(graph.arcs, 2 * (int64_t)market->choices.count);
    for (int32_t node = 0; node < market->node_count; node++) {
        for (int32_t at = market->ends.start[node]; at < market->ends.start[node + 1]; at++) {
            const int32_t way = market->ends.item[at] / 2;
            for (int32_t i = market->first[way]; i < market->first[way + 1]; i++)
                add_arcs(&graph, way_far_end(market, way, node), i, price, shares);
        }
        graph.start[node + 1] = graph.arcs.count;
    }
    return graph;
}

void cost_distance_free(CostDistance *graph) {
    free(graph->start);
    LIST_FREE(graph->arcs);
}

double cost_distance_value(const CostDistance *graph, const Routing *routing) {
    const Market *market = graph->market;
    long double sum = market->sunk;
    for (int32_t node = 0; node < market->root; node++) {
        if (routing->choice[node] < 0)
            continue;
        const int32_t head = choice_far_end(market, routing->choice[node], node);
        double least = INFINITY;
        for (int32_t at = graph->start[node]; at < graph->start[node + 1]; at++) {
            const CostArc *arc = &graph->arcs.items[at];
            if (arc->head == head)
                least = fmin(least, arc->cost + arc->length * routing->flow[node]);
        }
        sum += least;
    }
    return (double)sum;
}
