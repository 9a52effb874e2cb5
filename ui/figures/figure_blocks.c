/* view=blocks: the graph, its shaded blocks, and their tree. view=tree: the tree alone. */
#include "render/stage_scene.h"
#include "ui/figures/parts.h"

static const char *tree_name(Problem problem) {
    return problem == PROBLEM_EDGE ? "bridge tree" : "block-cut tree";
}

/* A tree needs one piece, so pieces are joined as every algorithm would join them. */
static CoverTree tree_of_network(const Subject *subject, Links *joins) {
    const Network *network = subject->network;
    const Problem problem = subject->workspace->problem;
    if (subject->workspace->analysis.blocks.piece_count == 1)
        return cover_tree_new(&network->edges, network->node_count, problem, TREE_FULL);
    Instance instance = instance_new(network, problem);
    const CoverTree cover = instance_tree(&instance, NULL, TREE_FULL);
    LIST_ASSIGN(*joins, instance.given);
    text_add(subject->warnings,
             "the network is in pieces: the tree is that of the joined pieces\n");
    instance_free(&instance);
    return cover;
}

static bool compose_blocks(const Subject *subject, Figure *figure) {
    const Problem problem = subject->workspace->problem;
    Links joins = {0};
    const CoverTree cover = tree_of_network(subject, &joins);
    for (int shaded = 0; shaded <= 1; shaded++) {
        Panel *panel = figure_add_panel(figure, scene_with_links(subject, problem, &joins));
        scene_add_links(&panel->scene, &joins, ROLE_FIXED);
        if (shaded) {
            shade_tree_nodes(panel, &cover, 1);
            text_add(&panel->caption, "its %ss", block_words(problem));
        } else {
            add_candidates(subject, &joins, &panel->scene, figure);
            text_add(&panel->caption, "the network");
        }
    }
    Panel *panel =
        figure_add_tree(figure, subject->network, problem, cover, subject->workspace->places);
    for (int32_t i = 0; problem == PROBLEM_EDGE && i < panel->scene.strokes.count; i++)
        panel->scene.strokes.items[i].role = ROLE_BRIDGE;
    text_add(&panel->caption, "the %s", tree_name(problem));
    use_block_words(figure, problem);
    figure->role_words[ROLE_FIXED] = "joining link";
    LIST_FREE(joins);
    return true;
}

const FigureView blocks_figure = {.compose = compose_blocks};

/* As in the explorer: the tree where preprocessing stands, under the solution or the candidates. */
static bool compose_tree(const Subject *subject, Figure *figure) {
    Workspace *workspace = subject->workspace;
    if (!workspace_need_stepper(workspace, subject->stop, subject->error))
        return false;
    const Stepper *stepper = workspace->stepper;
    const Record *record = current_record(workspace);
    const bool solved = record && !record_is_stale(workspace, record) &&
                        record->run.solution.problem == workspace->problem;
    Panel *panel = figure_add_tree(figure, subject->network, workspace->problem,
                                   tree_at(&stepper->reduction, stepper->position), NULL);
    const int32_t most = solved ? MAX(subject->candidates, 0) : open_links_to_show(subject);
    scene_add_open_links(&panel->scene, &stepper->reduction, stepper->position, most);
    name_open_links(figure, tally_at(&stepper->reduction, stepper->position).candidates > most);
    use_block_words(figure, workspace->problem);
    figure->role_words[ROLE_EDGE] = "tree edge";
    text_add(&figure->caption, "The %s, with %d node%s", tree_name(workspace->problem),
             panel->scene.marks.count, plural(panel->scene.marks.count));
    if (stepper->position)
        text_add(&figure->caption, " after step %d", stepper->position);
    if (!solved)
        return true;
    const Links fixed = {
        stepper->reduction.fixed.items,
        MAX(tally_at(&stepper->reduction, stepper->position).fixed - stepper->instance.given.count,
            0),
        0};
    Difference difference = links_differ(&record->run.solution.links, &fixed);
    scene_add_links(&panel->scene, &difference.only[0], ROLE_CHOSEN);
    difference_free(&difference);
    text_add(&figure->caption, ": ");
    add_solution_score(&record->run.solution, &figure->caption);
    return true;
}

const FigureView tree_figure = {.compose = compose_tree};
