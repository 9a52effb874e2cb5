/* why and fail. */
#include "graph/failure.h"
#include "ui/commands/command.h"
#include "ui/records.h"

enum { MOST_PIECES = 12, MOST_NAMES = 8 };

static void add_pieces(const Network *network, const Pieces *pieces, Text *text) {
    for (int32_t piece = 0; piece < MIN(pieces->count, MOST_PIECES); piece++) {
        const int32_t size = group_size(&pieces->members, piece);
        text_add(text, "  %d node%s: ", size, plural(size));
        network_add_names(network, group_items(&pieces->members, piece), size, MOST_NAMES, text);
        text_add(text, "\n");
    }
    if (pieces->count > MOST_PIECES)
        text_add(text, "  … and %d more\n", pieces->count - MOST_PIECES);
}

static void put_pieces(Result *result, const Network *network, const Pieces *pieces) {
    json_t *array = json_array();
    for (int32_t piece = 0; result->fields && piece < pieces->count; piece++)
        json_array_append_new(array, json_of_nodes(network, group_items(&pieces->members, piece),
                                                   group_size(&pieces->members, piece)));
    put_json(result, "pieces", array);
}

static Links current_links(const Workspace *workspace) {
    const Record *record = current_record(workspace);
    return record ? record_links(workspace, record) : (Links){0};
}

static void add_crossing(const Workspace *workspace, const Pieces *pieces, Text *text) {
    Links links = current_links(workspace);
    int32_t count = 0;
    for (int32_t i = 0; i < links.count; i++) {
        const int32_t from = pieces->piece[links.items[i].u], to = pieces->piece[links.items[i].v];
        if (from >= 0 && to >= 0 && from != to)
            links.items[count++] = links.items[i];
    }
    links.count = count;
    if (count)
        text_add(text, "In the current solution they are joined by:\n");
    add_link_lines(workspace_network(workspace), &links, "  ", text);
    LIST_FREE(links);
}

/* For a node or an existing edge. */
static void explain_existing(const Workspace *workspace, Link subject, Result *result) {
    const Network *network = workspace_network(workspace);
    const bool is_node = subject.u == subject.v;
    Pieces pieces = pieces_after(&network->edges, NULL, network->node_count, subject);
    const bool weak = pieces.count > workspace->analysis.blocks.piece_count;
    network_add_link_name(network, &subject, &result->text);
    text_add(&result->text, "%s is %s %s: ", is_node ? "" : " exists already, and",
             weak ? "a" : "no", is_node ? "cut-point" : "bridge");
    if (weak) {
        text_add(&result->text, "without it the network is in %d pieces.\n", pieces.count);
        add_pieces(network, &pieces, &result->text);
        add_crossing(workspace, &pieces, &result->text);
    } else {
        text_add(&result->text, "its failure separates nothing.\n");
    }
    put_bool(result, is_node ? "cut_point" : "bridge", weak);
    put_pieces(result, network, &pieces);
    pieces_free(&pieces);
}

static const char *explain_decision(const Reduction *reduction, int32_t at, Text *text) {
    const Decision *decision = &reduction->log.items[at];
    add_decision_sentence(reduction, decision, text);
    text_add(text, "\nThat is step %d of preprocessing, in round %d.\n", at + 1, decision->round);
    return decision->kind == DECISION_FIX || decision->kind <= DECISION_JOIN ? "fixed" : "dropped";
}

/* Returns the candidate's fate in a word. */
static const char *explain_candidate(const Stepper *stepper, const Link *link, Text *text) {
    const Reduction *reduction = &stepper->reduction;
    const Network *network = stepper->instance.network;
    const int32_t given = links_find(&stepper->instance.given, link->u, link->v);
    const int32_t listed = links_find(&reduction->links, link->u, link->v);
    if (given >= 0)
        return explain_decision(reduction, given, text);
    if (listed >= 0 && reduction->fate[listed] >= 0)
        return explain_decision(reduction, reduction->fate[listed], text);
    network_add_priced_link(network, link, text);
    if (links_find(&network->forbidden, link->u, link->v) >= 0) {
        text_add(text, " is forbidden.\n");
        return "forbidden";
    }
    if (listed < 0) {
        text_add(text, " is a candidate, but not among the %d nearest that stepping lists.\n",
                 reduction->nearest);
        return "unlisted";
    }
    text_add(text, " stays open: no link as cheap covers all that it covers, and it is not the "
                   "only cover of anything.\n");
    return "open";
}

static bool explain_link(Shell *shell, Link ends, Result *result) {
    Workspace *workspace = &shell->workspace;
    const Network *network = workspace_network(workspace);
    const bool exists = links_find(&network->edges, ends.u, ends.v) >= 0;
    Link link;
    if (exists)
        explain_existing(workspace, ends, result);
    if (!network_candidate(network, ends.u, ends.v, &link)) {
        if (!exists) {
            network_add_link_name(network, &ends, &result->text);
            text_add(&result->text, " is neither an edge nor a candidate.\n");
        }
        put_string(result, "fate", exists ? "existing" : "absent");
        return true;
    }
    if (!workspace_need_stepper(workspace, &(Stop){shell->interrupt, 0}, &result->error))
        return false;
    put_string(result, "fate", explain_candidate(workspace->stepper, &link, &result->text));
    Links chosen = current_links(workspace);
    const bool in_solution = links_find(&chosen, ends.u, ends.v) >= 0;
    if (current_record(workspace))
        text_add(&result->text, "The current solution %s it.\n",
                 in_solution ? "has" : "does not have");
    put_bool(result, "chosen", in_solution);
    LIST_FREE(chosen);
    return true;
}

static bool why(Shell *shell, const Call *call, Result *result) {
    Link ends;
    if (!call_ends(shell, call, call->arguments.count, &ends, &result->error))
        return false;
    if (ends.u == ends.v)
        explain_existing(&shell->workspace, ends, result);
    else if (!explain_link(shell, ends, result))
        return false;
    put_string(result, "text", text_string(&result->text));
    return true;
}

const Command why_command = {.name = "why",
                             .usage = "NODE | U V",
                             .summary = "Say what a node separates, or what became of a link",
                             .least = 1,
                             .most = 2,
                             .values = "NODE",
                             .needs_network = true,
                             .run = why};

static void describe_failure(const Workspace *workspace, Link failed, const Links *added,
                             Result *result) {
    const Network *network = workspace_network(workspace);
    const Record *record = current_record(workspace);
    Pieces before = pieces_after(&network->edges, NULL, network->node_count, failed);
    Pieces after = pieces_after(&network->edges, added, network->node_count, failed);
    text_add(&result->text, "Without ");
    network_add_link_name(network, &failed, &result->text);
    text_add(&result->text, " the network is in %d piece%s", before.count, plural(before.count));
    if (record)
        text_add(&result->text, "; with the %ssolution's links, in %d",
                 record_is_stale(workspace, record) ? "stale " : "", after.count);
    text_add(&result->text, ".\n");
    if (before.count > 1)
        add_pieces(network, &before, &result->text);
    put_number(result, "before", before.count);
    put_number(result, "after", after.count);
    put_pieces(result, network, &before);
    pieces_free(&before);
    pieces_free(&after);
}

static bool fail(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    const Network *network = workspace_network(workspace);
    Link failed;
    if (!call_ends(shell, call, call->arguments.count, &failed, &result->error))
        return false;
    Links added = current_links(workspace);
    const bool there = failed.u == failed.v ||
                       links_find(&network->edges, failed.u, failed.v) >= 0 ||
                       links_find(&added, failed.u, failed.v) >= 0;
    if (there) {
        describe_failure(workspace, failed, &added, result);
        result->focus = (Focus){FOCUS_FAILURE, failed.u, failed.v};
    }
    LIST_FREE(added);
    return there || FAIL(&result->error, "%s–%s is neither an edge nor in the current solution",
                         node_label(network, failed.u).text, node_label(network, failed.v).text);
}

const Command fail_command = {.name = "fail",
                              .usage = "NODE | U V",
                              .summary = "Show what breaks off, before and after augmentation",
                              .least = 1,
                              .most = 2,
                              .values = "NODE",
                              .needs_network = true,
                              .run = fail};
