#include "render/figure.h"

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

Panel *figure_add_tree(Figure *figure, const Network *network, CoverTree cover) {
    CoverTree *owned = CLONE(CoverTree, &cover, 1);
    Point *places = layout_tree(&owned->tree);
    Panel *panel = figure_add_panel(figure, scene_of_tree(network, owned, places));
    panel->cover = owned;
    for (int32_t node = 0; node < owned->tree.count; node++)
        if (panel->scene.marks.items[node].shape == SHAPE_BLOCK)
            panel->scene.marks.items[node].group = node;
    free(places);
    return panel;
}
