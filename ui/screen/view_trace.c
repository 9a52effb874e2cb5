/* The depth-first search, a step at a time, beside its pseudo-code. */
#include "base/words.h"
#include "render/trace_scene.h"
#include "ui/screen/state.h"

enum { PANE_WIDTH = 33, TABLE_ROWS = 5 };

/* An edit drops the trace. */
static void compose(Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    if (!workspace->trace) {
        compose_ground(explorer);
        return;
    }
    explorer->scene = scene_of_trace(workspace->trace, &workspace->traced, workspace->places);
    name_trace_roles(explorer->legend);
}

/* On one line, from the top down. */
static void draw_short_stack(Pen *pen, const Network *network, const Ints *stack) {
    Text line = {0};
    text_add(&line, "Stack:");
    for (int32_t i = stack->count - 1; i >= MAX(stack->count - pen->rest.width, 0); i--)
        text_add(&line, " %s", node_label(network, stack->items[i]).text);
    pen_wrap(pen, INK_CYAN, line.bytes);
    text_free(&line);
}

/* As much of its top as fits. */
static void draw_stack(Pen *pen, const Scene *scene, const Ints *stack) {
    if (pen->rest.height < TABLE_ROWS) {
        draw_short_stack(pen, scene->network, stack);
        return;
    }
    pen_pair(pen, STYLE_BOLD, "Stack", "num/low");
    const int32_t shown = stack->count > pen->rest.height ? pen->rest.height - 1 : stack->count;
    for (int32_t i = stack->count - 1; i >= stack->count - shown; i--)
        pen_pair(pen, INK_CYAN, node_label(scene->network, stack->items[i]).text,
                 scene->marks.items[stack->items[i]].note);
    if (shown < stack->count)
        pen_line(pen, STYLE_DIM, "and %d below", stack->count - shown);
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    const Trace *trace = explorer->workspace->trace;
    const TraceState *state = &explorer->workspace->traced;
    if (!trace)
        return;
    const int32_t current =
        state->position ? trace_line_of(trace->steps.items[state->position - 1].kind) : -1;
    pen_line(pen, STYLE_BOLD, "Search, step %d of %d", state->position, trace->steps.count);
    for (int32_t line = 0; line < TRACE_CODE_LINES; line++)
        pen_line(pen, line == current ? STYLE_REVERSE : INK_PLAIN, "%s%s",
                 line == current ? "▸" : " ", trace_code_line(line));
    if (pen->rest.height > 1)
        pen_line(pen, STYLE_DIM, "%d cut-point%s, %d bridge%s, %d block%s", state->cut_points.count,
                 plural(state->cut_points.count), state->bridges.count,
                 plural(state->bridges.count), state->blocks.count, plural(state->blocks.count));
    draw_stack(pen, &explorer->scene, &state->stack);
}

static void describe(Explorer *explorer, Text *sentence) {
    const Trace *trace = explorer->workspace->trace;
    const int32_t position = explorer->workspace->traced.position;
    if (!position) {
        text_add(sentence, "One depth-first search finds every bridge, block and cut-point. n "
                           "makes the first step; each node then shows its number/low.");
        return;
    }
    add_trace_sentence(trace, &trace->steps.items[position - 1], sentence);
    text_add(sentence, "%s", position == trace->steps.count ? " That was the last step." : "");
}

static const char *hints(Explorer *explorer) {
    (void)explorer;
    return "n step|b back|N next finding|e export|Esc leave|End all|f start at the selection";
}

static void start_at_selection(Explorer *explorer, int key) {
    (void)key;
    const int32_t node = explorer->selected.u;
    if (node < 0) {
        say(explorer, STYLE_BOLD, "Select a node first: with the arrows, / or the mouse.");
        return;
    }
    Text command = {0};
    text_add(&command, "trace from=");
    text_add_word(&command, node_name(workspace_network(explorer->workspace), node));
    submit(explorer, JOB_KEY, command.bytes);
    text_free(&command);
}

static const Binding bindings[] = {
    {"n b", "search: step, back", {'n', ']', ' '}, "trace step", NULL},
    {NULL, NULL, {'b', '['}, "trace back", NULL},
    {"N B", "the same by findings", {'N'}, "trace step finding", NULL},
    {NULL, NULL, {'B'}, "trace back finding", NULL},
    {"Home End", "go to the start, the end", {PRESS_HOME, 'g'}, "trace reset", NULL},
    {NULL, NULL, {PRESS_END, 'G'}, "trace end", NULL},
    {"f", "start at the selected node", {'f'}, NULL, start_at_selection},
    {0},
};

const View trace_view = {.name = "Trace",
                         .pane_width = PANE_WIDTH,
                         .compose = compose,
                         .draw_pane = draw_pane,
                         .describe = describe,
                         .hints = hints,
                         .bindings = bindings};
