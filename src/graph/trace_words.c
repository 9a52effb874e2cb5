/* The pseudo-code of the search, and what there is to say about a step of it. */
#include "graph/trace.h"

enum { MOST_NAMES = 6 };

const char *trace_code_line(int32_t line) {
    static const char *const code[TRACE_CODE_LINES] = {
        "visit(u):",
        " num[u] = low[u] = ++count",
        " for each unseen edge u-v:",
        "  if v has no num:",
        "   visit(v)",
        "   low[u] = min(low[u],low[v])",
        "   if low[v] > num[u]: bridge",
        "   if low[v] >= num[u]: block,",
        "     and cut-point u (root: 2nd)",
        "  else:",
        "   low[u] = min(low[u],num[v])",
    };
    return code[line];
}

int32_t trace_line_of(TraceKind kind) {
    static const int32_t lines[TRACE_KINDS] = {
        [TRACE_START] = 0,  [TRACE_NUMBER] = 1, [TRACE_TREE_EDGE] = 4, [TRACE_RETURN] = 5,
        [TRACE_BRIDGE] = 6, [TRACE_BLOCK] = 7,  [TRACE_CUT_POINT] = 8, [TRACE_BACK_EDGE] = 10};
    return lines[kind];
}

static void add_low_change(const TraceStep *step, const char *u, Text *text) {
    text_add(text, " low[%s] %s %d.", u, step->low < step->low_before ? "falls to" : "stays",
             step->low);
}

static void add_move(const Trace *trace, const TraceStep *step, const char *u, const char *v,
                     Text *text) {
    if (step->kind == TRACE_START) {
        text_add(text,
                 trace->number[step->node] == 1
                     ? "The search starts at %s, its root."
                     : "%s has not been reached: it is the root of another piece.",
                 u);
    } else if (step->kind == TRACE_NUMBER) {
        text_add(text, "%s goes on the stack with number %d. Its low number starts the same.", u,
                 step->low);
    } else if (step->kind == TRACE_TREE_EDGE) {
        text_add(text, "%s has no number yet, so %s–%s is a tree edge: the search goes on there.",
                 v, u, v);
    } else if (step->kind == TRACE_BACK_EDGE) {
        text_add(text, "%s has number %d already, so %s–%s is a back edge:", v,
                 trace->number[step->other], u, v);
        add_low_change(step, u, text);
    } else {
        text_add(text, "%s is finished, with low number %d. Back at %s,", v,
                 trace->low[step->other], u);
        add_low_change(step, u, text);
    }
}

static void add_finding(const Trace *trace, const TraceStep *step, const char *u, const char *v,
                        Text *text) {
    const int32_t low = trace->low[step->other], number = trace->number[step->node];
    const int32_t block = trace->blocks.block[step->other];
    if (step->kind == TRACE_BRIDGE) {
        text_add(
            text,
            "%s–%s is a bridge: low[%s] = %d is above num[%s] = %d, so no back edge goes round it.",
            u, v, v, low, u, number);
    } else if (step->kind == TRACE_BLOCK) {
        network_add_names(trace->network, group_items(&trace->members, block),
                          group_size(&trace->members, block), MOST_NAMES, text);
        text_add(text, " form a block: low[%s] = %d is not below num[%s] = %d, so it ends at %s.",
                 v, low, u, number, u);
    } else if (trace->blocks.parent[step->node] < 0) {
        text_add(text,
                 "%s is a cut-point: it is a root, and %s is its second child, which the first "
                 "could not reach.",
                 u, v);
    } else {
        text_add(
            text,
            "%s is a cut-point: no back edge from %s or below gets past it, so they depend on %s.",
            u, v, u);
    }
}

void add_trace_sentence(const Trace *trace, const TraceStep *step, Text *text) {
    const Label u = node_label(trace->network, step->node),
                v = node_label(trace->network, MAX(step->other, 0));
    (trace_is_finding(step->kind) ? add_finding : add_move)(trace, step, u.text, v.text, text);
}
