#include "graph/trace.h"

static void add_step(Trace *trace, TraceKind kind, const Move *move) {
    PUSH(trace->steps, (TraceStep){kind, move->node, move->other, move->edge, move->low + 1,
                                   trace->low[move->node]});
    trace->low[move->node] = move->low + 1;
}

static void add_discovery(Trace *trace, const Move *move) {
    if (move->other < 0)
        add_step(trace, TRACE_START, move);
    else
        add_step(
            trace, TRACE_TREE_EDGE,
            &(Move){move->kind, move->other, move->node, move->edge, trace->low[move->other] - 1});
    trace->number[move->node] = move->low + 1;
    add_step(trace, TRACE_NUMBER, &(Move){move->kind, move->node, -1, -1, move->low});
}

/* `sides` counts the blocks known at each node, among them the one by which it was reached. */
static void add_return(Trace *trace, const Move *move, int32_t *sides) {
    const Blocks *blocks = &trace->blocks;
    add_step(trace, TRACE_RETURN, move);
    if (blocks->hangs[move->other])
        add_step(trace, TRACE_BRIDGE, move);
    if (blocks->head[blocks->block[move->other]] != move->node)
        return;
    add_step(trace, TRACE_BLOCK, move);
    if (++sides[move->node] == 2)
        add_step(trace, TRACE_CUT_POINT, move);
}

Trace trace_new(const Network *network, int32_t root) {
    const int32_t count = network->node_count;
    Moves moves = {0};
    Trace trace = {.network = network,
                   .blocks = blocks_observe(&network->edges, count, root, &moves),
                   .number = NEW(int32_t, count),
                   .low = NEW(int32_t, count)};
    trace.members = block_members(&trace.blocks);
    int32_t *sides = NEW(int32_t, count);
    for (int32_t i = 0; i < moves.count; i++) {
        const Move *move = &moves.items[i];
        if (move->kind == MOVE_DISCOVER) {
            sides[move->node] = move->other >= 0;
            add_discovery(&trace, move);
        } else if (move->kind == MOVE_BACK_EDGE) {
            add_step(&trace, TRACE_BACK_EDGE, move);
        } else {
            add_return(&trace, move, sides);
        }
    }
    free(sides);
    LIST_FREE(moves);
    return trace;
}

void trace_free(Trace *trace) {
    blocks_free(&trace->blocks);
    groups_free(&trace->members);
    free(trace->number);
    free(trace->low);
    LIST_FREE(trace->steps);
}

int32_t trace_finding_from(const Trace *trace, int32_t position, int32_t direction) {
    do
        position += direction;
    while (position > 0 && position < trace->steps.count &&
           !trace_is_finding(trace->steps.items[position - 1].kind));
    return CLAMP(position, 0, trace->steps.count);
}

static void apply(const Trace *trace, const TraceStep *step, TraceState *state) {
    if (step->kind == TRACE_START) {
        state->stack.count = 0;
        return;
    }
    state->low[step->node] = step->low;
    if (step->kind == TRACE_NUMBER)
        PUSH(state->stack, step->node);
    state->stack.count -= step->kind == TRACE_RETURN;
    if (step->kind == TRACE_TREE_EDGE || step->kind == TRACE_BACK_EDGE)
        state->edges[step->edge] = step->kind == TRACE_TREE_EDGE ? EDGE_TREE : EDGE_BACK;
    if (step->kind == TRACE_BRIDGE) {
        state->edges[step->edge] = EDGE_BRIDGE;
        PUSH(state->bridges, step->edge);
    }
    if (step->kind == TRACE_BLOCK)
        PUSH(state->blocks, trace->blocks.block[step->other]);
    if (step->kind == TRACE_CUT_POINT)
        PUSH(state->cut_points, step->node);
}

TraceState trace_state_at(const Trace *trace, int32_t position) {
    TraceState state = {.position = position,
                        .low = NEW(int32_t, trace->network->node_count),
                        .edges = NEW(EdgeKind, trace->network->edges.count)};
    for (int32_t i = 0; i < position; i++)
        apply(trace, &trace->steps.items[i], &state);
    return state;
}

void trace_state_free(TraceState *state) {
    free(state->low);
    free(state->edges);
    LIST_FREE(state->stack);
    LIST_FREE(state->cut_points);
    LIST_FREE(state->bridges);
    LIST_FREE(state->blocks);
    *state = (TraceState){0};
}
