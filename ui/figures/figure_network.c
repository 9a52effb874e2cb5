/* view=network: the graph with its weak points. */
#include "ui/figures/parts.h"

static bool compose(const Subject *subject, Figure *figure) {
    const Network *network = subject->network;
    const Blocks *blocks = &subject->workspace->analysis.blocks;
    Panel *panel = figure_add_panel(
        figure, scene_of_network(network, subject->workspace->places, blocks, NULL));
    /* Blocks are compact shapes only in a sparse drawing that keeps neighbours together. */
    panel->shaded = blocks->block_count > 1 && network->node_count <= MOST_SHADED_NODES &&
                    network->edges.count <= 3 * network->node_count &&
                    subject->workspace->layout.kind < LAYOUT_LAYERS;
    add_candidates(subject, &network->forced, &panel->scene, figure);
    scene_add_links(&panel->scene, &network->forced, ROLE_FIXED);
    scene_add_links(&panel->scene, &network->forbidden, ROLE_REMOVED);
    figure->role_words[ROLE_FIXED] = "forced link";
    figure->role_words[ROLE_REMOVED] = "forbidden link";
    text_add(&figure->caption, "%d node%s, %d edge%s, %d cut-point%s, %d bridge%s",
             network->node_count, plural(network->node_count), network->edges.count,
             plural(network->edges.count), blocks->cut_count, plural(blocks->cut_count),
             blocks->bridge_count, plural(blocks->bridge_count));
    if (blocks->piece_count > 1)
        text_add(&figure->caption, ", in %d pieces", blocks->piece_count);
    return true;
}

const FigureView network_figure = {.compose = compose};
