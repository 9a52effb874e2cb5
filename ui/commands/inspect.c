/* problem, info, and the lists of weak points. */
#include "ui/commands/command.h"

#include <inttypes.h>

enum { SCREENFUL = 30 };

static bool problem(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    if (call->arguments.count) {
        const int32_t choice = choice_index(problem_command.values, call->arguments.items[0]);
        if (choice < 0)
            return FAIL(&result->error, "the problem is edge or vertex, not '%.60s'",
                        call->arguments.items[0]);
        workspace_set_problem(workspace, (Problem)choice);
        workspace->problem_named = true;
    }
    text_add(&result->text, "The %s problem: survive the failure of any one %s.\n",
             problem_name(workspace->problem),
             workspace->problem == PROBLEM_EDGE ? "link" : "node");
    put_string(result, "problem", problem_name(workspace->problem));
    return true;
}

const Command problem_command = {
    .name = "problem",
    .usage = "[edge|vertex]",
    .summary = "Survive any one link failure, or node failure",
    .details =
        "The vertex problem, the default, leaves no cut-point; the edge problem leaves no bridge.",
    .most = 1,
    .values = "vertex|edge",
    .run = problem};

void describe_network(const Workspace *workspace, Result *result) {
    const Network *network = workspace_network(workspace);
    const Blocks *blocks = &workspace->analysis.blocks;
    const int64_t candidates = workspace->analysis.candidate_count;
    text_add(&result->text, "%s: %d node%s, %d edge%s, %" PRId64 " candidate%s; ", workspace->name,
             network->node_count, plural(network->node_count), network->edges.count,
             plural(network->edges.count), candidates, plural(candidates));
    if (blocks->piece_count > 1)
        text_add(&result->text, "%d pieces, ", blocks->piece_count);
    text_add(&result->text, "%d cut-point%s, %d bridge%s, %d block%s.\n", blocks->cut_count,
             plural(blocks->cut_count), blocks->bridge_count, plural(blocks->bridge_count),
             blocks->block_count, plural(blocks->block_count));
    if (network->forced.count || network->forbidden.count)
        text_add(&result->text, "Of the candidates, %d forced and %d forbidden.\n",
                 network->forced.count, network->forbidden.count);
    put_number(result, "nodes", network->node_count);
    put_number(result, "edges", network->edges.count);
    put_number(result, "candidates", (double)candidates);
    put_number(result, "components", blocks->piece_count);
    put_number(result, "cut_points", blocks->cut_count);
    put_number(result, "bridges", blocks->bridge_count);
    put_number(result, "blocks", blocks->block_count);
}

static bool info(Shell *shell, const Call *call, Result *result) {
    (void)call;
    describe_network(&shell->workspace, result);
    return true;
}

const Command info_command = {.name = "info",
                              .usage = "",
                              .summary = "Count the existing network's parts and weak points",
                              .needs_network = true,
                              .run = info};

void add_link_lines(const Network *network, const Links *links, const char *indent, Text *text) {
    const int32_t shown = links->count <= 2 * SCREENFUL ? links->count : SCREENFUL;
    for (int32_t i = 0; i < shown; i++) {
        text_add(text, "%s", indent);
        network_add_priced_link(network, &links->items[i], text);
        text_add(text, "\n");
    }
    if (shown < links->count)
        text_add(text, "  … and %d more; 'save FILE' and --json give them all\n",
                 links->count - shown);
}

/* Starts a list with its count, and says how many of them the call asks for. */
static bool begin_list(const Call *call, int32_t count, const char *what, const char *order,
                       int32_t *shown, Result *result) {
    const char *top = call_option(call, "top");
    *shown = count;
    if (top && !read_count(top, "top", 0, INT32_MAX, shown, &result->error))
        return false;
    *shown = MIN(*shown, count);
    if (count)
        text_add(&result->text, "%d %s%s%s:\n", count, what, plural(count), count > 1 ? order : "");
    else
        text_add(&result->text, "No %ss.\n", what);
    return true;
}

static bool list_weak_points(const Workspace *workspace, const Call *call, Problem problem,
                             Result *result) {
    const Network *network = workspace_network(workspace);
    const WeakPoints *points =
        problem == PROBLEM_EDGE ? &workspace->analysis.bridges : &workspace->analysis.cuts;
    int32_t shown = 0;
    if (!begin_list(call, points->count, weak_point_name(problem), ", the most damaging first",
                    &shown, result))
        return false;
    Links links = {0};
    json_t *damage = json_array();
    for (int32_t i = 0; i < shown; i++) {
        const WeakPoint point = points->items[i];
        PUSH(links, problem == PROBLEM_EDGE ? network->edges.items[point.id]
                                            : (Link){point.id, point.id, 0, 0});
        if (result->fields) {
            json_array_append_new(damage, json_integer(point.cut_off));
            continue;
        }
        text_add(&result->text, "  ");
        network_add_link_name(network, &LAST(links), &result->text);
        text_add(&result->text, " cuts off %d node%s\n", point.cut_off, plural(point.cut_off));
    }
    put_links(result, problem == PROBLEM_EDGE ? "links" : "nodes", network, &links);
    put_json(result, "cut_off", damage);
    LIST_FREE(links);
    return true;
}

static bool cuts(Shell *shell, const Call *call, Result *result) {
    return list_weak_points(&shell->workspace, call, PROBLEM_VERTEX, result);
}

static bool bridges(Shell *shell, const Call *call, Result *result) {
    return list_weak_points(&shell->workspace, call, PROBLEM_EDGE, result);
}

static bool blocks(Shell *shell, const Call *call, Result *result) {
    const Network *network = workspace_network(&shell->workspace);
    const Blocks *found = &shell->workspace.analysis.blocks;
    int32_t shown = 0;
    if (!begin_list(call, found->block_count, "block", ", the largest first", &shown, result))
        return false;
    Groups members = block_members(found);
    int32_t *order = groups_largest_first(&members, found->block_count);
    json_t *array = json_array();
    for (int32_t i = 0; i < shown; i++) {
        const int32_t *nodes = group_items(&members, order[i]),
                      size = group_size(&members, order[i]);
        if (result->fields) {
            json_array_append_new(array, json_of_nodes(network, nodes, size));
            continue;
        }
        text_add(&result->text, "  %d nodes: ", size);
        network_add_names(network, nodes, size, SCREENFUL, &result->text);
        text_add(&result->text, "\n");
    }
    put_json(result, "blocks", array);
    free(order);
    groups_free(&members);
    return true;
}

static const Option list_options[] = {{"top", "N", "list only the first N"}, {0}};

const Command cuts_command = {.name = "cuts",
                              .usage = "",
                              .summary = "List the cut-points, the most damaging first",
                              .details = "A cut-point is a node whose failure splits the network. "
                                         "It cuts off the nodes outside the largest piece left.",
                              .options = list_options,
                              .needs_network = true,
                              .run = cuts};

const Command bridges_command = {
    .name = "bridges",
    .usage = "",
    .summary = "List the bridges, the most damaging first",
    .details =
        "A bridge is an edge whose failure splits the network. It cuts off the smaller side.",
    .options = list_options,
    .needs_network = true,
    .run = bridges};

const Command blocks_command = {
    .name = "blocks",
    .usage = "",
    .summary = "List the blocks, the largest first",
    .details =
        "A block is a largest part that no one node can split. A bridge is a block of two nodes.",
    .options = list_options,
    .needs_network = true,
    .run = blocks};
