/* The network, its weak points and the current solution. */
#include "ui/records.h"
#include "ui/screen/selection.h"
#include "ui/screen/weak_list.h"

static void compose(Explorer *explorer) {
    const Network *network = workspace_network(explorer->workspace);
    const Derived *derived = &explorer->derived;
    const bool solved =
        derived->solution.count && (explorer->failed.u < 0 || explorer->failed_with_solution);
    compose_network(explorer, solved ? &derived->left : NULL);
    if (solved)
        scene_add_links(&explorer->scene, &derived->solution, ROLE_CHOSEN);
    if (explorer->failed.u < 0) {
        scene_add_links(&explorer->scene, &network->forced, ROLE_FIXED);
        scene_add_links(&explorer->scene, &network->forbidden, ROLE_REMOVED);
    }
    explorer->legend[ROLE_FIXED] = "forced";
    explorer->legend[ROLE_REMOVED] = "forbidden";
    if (solved && record_is_stale(explorer->workspace, current_record(explorer->workspace)))
        explorer->legend[ROLE_CHOSEN] = "new link (stale)";
    compose_selection(explorer);
}

/* On one line if both fit. */
static void draw_counts(Pen *pen, int32_t first, const char *first_name, int32_t second,
                        const char *second_name) {
    Text line = {0};
    text_add(&line, "%d %s%s, %d %s%s", first, first_name, plural(first), second, second_name,
             plural(second));
    if (text_width(pen->terminal, line.bytes) > pen->rest.width)
        strchr(line.bytes, ',')[1] = '\n';
    pen_wrap(pen, INK_PLAIN, line.bytes);
    text_free(&line);
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    const Workspace *workspace = explorer->workspace;
    const Network *network = workspace_network(workspace);
    const Blocks *blocks = &workspace->analysis.blocks;
    const Record *record = current_record(workspace);
    draw_counts(pen, network->node_count, "node", network->edges.count, "edge");
    draw_counts(pen, blocks->cut_count, "cut-point", blocks->bridge_count, "bridge");
    if (blocks->piece_count > 1)
        pen_line(pen, INK_RED, "in %d pieces", blocks->piece_count);
    if (record) {
        const bool stale = record_is_stale(workspace, record);
        pen_line(pen, (stale ? INK_RED : INK_GREEN) | STYLE_BOLD, "cost %s, %s",
                 readable(record->run.solution.cost).text,
                 stale ? "stale" : status_name(record->run.solution.status));
    }
    draw_weak_pane(explorer, pen);
}

static void describe(Explorer *explorer, Text *sentence) {
    const Workspace *workspace = explorer->workspace;
    const Record *record = current_record(workspace);
    const Blocks *blocks = &workspace->analysis.blocks;
    const int32_t weak =
        workspace->problem == PROBLEM_EDGE ? blocks->bridge_count : blocks->cut_count;
    if (describe_selection(explorer, sentence))
        return;
    if (record && record_is_stale(workspace, record)) {
        text_add(sentence,
                 "The solution is stale: the network has been edited since. s solves it again.");
    } else if (record) {
        text_add(sentence, "Run %d, ", workspace->current + 1);
        add_run_name(&record->run, sentence);
        text_add(sentence, " on the %s problem: ", problem_name(record->run.solution.problem));
        add_outcome(&record->run.solution, sentence);
        text_add(sentence, record->run.solution.status == STATUS_INFEASIBLE
                               ? ". No candidates can cover the rest."
                               : ".");
    } else if (weak) {
        text_add(sentence,
                 "The failure of %s %s would split this network. ] goes through them, the most "
                 "damaging first.",
                 weak == 1 ? "its one" : "any", weak_point_name(workspace->problem));
    } else {
        text_add(sentence,
                 blocks->piece_count > 1
                     ? "This network is in pieces: s finds the links that join and protect it."
                     : "This network has no %s: there is nothing to add.",
                 weak_point_name(workspace->problem));
    }
}

const View network_view = {.name = "Network",
                           .compose = compose,
                           .draw_pane = draw_pane,
                           .describe = describe,
                           .hints = weak_hints,
                           .listing = &weak_listing,
                           .bindings = weak_bindings};
