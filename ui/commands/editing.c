/* add, remove, force, forbid, allow, undo and redo. An edit is made on a copy of the network. */
#include "formats/draft.h"
#include "graph/edit.h"
#include "ui/commands/command.h"
#include "ui/records.h"

#include <math.h>

/* The three kinds of site are in the order of SiteKind. */
typedef enum {
    KIND_UNSAID = -1,
    KIND_NODE,
    KIND_EDGE,
    KIND_CANDIDATE,
    KIND_SINK,
    KIND_SOURCE,
    KIND_FACILITY,
    KIND_SOURCES
} Kind;

#define KINDS "node|edge|candidate|sink|source|facility|sources"

typedef struct {
    Network network;
    Kind kind;
    char *const *word; /* those after the kind */
    int32_t count;
    Text said; /* such as "added node a" */
} Edit;

static void report_state(const Workspace *workspace, Result *result) {
    const Record *record = current_record(workspace);
    if (record && record_is_stale(workspace, record))
        text_add(&result->text, " The solution is stale.");
    text_add(&result->text, "\n");
    describe_network(workspace, result);
    result->focus.kind = FOCUS_NETWORK;
}

/* A word on its own is a node's name, except for "sources", which needs no other. */
static Kind kind_of(const Call *call) {
    const Kind kind = (Kind)choice_index(KINDS, call->arguments.items[0]);
    return call->arguments.count > 1 || kind == KIND_SOURCES ? kind : KIND_UNSAID;
}

static bool apply(Shell *shell, const Call *call, bool (*change)(Edit *, Error *), bool has_kind,
                  Result *result) {
    Workspace *workspace = &shell->workspace;
    const Kind kind = has_kind ? kind_of(call) : KIND_UNSAID;
    const int32_t skipped = kind != KIND_UNSAID;
    Edit edit = {network_to_edit(workspace_network(workspace)),
                 kind,
                 call->arguments.items + skipped,
                 call->arguments.count - skipped,
                 {0}};
    edit.network.all_pairs |= !workspace->name;
    const bool changed = change(&edit, &result->error);
    if (changed) {
        if (!workspace->name)
            workspace_load(workspace, &(Network){.all_pairs = true}, "untitled");
        if (workspace_network(workspace)->all_pairs && !edit.network.all_pairs)
            text_add(&result->warnings,
                     "from now on only the listed candidates may be built, not every pair\n");
        workspace_edit(workspace, &edit.network, edit.said.bytes);
        text_add(&result->text, "%c%s.", edit.said.bytes[0] - 'a' + 'A', edit.said.bytes + 1);
        report_state(workspace, result);
    }
    network_free(&edit.network);
    text_free(&edit.said);
    return changed;
}

static bool said(Edit *edit, const char *verb, Link link) {
    text_add(&edit->said, "%s ", verb);
    network_add_link_name(&edit->network, &link, &edit->said);
    return true;
}

static bool add_node(Edit *edit, Error *error) {
    Point point = {NAN, NAN};
    if (edit->count != 1 && edit->count != 3)
        return FAIL(error, "expected 'add node NAME [X Y]'");
    const int32_t node = edit->network.node_count;
    return (edit->count == 1 || read_point(edit->word[1], edit->word[2], &point, error)) &&
           network_add_node(&edit->network, edit->word[0], point, error) &&
           said(edit, "added node", (Link){node, node, 0, 0});
}

/* As in a file, nodes need no declaration; but in a located network they need coordinates. */
static bool find_or_add(Network *network, const char *name, int32_t *node, Error *error) {
    if (network_find(network, name, node, error))
        return true;
    *node = network->node_count;
    if (!network->node_count || network->metric == METRIC_UNIT)
        return network_add_node(network, name, (Point){NAN, NAN}, error);
    const Error unknown = *error;
    if (network->located && !network->matrix && !strchr(unknown.message, '?'))
        error_set(error, "%s; a new one needs 'add node NAME X Y' first", unknown.message);
    return false;
}

static bool said_site(Edit *edit, const char *verb, SiteKind kind, int32_t node) {
    const int32_t count = demand_count(&edit->network.demand, kind);
    text_add(&edit->said, "%s %s %s", verb, site_kind_name(kind),
             node_label(&edit->network, node).text);
    if (count > 1)
        text_add(&edit->said, "; there are now %d", count);
    return true;
}

static bool add_site(Edit *edit, Error *error) {
    static const struct {
        const char *usage, *amount;
        int32_t least, most;
    } forms[] = {{"sink NODE", "", 1, 1},
                 {"source NODE [WEIGHT]", "weight", 1, 2},
                 {"facility NODE OPENING_COST [CAPACITY]", "opening cost", 2, 3}};
    Site site = {(SiteKind)(edit->kind - KIND_SINK), 0, 1, INFINITY};
    if (edit->count < forms[site.kind].least || edit->count > forms[site.kind].most)
        return FAIL(error, "expected 'add %s'", forms[site.kind].usage);
    if (!network_find(&edit->network, edit->word[0], &site.node, error))
        return false;
    if ((edit->count > 1 &&
         !read_amount(edit->word[1], forms[site.kind].amount, &site.amount, error)) ||
        (edit->count > 2 && !read_amount(edit->word[2], "capacity", &site.capacity, error))) {
        error_prefix(error, "%s %s: ", site_kind_name(site.kind),
                     node_label(&edit->network, site.node).text);
        return false;
    }
    network_set_site(&edit->network, site);
    return said_site(edit, "added", site.kind, site.node);
}

static bool add_sources(Edit *edit, Error *error) {
    double weight = 1;
    if (edit->count > 1)
        return FAIL(error, "expected 'add sources [WEIGHT]'");
    if (edit->count && !read_amount(edit->word[0], "weight", &weight, error))
        return false;
    const int32_t added = network_add_sources(&edit->network, weight);
    text_add(&edit->said, "added %d source%s of weight %s", added, plural(added),
             readable(weight).text);
    return added ||
           FAIL(error, "there is no node that is not a sink, a source or a facility already");
}

static bool add_anything(Edit *edit, Error *error) {
    if (edit->kind >= KIND_SINK)
        return edit->kind == KIND_SOURCES ? add_sources(edit, error) : add_site(edit, error);
    if (edit->kind == KIND_NODE || (edit->kind == KIND_UNSAID && edit->count == 1))
        return add_node(edit, error);
    const bool exists = edit->kind != KIND_CANDIDATE;
    if (edit->count < 2 || edit->count > (exists ? 3 : 4))
        return FAIL(error, exists ? "expected 'add edge U V [LENGTH]'"
                                  : "expected 'add candidate U V [COST [LENGTH]]'");
    Network *network = &edit->network;
    Link link = {0, 0, NAN, NAN};
    return find_or_add(network, edit->word[0], &link.u, error) &&
           find_or_add(network, edit->word[1], &link.v, error) &&
           (edit->count < 3 || read_amount(edit->word[2], exists ? "length" : "cost",
                                           exists ? &link.length : &link.cost, error)) &&
           (edit->count < 4 || read_amount(edit->word[3], "length", &link.length, error)) &&
           (exists ? network_add_edge : network_add_candidate)(network, link, error) &&
           said(edit, exists ? "added edge" : "added candidate", link);
}

static bool find_ends(const Edit *edit, Link *link, Error *error) {
    *link = (Link){0};
    return network_find(&edit->network, edit->word[0], &link->u, error) &&
           network_find(&edit->network, edit->word[edit->count - 1], &link->v, error);
}

static bool remove_sites(Edit *edit, Error *error) {
    if (edit->count != (edit->kind != KIND_SOURCES))
        return FAIL(error, "expected 'remove sink|source|facility NODE' or 'remove sources'");
    if (edit->kind == KIND_SOURCES) {
        const int32_t removed = demand_remove(&edit->network.demand, SITE_SOURCE, -1);
        text_add(&edit->said, "removed %d source%s", removed, plural(removed));
        return removed || FAIL(error, "there is no source");
    }
    const SiteKind kind = (SiteKind)(edit->kind - KIND_SINK);
    int32_t node = 0;
    return network_find(&edit->network, edit->word[0], &node, error) &&
           network_remove_site(&edit->network, kind, node, error) &&
           said_site(edit, "removed", kind, node);
}

static bool remove_anything(Edit *edit, Error *error) {
    Network *network = &edit->network;
    Link link;
    if (edit->kind >= KIND_SINK)
        return remove_sites(edit, error);
    if (edit->count > 2 ||
        (edit->kind != KIND_UNSAID && (edit->kind == KIND_NODE) != (edit->count == 1)))
        return FAIL(error,
                    "expected 'remove node NAME', 'remove edge U V' or 'remove candidate U V'");
    if (!find_ends(edit, &link, error))
        return false;
    if (edit->count == 1) {
        said(edit, "removed node", link);
        network_remove_node(network, link.u);
        return true;
    }
    if (edit->kind == KIND_EDGE ||
        (edit->kind == KIND_UNSAID && links_find(&network->edges, link.u, link.v) >= 0))
        return network_remove_edge(network, link.u, link.v, error) &&
               said(edit, "removed edge", link);
    return network_remove_candidate(network, link.u, link.v, error) &&
           said(edit, network->all_pairs ? "forbade" : "removed candidate", link);
}

static bool force_link(Edit *edit, Error *error) {
    Link link;
    return find_ends(edit, &link, error) && network_force(&edit->network, link.u, link.v, error) &&
           said(edit, "forced", link);
}

static bool forbid_link(Edit *edit, Error *error) {
    Link link;
    return find_ends(edit, &link, error) && network_forbid(&edit->network, link.u, link.v, error) &&
           said(edit, "forbade", link);
}

static bool allow_link(Edit *edit, Error *error) {
    Link link;
    return find_ends(edit, &link, error) && network_allow(&edit->network, link.u, link.v, error) &&
           said(edit, "lifted the order on", link);
}

static bool add(Shell *shell, const Call *call, Result *result) {
    if (kind_of(call) == KIND_UNSAID && choice_index(KINDS, call->arguments.items[0]) >= 0)
        return FAIL(&result->error, "too few arguments: see 'help add'");
    return apply(shell, call, add_anything, true, result);
}

static bool remove_part(Shell *shell, const Call *call, Result *result) {
    return apply(shell, call, remove_anything, true, result);
}

static bool force(Shell *shell, const Call *call, Result *result) {
    return apply(shell, call, force_link, false, result);
}

static bool forbid(Shell *shell, const Call *call, Result *result) {
    return apply(shell, call, forbid_link, false, result);
}

static bool allow(Shell *shell, const Call *call, Result *result) {
    return apply(shell, call, allow_link, false, result);
}

static bool undo(Shell *shell, const Call *call, Result *result) {
    (void)call;
    if (!workspace_undo(&shell->workspace))
        return FAIL(&result->error, "there is no edit to undo");
    text_add(&result->text, "Undone: %s.", LAST(shell->workspace.future).edit);
    report_state(&shell->workspace, result);
    return true;
}

static bool redo(Shell *shell, const Call *call, Result *result) {
    (void)call;
    if (!workspace_redo(&shell->workspace))
        return FAIL(&result->error, "there is no edit to redo");
    text_add(&result->text, "Redone: %s.", shell->workspace.now.edit);
    report_state(&shell->workspace, result);
    return true;
}

const Command add_command = {
    .name = "add",
    .usage = "KIND …",
    .summary = "Add a node, edge, candidate, sink, source or facility",
    .details = "add node NAME [X Y]\nadd edge U V [LENGTH]\nadd candidate U V [COST [LENGTH]]\n"
               "add sink NODE\nadd source NODE [WEIGHT]\nadd sources [WEIGHT]: every node that is "
               "no site yet\n"
               "add facility NODE OPENING_COST [CAPACITY]\n"
               "With nothing loaded it starts a new network. Without coordinates, a link brings "
               "its new nodes.",
    .least = 1,
    .most = 5,
    .values = KINDS "|NODE",
    .run = add};

const Command remove_command = {
    .name = "remove",
    .usage = "KIND …",
    .summary = "Remove a node, a link, a sink, a source or a facility",
    .details =
        "remove node NAME\nremove edge U V\nremove candidate U V\n"
        "remove sink|source|facility NODE\nremove sources\n"
        "For nodes and links the kind may be left out. Of parallel links, the cheapest goes.",
    .least = 1,
    .most = 3,
    .values = KINDS "|NODE",
    .needs_network = true,
    .run = remove_part};

const Command force_command = {.name = "force",
                               .usage = "U V",
                               .summary = "Put a candidate in every solution",
                               .details = "Solve again to see what insisting on the link costs.",
                               .least = 2,
                               .most = 2,
                               .values = "NODE",
                               .needs_network = true,
                               .run = force};

const Command forbid_command = {.name = "forbid",
                                .usage = "U V",
                                .summary = "Keep a candidate out of every solution",
                                .details = "Solve again to see what the link was worth.",
                                .least = 2,
                                .most = 2,
                                .values = "NODE",
                                .needs_network = true,
                                .run = forbid};

const Command allow_command = {.name = "allow",
                               .usage = "U V",
                               .summary = "Lift a force or a forbid",
                               .least = 2,
                               .most = 2,
                               .values = "NODE",
                               .needs_network = true,
                               .run = allow};

const Command undo_command = {
    .name = "undo", .usage = "", .summary = "Take back the last edit", .run = undo};

const Command redo_command = {
    .name = "redo", .usage = "", .summary = "Make the undone edit again", .run = redo};
