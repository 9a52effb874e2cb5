#include "ui/screen/weak_list.h"

#include "ui/screen/selection.h"

enum { DETAIL_ROWS = 5 };

static int32_t count(Explorer *explorer) {
    const Analysis *analysis = &explorer->workspace->analysis;
    const int32_t counts[LIST_KINDS] = {analysis->cuts.count, analysis->bridges.count,
                                        analysis->blocks.block_count,
                                        explorer->derived.solution.count};
    return counts[explorer->list_kind];
}

/* For every kind but blocks. */
static Link link_at(const Explorer *explorer, int32_t index) {
    const Analysis *analysis = &explorer->workspace->analysis;
    if (explorer->list_kind == LIST_CUTS)
        return (Link){analysis->cuts.items[index].id, analysis->cuts.items[index].id, 0, 0};
    if (explorer->list_kind == LIST_BRIDGES)
        return workspace_network(explorer->workspace)
            ->edges.items[analysis->bridges.items[index].id];
    return explorer->derived.solution.items[index];
}

static int32_t cursor(Explorer *explorer) {
    if (explorer->list_kind == LIST_BLOCKS)
        return explorer->block;
    for (int32_t i = 0, end = explorer->selected.u < 0 ? 0 : count(explorer); i < end; i++) {
        const Link link = link_at(explorer, i);
        if (link_joins(&link, explorer->selected.u, explorer->selected.v))
            return i;
    }
    return -1;
}

static void choose(Explorer *explorer, int32_t index) {
    const bool is_block = explorer->list_kind == LIST_BLOCKS;
    select_link(explorer, is_block ? NO_SELECTION : link_at(explorer, index));
    explorer->block = is_block ? index : -1;
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    const Network *network = workspace_network(explorer->workspace);
    const Analysis *analysis = &explorer->workspace->analysis;
    if (explorer->list_kind == LIST_BLOCKS) {
        int32_t size = 0;
        const int32_t *nodes = derived_block(&explorer->derived, explorer->workspace, index, &size);
        network_add_names(network, nodes, size, 12, left);
        text_add(right, "%d", size);
        return;
    }
    const Link link = link_at(explorer, index);
    network_add_link_name(network, &link, left);
    if (explorer->list_kind == LIST_CHOSEN)
        text_add(right, "%s", readable(link.cost).text);
    else
        text_add(right, "%d",
                 (explorer->list_kind == LIST_CUTS ? &analysis->cuts : &analysis->bridges)
                     ->items[index]
                     .cut_off);
}

const Listing weak_listing = {count, cursor, choose, row};

void draw_weak_pane(Explorer *explorer, Pen *pen) {
    static const char *const headings[LIST_KINDS][2] = {{"cut-point", "cuts off"},
                                                        {"bridge", "cuts off"},
                                                        {"block", "nodes"},
                                                        {"new link", "cost"}};
    const bool details = explorer->selected.u >= 0;
    Text title = {0};
    text_add(&title, "%d %s%s", count(explorer), headings[explorer->list_kind][0],
             plural(count(explorer)));
    pen_take(pen, 1);
    pen_pair(pen, STYLE_BOLD, title.bytes, headings[explorer->list_kind][1]);
    text_free(&title);
    draw_listing(explorer, pen, pen->rest.height - (details ? DETAIL_ROWS : 0));
    if (!details)
        return;
    fill_rect(pen->terminal, pen_take(pen, 1), STYLE_DIM, L'─');
    draw_details(explorer, pen);
}

const char *weak_hints(Explorer *explorer) {
    const Link selected = explorer->selected;
    if (explorer->failed.u >= 0)
        return explorer->derived.solution.count ? "x before/after|[ ] list|Esc back"
                                                : "s solve|[ ] list|Esc back";
    if (selected.u < 0 && workspace_has_unsaved_edits(explorer->workspace))
        return "a add|u undo|s solve|S save|[ ] list|n step|r run|e export|/ find|p problem";
    if (selected.u < 0)
        return "[ ] list|n step|r run|s solve|e export|m other list|/ find|+ - zoom|p problem";
    if (selected.u == selected.v)
        return "x fail|c its links|[ ] list|s solve|Esc back|y why|a add|d delete|r run";
    return "x fail|f force|F forbid|y why|c next|Esc back|d delete|s solve|u undo";
}

static void next_kind(Explorer *explorer, int key) {
    (void)key;
    explorer->list_kind =
        (explorer->list_kind + 1) % (explorer->derived.solution.count ? LIST_KINDS : LIST_CHOSEN);
    explorer->list_top = 0;
    explorer->block = -1;
}

static void cycle(Explorer *explorer, int key) {
    cycle_links(explorer, key == 'c' ? 1 : -1);
}

static void order(Explorer *explorer, int key) {
    const Network *network = workspace_network(explorer->workspace);
    const Link selected = explorer->selected;
    const bool ordered = links_find(key == 'f' ? &network->forced : &network->forbidden, selected.u,
                                    selected.v) >= 0;
    if (selected.u >= 0 && selected.u == selected.v)
        say(explorer, STYLE_BOLD,
            "That is for a candidate link: c goes through the links of the selected node.");
    else
        submit_on_selection(explorer, ordered ? "allow" : key == 'f' ? "force" : "forbid");
}

static void delete_selection(Explorer *explorer, int key) {
    (void)key;
    const Link selected = explorer->selected;
    const bool exists =
        links_find(&workspace_network(explorer->workspace)->edges, selected.u, selected.v) >= 0;
    submit_on_selection(explorer, selected.u == selected.v ? "remove node"
                                  : exists                 ? "remove edge"
                                                           : "remove candidate");
    select_link(explorer, NO_SELECTION);
}

const Binding weak_bindings[] = {
    {"m", "cut-points, bridges, blocks", {'m'}, NULL, next_kind},
    {"c C", "go through the node's links", {'c', 'C'}, NULL, cycle},
    {"f F", "force, forbid; again: allow", {'f', 'F'}, NULL, order},
    {"d", "delete the selection", {'d', PRESS_DELETE}, NULL, delete_selection},
    {0},
};
