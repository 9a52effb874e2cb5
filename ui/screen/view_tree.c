/* The block-cut tree or the bridge tree, with the candidates or the solution laid over it. */
#include "render/stage_scene.h"
#include "ui/screen/selection.h"
#include "ui/screen/weak_list.h"

enum { MOST_CANDIDATES = 20 };

static void compose(Explorer *explorer) {
    const Stepper *stepper = explorer->workspace->stepper;
    compose_tree(explorer);
    if (explorer->failed.u < 0)
        scene_add_open_links(&explorer->scene, &stepper->reduction, stepper->position,
                             explorer->derived.solution.count ? 0 : MOST_CANDIDATES);
    if (explorer->failed.u < 0 || explorer->failed_with_solution)
        scene_add_links(&explorer->scene, &explorer->derived.solution, ROLE_CHOSEN);
    if (tally_at(&stepper->reduction, stepper->position).candidates > MOST_CANDIDATES)
        explorer->legend[ROLE_CANDIDATE] = "cheapest candidates";
    compose_selection(explorer);
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    const Stepper *stepper = explorer->workspace->stepper;
    const Tree *tree = &stepper->cover.tree;
    int32_t leaves = 0;
    for (int32_t node = 0; node < tree->count; node++)
        leaves += tree_is_leaf(tree, node);
    pen_line(pen, STYLE_BOLD,
             explorer->workspace->problem == PROBLEM_EDGE ? "Bridge tree" : "Block-cut tree");
    pen_line(pen, INK_PLAIN, "%d node%s, %d leaves", tree->count, plural(tree->count), leaves);
    if (stepper->position)
        pen_line(pen, INK_PLAIN, "at step %d of %d", stepper->position,
                 stepper->reduction.log.count);
    draw_weak_pane(explorer, pen);
}

static void describe(Explorer *explorer, Text *sentence) {
    if (describe_selection(explorer, sentence))
        return;
    text_add(sentence, explorer->workspace->problem == PROBLEM_EDGE
                           ? "Each part without a bridge is one node here, and the bridges are the "
                             "edges. A candidate covers the path between its ends."
                           : "Each block is one node here, joined to its cut-points. A candidate "
                             "bypasses the cut-points on the path between its ends.");
}

const View tree_view = {.name = "Tree",
                        .needs_stepper = true,
                        .compose = compose,
                        .draw_pane = draw_pane,
                        .describe = describe,
                        .hints = weak_hints,
                        .listing = &weak_listing,
                        .bindings = weak_bindings};
