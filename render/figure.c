#include "render/figure.h"

#include "render/tree_layout.h"

Figure figure_new(void) {
    return (Figure){.role_words = {[ROLE_CANDIDATE] = "candidate",
                                   [ROLE_EDGE] = "existing edge",
                                   [ROLE_BRIDGE] = "bridge",
                                   [ROLE_COVERED] = "covered",
                                   [ROLE_FIXED] = "fixed link",
                                   [ROLE_CHOSEN] = "added link",
                                   [ROLE_REMOVED] = "removed"},
                    .shape_words = {[SHAPE_BLOCK] = "block",
                                    [SHAPE_COVERED_CUT] = "former cut-point",
                                    [SHAPE_CUT] = "cut-point",
                                    [SHAPE_FAILED] = "failed node"},
                    .shade_words = "block"};
}

static void panel_free(Panel *panel) {
    scene_free(&panel->scene);
    if (panel->cover)
        cover_tree_free(panel->cover);
    free(panel->cover);
    for (int32_t i = 0; i < panel->plot.series.count; i++) {
        text_free(&panel->plot.series.items[i].name);
        LIST_FREE(panel->plot.series.items[i].points);
    }
    LIST_FREE(panel->plot.series);
    text_free(&panel->caption);
}

void figure_free(Figure *figure) {
    for (int32_t i = 0; i < figure->panels.count; i++)
        panel_free(&figure->panels.items[i]);
    LIST_FREE(figure->panels);
    text_free(&figure->title);
    text_free(&figure->caption);
}

Panel *figure_add_panel(Figure *figure, Scene scene) {
    PUSH(figure->panels, (Panel){.scene = scene});
    return &LAST(figure->panels);
}

static Point *place_tree(const CoverTree *cover, const Point *places, int32_t node_count) {
    Pull *pulls = NEW(Pull, cover->tree.count);
    for (int32_t node = 0; places && node < node_count; node++) {
        pulls[cover->home[node]].sum += places[node].x;
        pulls[cover->home[node]].count++;
    }
    Point *tree_places = layout_tree_by(&cover->tree, pulls);
    free(pulls);
    return tree_places;
}

Panel *figure_add_tree(Figure *figure, const Network *network, Problem problem, CoverTree cover,
                       const Point *places) {
    CoverTree *owned = CLONE(CoverTree, &cover, 1);
    Point *tree_places = place_tree(owned, places, network->node_count);
    Panel *panel = figure_add_panel(figure, scene_of_tree(network, owned, tree_places));
    panel->cover = owned;
    for (int32_t node = 0; node < owned->tree.count; node++) {
        Mark *mark = &panel->scene.marks.items[node];
        if (mark->shape == SHAPE_BLOCK ||
            (mark->shape == SHAPE_NODE && problem == PROBLEM_VERTEX)) {
            mark->shape = SHAPE_BLOCK;
            mark->group = node;
        }
    }
    free(tree_places);
    return panel;
}
