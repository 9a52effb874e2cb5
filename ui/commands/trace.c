/* trace. */
#include "ui/commands/command.h"

enum { MOST_SENTENCES = 200, MOST_NAMES = 12 };

static void add_steps(const Trace *trace, int32_t from, int32_t to, Text *text) {
    for (int32_t at = from; at < MIN(to, from + MOST_SENTENCES); at++) {
        text_add(text, "%3d  ", at + 1);
        add_trace_sentence(trace, &trace->steps.items[at], text);
        text_add(text, "\n");
    }
    if (to > from + MOST_SENTENCES)
        text_add(text, "     … and %d more steps\n", to - from - MOST_SENTENCES);
}

static void put_state(Result *result, const Trace *trace, const TraceState *state) {
    const Network *network = trace->network;
    Links bridges = {0};
    json_t *blocks = json_array(), *numbers = json_array();
    for (int32_t i = 0; i < state->bridges.count; i++)
        PUSH(bridges, network->edges.items[state->bridges.items[i]]);
    for (int32_t i = 0; result->fields && i < state->blocks.count; i++)
        json_array_append_new(
            blocks, json_of_nodes(network, group_items(&trace->members, state->blocks.items[i]),
                                  group_size(&trace->members, state->blocks.items[i])));
    for (int32_t i = 0;
         result->fields && i < network->node_count && state->low[trace->blocks.order[i]]; i++)
        json_array_append_new(
            numbers, json_pack("{sosisi}", "node",
                               json_of_string(node_name(network, trace->blocks.order[i])), "number",
                               i + 1, "low", state->low[trace->blocks.order[i]]));
    put_number(result, "step", state->position);
    put_number(result, "steps", trace->steps.count);
    put_bool(result, "done", state->position == trace->steps.count);
    put_nodes(result, "stack", network, state->stack.items, state->stack.count);
    put_json(result, "numbers", numbers);
    put_nodes(result, "cut_points", network, state->cut_points.items, state->cut_points.count);
    put_links(result, "bridges", network, &bridges);
    put_json(result, "blocks", blocks);
    LIST_FREE(bridges);
}

static void add_state(const Trace *trace, const TraceState *state, Text *text) {
    text_add(text, "Step %d of %d: %d cut-point%s, %d bridge%s and %d block%s found.",
             state->position, trace->steps.count, state->cut_points.count,
             plural(state->cut_points.count), state->bridges.count, plural(state->bridges.count),
             state->blocks.count, plural(state->blocks.count));
    if (state->position < trace->steps.count && state->stack.count) {
        text_add(text, "\nOn the stack: ");
        network_add_names(trace->network, state->stack.items, state->stack.count, MOST_NAMES, text);
        text_add(text, ".");
    }
    text_add(text, "\n");
}

/* Without words it lists the whole search, and leaves the stepping at its start. */
static void list_all(const Trace *trace, Result *result) {
    TraceState end = trace_state_at(trace, trace->steps.count);
    add_steps(trace, 0, trace->steps.count, &result->text);
    add_state(trace, &end, &result->text);
    text_add(&result->text, "'trace step' goes through it a step at a time.\n");
    put_state(result, trace, &end);
    trace_state_free(&end);
}

static bool read_position(const Workspace *workspace, const Words *words, int32_t *position,
                          Error *error) {
    const Trace *trace = workspace->trace;
    const int32_t way = choice_index("reset|end|back|step", words->items[0]),
                  direction = way == 2 ? -1 : 1;
    const char *how = words->count > 1 ? words->items[1] : "1";
    int32_t count = 0;
    if (way < 0 || (way < 2 && words->count > 1))
        return FAIL(error, "expected 'trace step [N|finding]', 'trace back [N|finding]', 'trace "
                           "end' or 'trace reset'");
    if (way < 2)
        *position = way * trace->steps.count;
    else if (strcmp(how, "finding") == 0)
        *position = trace_finding_from(trace, *position, direction);
    else if (read_count(how, "N", 0, INT32_MAX, &count, error))
        *position = (int32_t)CLAMP(*position + (int64_t)direction * count, 0, trace->steps.count);
    else
        return FAIL(error, "trace takes a number of steps or 'finding', not '%.60s'", how);
    return true;
}

static bool trace(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    const char *from = call_option(call, "from");
    int32_t root = 0;
    if (from && !network_find(workspace_network(workspace), from, &root, &result->error))
        return false;
    if (from || !workspace->trace || !call->arguments.count)
        workspace_trace_from(workspace, root);
    result->focus.kind = FOCUS_TRACE;
    if (!call->arguments.count) {
        list_all(workspace->trace, result);
        return true;
    }
    const int32_t before = workspace->traced.position;
    int32_t position = before;
    if (!read_position(workspace, &call->arguments, &position, &result->error))
        return false;
    workspace_trace_to(workspace, position);
    add_steps(workspace->trace, position > before ? before : MAX(position - 1, 0), position,
              &result->text);
    add_state(workspace->trace, &workspace->traced, &result->text);
    put_state(result, workspace->trace, &workspace->traced);
    return true;
}

const Command trace_command = {
    .name = "trace",
    .usage = "[step|back|end|reset]",
    .summary = "Follow the depth-first search for weak points",
    .details = "Alone it lists every step. 'trace step' and 'trace back' move by one step, by N, "
               "or with 'finding' to the next bridge, block or cut-point.",
    .most = 2,
    .values = "step|back|end|reset",
    .options =
        (const Option[]){{"from", "NODE", "where the search starts; the first node by default"},
                         {0}},
    .needs_network = true,
    .run = trace};
