#include "design/matching.h"

enum { FIRST_REACH = 16 };

Matching matching_new(const CostDistance *graph, const double *weight) {
    const int32_t count = graph->market->node_count;
    return (Matching){.graph = graph,
                      .weight = weight,
                      .unmatched = NEW(bool, count),
                      .partner = NEW(int32_t, count),
                      .reach = NEW(int32_t, count),
                      .queue = heap_new(count),
                      .ball = frontier_new(count),
                      .line = frontier_new(count)};
}

void matching_free(Matching *matching) {
    free(matching->unmatched);
    free(matching->partner);
    free(matching->reach);
    heap_free(&matching->queue);
    frontier_free(&matching->ball);
    frontier_free(&matching->line);
}

void matching_begin(Matching *matching, const Ints *centres) {
    heap_clear(&matching->queue);
    matching->unmatched[matching->graph->market->root] = true;
    for (int32_t i = 0; i < centres->count; i++) {
        const int32_t centre = centres->items[i];
        matching->unmatched[centre] = true;
        matching->partner[centre] = -1;
        matching->reach[centre] = FIRST_REACH;
        heap_lower(&matching->queue, centre, 0);
    }
}

/* What a unit of length counts in the pair's metric. */
static double pair_factor(const Matching *matching, int32_t u, int32_t v) {
    const double a = matching->weight[u], b = matching->weight[v];
    return v == matching->graph->market->root || a == b ? a : 2 * a * (b / (a + b));
}

static void start_at(Frontier *frontier, int32_t node) {
    frontier_clear(frontier);
    frontier_offer(frontier, node, 0, -1);
}

static void scan(Matching *matching, Frontier *frontier, HeapEntry from, double factor,
                 double limit) {
    const CostDistance *graph = matching->graph;
    for (int32_t at = graph->start[from.item]; at < graph->start[from.item + 1]; at++) {
        const CostArc *arc = &graph->arcs.items[at];
        const double distance = from.key + arc->cost + factor * arc->length;
        if (distance < limit)
            frontier_offer(frontier, arc->head, distance, at);
    }
    matching->settled++;
}

/* K(u, v) if that is below the limit; otherwise infinite. */
static double pair_value(Matching *matching, int32_t u, int32_t v, double limit) {
    Frontier *line = &matching->line;
    const double factor = pair_factor(matching, u, v);
    for (start_at(line, u); line->heap.count && line->heap.entries[0].key < line->distance[v];)
        scan(matching, line, heap_pop(&line->heap), factor, fmin(limit, line->distance[v]));
    return line->distance[v];
}

static bool is_partner(const Matching *matching, int32_t u, int32_t v) {
    return v != u && matching->unmatched[v] &&
           (v == matching->graph->market->root || matching->weight[v] >= matching->weight[u]);
}

/* The value of u's best pair, with its partner set; or, if the search runs out of reach, a bound.
 */
static double search_around(Matching *matching, int32_t u) {
    Frontier *ball = &matching->ball;
    const double factor = matching->weight[u];
    double best = INFINITY;
    matching->partner[u] = -1;
    start_at(ball, u);
    for (int32_t count = 0; ball->heap.count && ball->heap.entries[0].key < best; count++) {
        const HeapEntry next = heap_pop(&ball->heap);
        if (count >= matching->reach[u] && isinf(best)) {
            matching->reach[u] *= 4;
            return next.key;
        }
        if (is_partner(matching, u, next.item)) {
            const double value = pair_factor(matching, u, next.item) == factor
                                     ? next.key
                                     : pair_value(matching, u, next.item, best);
            matching->partner[u] = value < best ? next.item : matching->partner[u];
            best = fmin(best, value);
        }
        if (next.key < best)
            scan(matching, ball, next, factor, best);
    }
    return best;
}

/* A key whose partner has been taken is still a lower bound, since partners only get fewer. */
bool matching_next(Matching *matching, const Stop *stop, CentrePair *pair) {
    Heap *queue = &matching->queue;
    while (queue->count && !stop_due(stop)) {
        HeapEntry top = heap_pop(queue);
        const int32_t u = top.item;
        if (!matching->unmatched[u])
            continue;
        if (matching->partner[u] < 0 || !matching->unmatched[matching->partner[u]])
            top.key = search_around(matching, u);
        const int32_t v = matching->partner[u];
        if (v >= 0 && (!queue->count || top.key <= queue->entries[0].key)) {
            matching->unmatched[u] = matching->unmatched[v] = false;
            *pair = (CentrePair){u, v, top.key};
            return true;
        }
        if (isfinite(top.key))
            heap_lower(queue, u, top.key);
    }
    return false;
}

void matching_path(Matching *matching, CentrePair pair, Ints *arcs) {
    const CostDistance *graph = matching->graph;
    pair_value(matching, pair.u, pair.v, INFINITY);
    arcs->count = 0;
    for (int32_t node = pair.v; node != pair.u;) {
        PUSH(*arcs, matching->line.via[node]);
        node = choice_far_end(graph->market, graph->arcs.items[LAST(*arcs)].choice, node);
    }
}
