#include "design/ascent.h"

#include "base/random.h"

typedef struct {
    int32_t arc;
    double due; /* the radius from which the source pays for it */
} Crossing;

typedef struct {
    int32_t source;
    double radius;
    uint8_t *inside; /* a bit for each node; NULL before the first step and after the last */
    LIST(Crossing) cut;
} Ball;

typedef struct {
    CostDistance
        graph; /* costs fall as they are paid; lengths are detours, see take_out_distances */
    Ints entering;
    int64_t work;
} Climber;

static bool is_inside(const Ball *ball, int32_t node) {
    return ball->inside[node / 8] >> node % 8 & 1;
}

/* Every route is at least as long as the shortest, so that much is counted at once. With lengths
 * reduced to detours, a ball grows toward the root and not all around. */
static double take_out_distances(CostDistance *graph) {
    const Market *market = graph->market;
    CostArc *arcs = graph->arcs.items;
    double *length = NEW(double, market->choices.count);
    for (int32_t i = 0; i < market->choices.count; i++)
        length[i] = INFINITY;
    for (int32_t at = 0; at < graph->arcs.count; at++)
        length[arcs[at].choice] = fmin(length[arcs[at].choice], arcs[at].length);
    Frontier routes = shortest_routes(market, length);
    const double *distance = routes.distance;
    for (int32_t node = 0; node < market->root; node++)
        for (int32_t at = graph->start[node]; at < graph->start[node + 1]; at++)
            arcs[at].length =
                market->is_leaf[arcs[at].head] || isinf(distance[arcs[at].head])
                    ? INFINITY
                    : fmax(arcs[at].length + distance[arcs[at].head] - distance[node], 0);
    long double sum = 0;
    for (int32_t i = 0; i < market->sources.count; i++)
        sum += market->weight[market->sources.items[i]] * distance[market->sources.items[i]];
    frontier_free(&routes);
    free(length);
    return (double)sum;
}

/* Takes in the entering nodes, and all that they reach for nothing. False once that is the root. */
static bool take_in(Climber *climber, Ball *ball) {
    enum { WORK_OF_STORING = 8 };
    const CostDistance *graph = &climber->graph;
    const double weight = graph->market->weight[ball->source];
    while (climber->entering.count) {
        const int32_t node = POP(climber->entering);
        if (node == graph->market->root)
            return false;
        if (is_inside(ball, node))
            continue;
        ball->inside[node / 8] |= (uint8_t)(1 << node % 8);
        for (int32_t at = graph->start[node]; at < graph->start[node + 1]; at++) {
            const CostArc *arc = &graph->arcs.items[at];
            if (isinf(arc->length) || is_inside(ball, arc->head))
                continue;
            const double due = ball->radius + weight * arc->length;
            if (arc->cost == 0 && due <= ball->radius)
                PUSH(climber->entering, arc->head);
            else
                PUSH(ball->cut, (Crossing){at, due});
        }
        climber->work -= WORK_OF_STORING * (graph->start[node + 1] - graph->start[node]);
    }
    return true;
}

/* Grows the ball until it crosses an arc. Returns how many arcs it paid for. */
static int32_t widen(Climber *climber, Ball *ball) {
    CostArc *arcs = climber->graph.arcs.items;
    double radius = INFINITY;
    int32_t kept = 0, paying = 0;
    for (int32_t i = 0; i < ball->cut.count; i++) {
        const Crossing crossing = ball->cut.items[i];
        if (is_inside(ball, arcs[crossing.arc].head))
            continue;
        ball->cut.items[kept++] = crossing;
        const double crossed = MAX(crossing.due, ball->radius) + arcs[crossing.arc].cost;
        radius = MIN(radius, crossed);
    }
    climber->work -= ball->cut.count;
    ball->cut.count = kept;
    for (int32_t i = 0; i < kept; i++) {
        CostArc *arc = &arcs[ball->cut.items[i].arc];
        const double from = MAX(ball->cut.items[i].due, ball->radius);
        if (from > radius)
            continue;
        paying++;
        arc->cost = from + arc->cost <= radius ? 0 : fmax(arc->cost - (radius - from), 0);
        if (arc->cost == 0)
            PUSH(climber->entering, arc->head);
    }
    ball->radius = radius;
    return paying;
}

static void ball_free(Ball *ball) {
    free(ball->inside);
    ball->inside = NULL;
    LIST_FREE(ball->cut);
}

/* The ball that pays for the fewest arcs goes next: it gains the most for the cost that it uses. */
static bool grow_balls(Climber *climber, Ball *balls, Random *random, const Stop *stop) {
    const Market *market = climber->graph.market;
    Heap queue = heap_new(market->sources.count);
    for (int32_t i = 0; i < market->sources.count; i++)
        heap_lower(&queue, i, random_unit(random));
    for (int64_t step = 0; queue.count && climber->work > 0 && (step % 64 || !stop_due(stop));
         step++) {
        const int32_t index = heap_pop(&queue).item;
        Ball *ball = &balls[index];
        int32_t paying = 0;
        climber->entering.count = 0;
        if (ball->inside) {
            paying = widen(climber, ball);
        } else {
            ball->inside = NEW(uint8_t, market->node_count / 8 + 1);
            climber->work -= market->node_count / 8;
            PUSH(climber->entering, ball->source);
        }
        const int32_t before = ball->cut.count;
        if (!take_in(climber, ball)) {
            ball_free(ball);
            continue;
        }
        for (int32_t i = before; i < ball->cut.count; i++)
            paying += ball->cut.items[i].due <= ball->radius;
        heap_lower(&queue, index, paying + random_unit(random));
    }
    const bool complete = !queue.count;
    heap_free(&queue);
    return complete;
}

static double *slack_of(const CostDistance *graph) {
    const Market *market = graph->market;
    double *slack = NEW(double, 2 * market->choices.count);
    for (int32_t i = 0; i < 2 * market->choices.count; i++)
        slack[i] = INFINITY;
    for (int32_t node = 0; node < market->root; node++)
        for (int32_t at = graph->start[node]; at < graph->start[node + 1]; at++) {
            const CostArc *arc = &graph->arcs.items[at];
            double *least = &slack[directed_choice(market, arc->choice, node)];
            *least = isinf(arc->length) ? INFINITY : fmin(*least, arc->cost);
        }
    return slack;
}

Ascent ascend(const Market *market, double price, int32_t attempt, int64_t work, const Stop *stop) {
    static const double fixed_shares[] = {0.5, 0, 1, 0.25, 0.75};
    const double share = fixed_shares[attempt % COUNT_OF(fixed_shares)];
    Climber climber = {cost_distance_new(market, price, (Shares){share, 1 - share}), {0}, work};
    long double bound = market->sunk + take_out_distances(&climber.graph);
    Ball *balls = NEW(Ball, market->sources.count);
    for (int32_t i = 0; i < market->sources.count; i++)
        balls[i].source = market->sources.items[i];
    const bool complete = grow_balls(&climber, balls, &(Random){(uint64_t)attempt}, stop);
    for (int32_t i = 0; i < market->sources.count; i++) {
        bound += balls[i].radius;
        ball_free(&balls[i]);
    }
    const Ascent ascent = {(double)bound, slack_of(&climber.graph), complete};
    free(balls);
    LIST_FREE(climber.entering);
    cost_distance_free(&climber.graph);
    return ascent;
}

static bool is_whole(double value) {
    return value == floor(value);
}

double round_bound(const Market *market, double price, double bound) {
    bool whole = is_whole(market->sunk);
    for (int32_t i = 0; i < market->sources.count; i++)
        whole &= is_whole(market->weight[market->sources.items[i]]);
    for (int32_t i = 0; i < market->catalogue.count; i++)
        whole &= is_whole(market->catalogue.pipe[i].cost);
    for (int32_t i = 0; i < market->choices.count; i++) {
        const Choice *choice = &market->choices.items[i];
        whole &= is_whole(choice->fixed) && is_whole(choice->slope + price * choice->length) &&
                 (!choice->menu || is_whole(choice->length));
    }
    return whole ? fmax(bound, ceil(bound * (1 - 1e-9) - 1e-6)) : bound;
}
