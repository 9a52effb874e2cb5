/* The depth-first search. view=trace: the step at which it stands. view=search: a frame for each
 * step. */
#include "render/trace_scene.h"
#include "ui/figures/parts.h"

enum { MOST_STACKED = 12 };

static const Trace *begin(const Subject *subject, Figure *figure) {
    if (!subject->workspace->trace)
        workspace_trace_from(subject->workspace, 0);
    name_trace_roles(figure->role_words);
    figure->lit_words = "concerned";
    text_add(&figure->caption, "Each node shows its number/low.");
    return subject->workspace->trace;
}

/* In black and grey the stack's edges would look like bridges, so the caption lists it. */
static void put_stack_in_words(const TraceState *state, Panel *panel) {
    for (int32_t i = 0; i < panel->scene.strokes.count; i++)
        if (panel->scene.strokes.items[i].role == ROLE_COVERED)
            panel->scene.strokes.items[i].role = ROLE_EDGE;
    if (!state->stack.count)
        return;
    text_add(&panel->caption, " On the stack: ");
    network_add_names(panel->scene.network, state->stack.items, state->stack.count, MOST_STACKED,
                      &panel->caption);
    text_add(&panel->caption, ".");
}

static void add_step(const Subject *subject, const Trace *trace, int32_t position, Figure *figure) {
    TraceState state = trace_state_at(trace, position);
    Panel *panel =
        figure_add_panel(figure, scene_of_trace(trace, &state, subject->workspace->places));
    panel->scene.all_named = panel->scene.marks.count <= MOST_NAMED_NODES;
    if (position) {
        text_add(&panel->caption, "Step %d of %d. ", position, trace->steps.count);
        add_trace_sentence(trace, &trace->steps.items[position - 1], &panel->caption);
    } else {
        text_add(&panel->caption, "Before the search.");
    }
    put_stack_in_words(&state, panel);
    trace_state_free(&state);
}

static bool compose_trace(const Subject *subject, Figure *figure) {
    const Trace *trace = begin(subject, figure);
    add_step(subject, trace, subject->workspace->traced.position, figure);
    return true;
}

static bool compose_search(const Subject *subject, Figure *figure) {
    const Trace *trace = begin(subject, figure);
    int32_t from, to;
    if (!read_step_range(subject, figure, trace->steps.count, &from, &to))
        return false;
    for (int32_t position = from; position <= to; position++)
        add_step(subject, trace, position, figure);
    return true;
}

static const Option search_options[] = {STEP_RANGE_OPTIONS, {0}};

const FigureView trace_figure = {.compose = compose_trace};
const FigureView search_figure = {
    .compose = compose_search, .options = search_options, .frames = true};
