#include "paths/pairs.h"

#include "paths/single_pass.h"
#include "paths/single_sink.h"

#include <math.h>

enum { MOST_ARCS_KEPT = 1 << 16, LARGEST_BATCH = 1024, MOST_STEPS_IN_BATCH = 1 << 24 };

/* One thread's room to work in. It is made on first use, and keeps its own cache lines. */
typedef struct {
    Tangle tangle;
    SecondSearch search;
    bool *marked;
    char apart[64];
} Tracer;

static Tracer *ready(Tracer *tracer, const Pairs *pairs) {
    const int32_t node_count = pairs->graph->node_count;
    if (tracer->marked)
        return tracer;
    tracer->tangle = tangle_new(node_count);
    tracer->marked = NEW(bool, node_count);
    if (pairs->method == METHOD_SINGLE_SINK)
        tracer->search = second_search_new(node_count);
    return tracer;
}

static void tracers_free(Tracer *tracers, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        tangle_free(&tracers[i].tangle);
        second_search_free(&tracers[i].search);
        free(tracers[i].marked);
    }
    free(tracers);
}

Pairs pairs_new(const Digraph *graph, int32_t source, Disjoint disjoint, PairMethod method) {
    return (Pairs){.graph = graph,
                   .disjoint = disjoint,
                   .method = method,
                   .tree = path_tree_new(graph, source)};
}

void pairs_free(Pairs *pairs) {
    path_tree_free(&pairs->tree);
    free(pairs->costs);
    chorded_tree_free(&pairs->chorded);
    free(pairs->detours);
    auxiliary_free(&pairs->auxiliary);
    *pairs = (Pairs){0};
}

/* A path's length is its reduced cost plus the sink's distance, and P1's reduced cost is zero. */
static void set_cost(const Pairs *pairs, int32_t sink, double second) {
    pairs->costs[sink] = 2 * pairs->tree.reach[sink].distance + second;
}

/* Work on many sinks at once. */
typedef struct {
    const Pairs *pairs;
    Tracer *tracers; /* by worker */
    const int32_t *sinks;
    PathPair *traced; /* like the sinks */
} Batch;

static void search_for_sink(void *context, int32_t worker, int32_t index) {
    const Batch *batch = context;
    const Pairs *pairs = batch->pairs;
    Tracer *tracer = ready(&batch->tracers[worker], pairs);
    const int32_t sink = batch->sinks[index];
    set_cost(pairs, sink,
             single_sink_flow(&tracer->search, pairs->graph, &pairs->tree, pairs->disjoint, sink,
                              &tracer->tangle.flow));
}

static bool solve_sink_by_sink(const Pairs *pairs, const Effort *effort, Error *error) {
    Batch batch = {pairs, NEW(Tracer, effort->threads), pairs->tree.order.items + 1, NULL};
    const bool done = effort_share(effort, "searching sink by sink", pairs->tree.order.count - 1,
                                   search_for_sink, &batch);
    tracers_free(batch.tracers, effort->threads);
    return done || FAIL(error, "interrupted");
}

static bool solve_by_auxiliary(Pairs *pairs, const Effort *effort, Error *error) {
    Auxiliary *auxiliary = &pairs->auxiliary;
    const double started = clock_seconds();
    if (!auxiliary_build(auxiliary, &pairs->chorded, pairs->disjoint, effort, error))
        return false;
    pairs->build_seconds = clock_seconds() - started;
    const bool done = auxiliary_search(auxiliary, &pairs->chorded, &effort->stop, pairs->detours);
    const int64_t arc_count = auxiliary->arc_count;
    if (arc_count > MOST_ARCS_KEPT)
        auxiliary_free(auxiliary);
    auxiliary->arc_count = arc_count;
    return done || FAIL(error, "interrupted");
}

static bool solve_at_once(Pairs *pairs, const Effort *effort, Error *error) {
    pairs->chorded = chorded_tree_new(pairs->graph, &pairs->tree);
    pairs->detours = detours_new(pairs->chorded.count);
    const bool done =
        pairs->method == METHOD_AUXILIARY
            ? solve_by_auxiliary(pairs, effort, error)
            : single_pass(&pairs->chorded, pairs->disjoint, &effort->stop, pairs->detours) ||
                  FAIL(error, "interrupted");
    for (int32_t node = 0; done && node < pairs->graph->node_count; node++)
        if (pairs->chorded.number[node] > 0)
            set_cost(pairs, node, pairs->detours[pairs->chorded.number[node]].cost);
    return done;
}

bool pairs_solve(Pairs *pairs, const Effort *effort, Error *error) {
    pairs->costs = NEW(double, pairs->graph->node_count);
    for (int32_t node = 0; node < pairs->graph->node_count; node++)
        pairs->costs[node] = INFINITY;
    const bool done = pairs->method == METHOD_SINGLE_SINK ? solve_sink_by_sink(pairs, effort, error)
                                                          : solve_at_once(pairs, effort, error);
    long double total = 0;
    for (int32_t node = 0; node < pairs->graph->node_count; node++)
        if (isfinite(pairs->costs[node])) {
            total += pairs->costs[node];
            pairs->sink_count++;
        }
    pairs->total = (double)total;
    return done;
}

static void trace_sink(void *context, int32_t worker, int32_t index) {
    const Batch *batch = context;
    const Pairs *pairs = batch->pairs;
    Tracer *tracer = ready(&batch->tracers[worker], pairs);
    const int32_t sink = batch->sinks[index];
    Steps *flow = &tracer->tangle.flow;
    if (pairs->method == METHOD_SINGLE_SINK)
        single_sink_flow(&tracer->search, pairs->graph, &pairs->tree, pairs->disjoint, sink, flow);
    else if (isfinite(pairs->costs[sink]))
        detours_flow(pairs->detours, &pairs->chorded, &pairs->tree, pairs->chorded.number[sink],
                     tracer->marked, flow);
    /* On a copy, since its neighbours in the batch are other threads'. */
    PathPair pair = batch->traced[index];
    untangle(&tracer->tangle, pairs->graph, pairs->tree.source, sink, &pair);
    batch->traced[index] = pair;
}

PathPair pairs_trace(const Pairs *pairs, int32_t sink) {
    PathPair pair = {0};
    Batch batch = {pairs, NEW(Tracer, 1), &sink, &pair};
    trace_sink(&batch, 0, 0);
    tracers_free(batch.tracers, 1);
    return pair;
}

bool pairs_trace_all(const Pairs *pairs, const Effort *effort,
                     bool (*take)(void *context, int32_t sink, const PathPair *pair),
                     void *context) {
    Ints sinks = {0};
    for (int32_t node = 0; node < pairs->graph->node_count; node++)
        if (isfinite(pairs->costs[node]))
            PUSH(sinks, node);
    const int32_t size = CLAMP(MOST_STEPS_IN_BATCH / pairs->tree.order.count, 1, LARGEST_BATCH);
    Batch batch = {pairs, NEW(Tracer, effort->threads), NULL, NEW(PathPair, size)};
    bool going = true;
    for (int32_t first = 0; going && first < sinks.count; first += size) {
        const int32_t count = MIN(size, sinks.count - first);
        effort_report(effort, "rebuilding the paths", (double)first / sinks.count);
        batch.sinks = sinks.items + first;
        going = effort_share(effort, NULL, count, trace_sink, &batch);
        for (int32_t i = 0; going && i < count; i++)
            going = take(context, batch.sinks[i], &batch.traced[i]);
    }
    for (int32_t i = 0; i < size; i++)
        path_pair_free(&batch.traced[i]);
    free(batch.traced);
    tracers_free(batch.tracers, effort->threads);
    LIST_FREE(sinks);
    return going;
}
