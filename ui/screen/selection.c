#include "ui/screen/selection.h"

#include <strings.h>

enum { MOST_OFFERED = 12, MOST_JOINING = 12 };

static bool is_edge(const Explorer *explorer, Link link) {
    return links_find(&workspace_network(explorer->workspace)->edges, link.u, link.v) >= 0;
}

static bool crosses(const Pieces *pieces, const Link *link) {
    const int32_t from = pieces->piece[link->u], to = pieces->piece[link->v];
    return from >= 0 && to >= 0 && from != to;
}

void compose_pieces(Explorer *explorer, Link failed, const Pieces *pieces) {
    Scene *scene = &explorer->scene;
    scene_show_pieces(scene, pieces->piece);
    for (int32_t i = 0; i < scene->marks.count; i++) {
        Mark *mark = &scene->marks.items[i];
        mark->lit = mark->group > 0;
        mark->shape = mark->shape == SHAPE_BLOCK ? SHAPE_BLOCK : SHAPE_NODE;
    }
    if (failed.u == failed.v)
        scene->marks.items[scene_mark(scene, failed.u)].shape = SHAPE_FAILED;
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        const Link *link = &scene->strokes.items[i].link;
        if (scene->strokes.items[i].role == ROLE_CANDIDATE)
            continue;
        if (failed.u == failed.v ? link->u == failed.u || link->v == failed.u
                                 : link_joins(link, failed.u, failed.v))
            scene->strokes.items[i].role = ROLE_REMOVED;
    }
    explorer->legend[ROLE_REMOVED] = "failed";
}

/* The solution's links between the sides; without a solution, the cheapest candidates. */
static void compose_sides(Explorer *explorer) {
    Scene *scene = &explorer->scene;
    const Pieces *pieces =
        derived_pieces(&explorer->derived, explorer->workspace, explorer->selected, false);
    if (pieces->count == explorer->workspace->analysis.blocks.piece_count)
        return;
    scene_show_pieces(scene, pieces->piece);
    for (int32_t i = 0; i < scene->strokes.count; i++)
        if (scene->strokes.items[i].role == ROLE_CHOSEN &&
            crosses(pieces, &scene->strokes.items[i].link))
            scene->strokes.items[i].role = ROLE_NEW;
    explorer->legend[ROLE_NEW] = "joins its sides";
    const Stepper *stepper = explorer->workspace->stepper;
    if (!stepper || explorer->derived.solution.count || scene->cover)
        return;
    const Links *links = &stepper->reduction.links;
    for (int32_t i = 0, shown = 0; i < links->count && shown < MOST_JOINING; i++)
        if (crosses(pieces, &links->items[i])) {
            scene_add_link(scene, &links->items[i], ROLE_CANDIDATE);
            shown++;
        }
    explorer->legend[ROLE_CANDIDATE] = "could join its sides";
}

void compose_selection(Explorer *explorer) {
    Scene *scene = &explorer->scene;
    const Workspace *workspace = explorer->workspace;
    const Link selected = explorer->selected;
    int32_t size = 0;
    const int32_t *block =
        explorer->block < 0 ? NULL
                            : derived_block(&explorer->derived, workspace, explorer->block, &size);
    for (int32_t i = 0; i < size; i++)
        scene->marks.items[scene_mark(scene, block[i])].lit = true;
    if (explorer->failed.u >= 0) {
        compose_pieces(explorer, explorer->failed,
                       derived_pieces(&explorer->derived, workspace, explorer->failed,
                                      explorer->failed_with_solution));
        return;
    }
    if (selected.u < 0)
        return;
    if (selected.u == selected.v ? is_cut_point(&workspace->analysis.blocks, selected.u)
                                 : is_edge(explorer, selected))
        compose_sides(explorer);
    else if (selected.u != selected.v && workspace->stepper)
        scene_light_covered(
            scene, scene->cover ? scene->cover : derived_first_tree(&explorer->derived, workspace),
            &selected);
    if (selected.u != selected.v)
        scene_add_link(scene, &selected, ROLE_SUBJECT);
}

static void describe_pieces(Explorer *explorer, Link failed, bool with_solution, Text *text) {
    const Pieces *pieces =
        derived_pieces(&explorer->derived, explorer->workspace, failed, with_solution);
    const int32_t before = with_solution ? explorer->derived.left.piece_count
                                         : explorer->workspace->analysis.blocks.piece_count;
    if (pieces->count <= before)
        text_add(text, "nothing breaks off.");
    else if (before > 1)
        text_add(text, "the network goes from %d pieces to %d.", before, pieces->count);
    if (pieces->count <= before || before > 1)
        return;
    const int32_t first = pieces->members.start[1],
                  count = pieces->members.start[pieces->count] - first;
    text_add(text, "the network is in %d pieces: ", pieces->count);
    network_add_names(workspace_network(explorer->workspace), pieces->members.item + first, count,
                      4, text);
    text_add(text, " %s cut off.", count == 1 ? "is" : "are");
}

static void describe_candidate(Explorer *explorer, Link link, Text *text) {
    const Workspace *workspace = explorer->workspace;
    const Network *network = workspace_network(workspace);
    network_candidate(network, link.u, link.v, &link);
    network_add_priced_link(network, &link, text);
    text_add(text, " is %s",
             links_find(&network->forbidden, link.u, link.v) >= 0           ? "forbidden"
             : links_find(&network->forced, link.u, link.v) >= 0            ? "forced"
             : links_find(&explorer->derived.solution, link.u, link.v) >= 0 ? "in the solution"
                                                                            : "a candidate");
    if (workspace->stepper) {
        const CoverTree *cover = derived_first_tree(&explorer->derived, workspace);
        const Span span = span_of(cover, link.u, link.v);
        const bool by_edge = workspace->problem == PROBLEM_EDGE;
        const int32_t count = tree_distance(&cover->tree, span.a, span.b) / (by_edge ? 1 : 2);
        text_add(text, ". It %s %d %s%s", by_edge ? "covers" : "bypasses", count,
                 weak_point_name(workspace->problem), plural(count));
    }
    text_add(text, ".");
}

bool describe_selection(Explorer *explorer, Text *sentence) {
    const Network *network = workspace_network(explorer->workspace);
    const bool fails = explorer->failed.u >= 0, after = fails && explorer->failed_with_solution;
    const Link subject = fails ? explorer->failed : explorer->selected;
    if (explorer->block >= 0) {
        int32_t size = 0;
        const int32_t *nodes =
            derived_block(&explorer->derived, explorer->workspace, explorer->block, &size);
        network_add_names(network, nodes, size, 6, sentence);
        text_add(sentence, " form a block: no one node can split it.");
    } else if (subject.u < 0) {
        return false;
    } else if (!fails && subject.u != subject.v && !is_edge(explorer, subject)) {
        describe_candidate(explorer, subject, sentence);
    } else {
        text_add(sentence, "%s ",
                 after                              ? "After augmentation, without"
                 : explorer->derived.solution.count ? "Before augmentation, without"
                                                    : "Without");
        network_add_link_name(network, &subject, sentence);
        text_add(sentence, " ");
        describe_pieces(explorer, subject, after, sentence);
    }
    return true;
}

static void add_links_at(const Links *links, int32_t node, Links *found) {
    for (int32_t i = 0; i < links->count; i++) {
        const Link link = links->items[i];
        if (link.u == node || link.v == node)
            PUSH(*found, (Link){node, link.u + link.v - node, link.cost, link.length});
    }
}

/* Its edges, its chosen links, and its cheapest candidates; each pair once. */
static Links links_at(const Explorer *explorer, int32_t node) {
    const Network *network = workspace_network(explorer->workspace);
    Links links = {0}, offered = {0};
    add_links_at(&network->edges, node, &links);
    add_links_at(&explorer->derived.solution, node, &links);
    add_links_at(&network->candidates, node, &offered);
    for (int32_t other = 0; network->all_pairs && other < network->node_count; other++)
        if (other != node)
            PUSH(offered, (Link){node, other, network_distance(network, node, other), 0});
    links_sort(&offered);
    const int32_t count = MIN(offered.count, links.count + MOST_OFFERED);
    LIST_APPEND(links, offered.items, count);
    links_merge_parallel(&links, pair_key);
    LIST_FREE(offered);
    return links;
}

void cycle_links(Explorer *explorer, int direction) {
    const Link selected = explorer->selected;
    if (selected.u < 0) {
        say(explorer, STYLE_BOLD, "Select a node first: with the arrows, / or the mouse.");
        return;
    }
    Links links = links_at(explorer, selected.u);
    PUSH(links, (Link){selected.u, selected.u, 0, 0});
    const int32_t at = MAX(links_find(&links, selected.u, selected.v), 0);
    select_link(explorer, links.items[(at + links.count + direction) % links.count]);
    LIST_FREE(links);
}

static void draw_node_details(Explorer *explorer, Pen *pen, int32_t node) {
    const Network *network = workspace_network(explorer->workspace);
    const Blocks *blocks = &explorer->workspace->analysis.blocks;
    Links edges = {0}, chosen = {0};
    add_links_at(&network->edges, node, &edges);
    add_links_at(&explorer->derived.solution, node, &chosen);
    if (is_cut_point(blocks, node))
        pen_line(pen, INK_PLAIN, "cut-point with %d sides", blocks->sides[node]);
    else
        pen_line(pen, INK_PLAIN, "no cut-point");
    pen_line(pen, INK_PLAIN, chosen.count ? "%d edge%s, %d new" : "%d edge%s", edges.count,
             plural(edges.count), chosen.count);
    if (network->located)
        pen_line(pen, INK_PLAIN, "at %s, %s", readable(network->points.items[node].x).text,
                 readable(network->points.items[node].y).text);
    LIST_FREE(edges);
    LIST_FREE(chosen);
}

void draw_details(Explorer *explorer, Pen *pen) {
    const Network *network = workspace_network(explorer->workspace);
    Link selected = explorer->selected;
    Text name = {0};
    network_add_link_name(network, &selected, &name);
    pen_line(pen, STYLE_BOLD, "%s", name.bytes);
    text_free(&name);
    if (selected.u == selected.v) {
        draw_node_details(explorer, pen, selected.u);
        return;
    }
    const int32_t edge = links_find(&network->edges, selected.u, selected.v);
    if (edge >= 0)
        pen_line(pen, INK_PLAIN, "edge of length %s",
                 readable(network->edges.items[edge].length).text);
    if (network_candidate(network, selected.u, selected.v, &selected))
        pen_line(pen, INK_PLAIN, "candidate at cost %s", readable(selected.cost).text);
}

bool select_by_name(Explorer *explorer, const char *typed) {
    const Network *network = workspace_network(explorer->workspace);
    int32_t found = names_find(&network->names, typed), inside = -1;
    for (int32_t node = 0; found < 0 && node < network->node_count; node++) {
        const char *name = node_name(network, node), *at = strcasestr(name, typed);
        found = at == name ? node : -1;
        inside = at && inside < 0 ? node : inside;
    }
    found = found < 0 ? inside : found;
    if (found >= 0)
        select_link(explorer, (Link){found, found, 0, 0});
    return found >= 0;
}
