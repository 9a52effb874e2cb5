/* The depth-first search of blocks.h as steps that a student can follow. It has no search of its
 * own: the moves are logged by that one, and the findings are read from its result.
 * A position is the number of steps made so far. Numbers count from 1 here, as in textbooks. */
#pragma once

#include "graph/blocks.h"
#include "graph/network.h"

typedef enum {
    TRACE_START,
    TRACE_NUMBER,
    TRACE_TREE_EDGE,
    TRACE_BACK_EDGE,
    TRACE_RETURN,
    TRACE_BRIDGE, /* this and the next two are findings, made on a return */
    TRACE_BLOCK,
    TRACE_CUT_POINT,
    TRACE_KINDS
} TraceKind;

typedef struct {
    TraceKind kind;
    int32_t node;            /* u in the pseudo-code */
    int32_t other;           /* v, or -1 */
    int32_t edge;            /* between them, or -1 */
    int32_t low, low_before; /* of u */
} TraceStep;

typedef struct {
    const Network *network;
    Blocks blocks;
    Groups members;        /* of the blocks */
    int32_t *number, *low; /* by node, at the end */
    LIST(TraceStep) steps;
} Trace;

/* The network must outlive the trace. */
Trace trace_new(const Network *network, int32_t root);
void trace_free(Trace *trace);

static inline bool trace_is_finding(TraceKind kind) {
    return kind >= TRACE_BRIDGE;
}

/* The position after the next finding, or the one before; failing that, the end or the start. */
int32_t trace_finding_from(const Trace *trace, int32_t position, int32_t direction);

/* One sentence with the reason. */
void add_trace_sentence(const Trace *trace, const TraceStep *step, Text *text);

enum { TRACE_CODE_LINES = 11 };

const char *trace_code_line(int32_t line);
int32_t trace_line_of(TraceKind kind);

typedef enum { EDGE_UNSEEN, EDGE_TREE, EDGE_BACK, EDGE_BRIDGE } EdgeKind;

typedef struct {
    int32_t position;
    int32_t *low; /* by node; 0 before it has a number */
    EdgeKind *edges;
    Ints stack;                       /* the root first */
    Ints cut_points, bridges, blocks; /* nodes, edges and blocks in the order of finding */
} TraceState;

/* Linear time. */
TraceState trace_state_at(const Trace *trace, int32_t position);
void trace_state_free(TraceState *state);
