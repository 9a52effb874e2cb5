#include "render/scene.h"

#include <stdio.h>

static bool is_bridge(const Blocks *blocks, const Link *edge) {
    return (blocks->hangs[edge->u] && blocks->parent[edge->u] == edge->v) ||
           (blocks->hangs[edge->v] && blocks->parent[edge->v] == edge->u);
}

Scene scene_of_network(const Network *network, const Point *places, const Blocks *blocks,
                       const Blocks *left) {
    Scene scene = {.network = network};
    left = left ? left : blocks;
    LIST_RESERVE(scene.marks, network->node_count);
    LIST_RESERVE(scene.strokes, network->edges.count + network->node_count / 2);
    for (int32_t node = 0; node < network->node_count; node++) {
        const Shape shape = is_cut_point(left, node)     ? SHAPE_CUT
                            : is_cut_point(blocks, node) ? SHAPE_COVERED_CUT
                                                         : SHAPE_NODE;
        PUSH(scene.marks,
             (Mark){places[node], shape, node, 1, NO_GROUP, blocks->cut_off[node], false, ""});
    }
    for (int32_t i = 0; i < network->edges.count; i++) {
        const Link *edge = &network->edges.items[i];
        PUSH(scene.strokes,
             (Stroke){edge->u, edge->v, is_bridge(left, edge) ? ROLE_BRIDGE : ROLE_EDGE,
                      is_bridge(blocks, edge) ? NO_GROUP : block_of_link(blocks, edge), *edge, 0,
                      false});
    }
    return scene;
}

void scene_hide_weak_points(Scene *scene) {
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        scene->strokes.items[i].role = ROLE_EDGE;
        scene->strokes.items[i].group = NO_GROUP;
    }
    for (int32_t i = 0; i < scene->marks.count; i++)
        if (scene->marks.items[i].shape == SHAPE_CUT)
            scene->marks.items[i].shape = SHAPE_NODE;
}

Scene scene_of_tree(const Network *network, const CoverTree *cover, const Point *places) {
    Scene scene = {.network = network, .cover = cover};
    const Tree *tree = &cover->tree;
    LIST_RESERVE(scene.marks, tree->count);
    for (int32_t node = 0; node < tree->count; node++) {
        PUSH(scene.marks, (Mark){places[node], SHAPE_BLOCK, -1, 0, NO_GROUP,
                                 tree_is_leaf(tree, node), false, ""});
        const Link weak = cover->weak[node];
        if (node > 0)
            PUSH(scene.strokes, (Stroke){node, tree->parent[node], ROLE_EDGE, NO_GROUP,
                                         weak.u == weak.v ? (Link){-1, -1, 0, 0} : weak, 0, false});
    }
    for (int32_t node = network->node_count - 1; node >= 0; node--) {
        Mark *mark = &scene.marks.items[cover->home[node]];
        mark->node = node;
        mark->members++;
        mark->shape = cover->is_cut[cover->home[node]] ? SHAPE_CUT
                      : mark->members > 1              ? SHAPE_BLOCK
                                                       : SHAPE_NODE;
    }
    return scene;
}

void scene_free(Scene *scene) {
    LIST_FREE(scene->marks);
    LIST_FREE(scene->strokes);
    for (int32_t i = 0; i < scene->notes.count; i++)
        text_free(&scene->notes.items[i].words);
    LIST_FREE(scene->notes);
}

void scene_add_link(Scene *scene, const Link *link, Role role) {
    const int32_t a = scene_mark(scene, link->u), b = scene_mark(scene, link->v);
    if (a != b)
        PUSH(scene->strokes, (Stroke){a, b, role, NO_GROUP, *link, 0, false});
    if (role >= ROLE_REASON)
        scene->marks.items[a].lit = scene->marks.items[b].lit = true;
}

void scene_add_links(Scene *scene, const Links *links, Role role) {
    for (int32_t i = 0; i < links->count; i++)
        scene_add_link(scene, &links->items[i], role);
}

void scene_light_covered(Scene *scene, const CoverTree *cover, const Link *link) {
    const Span span = span_of(cover, link->u, link->v);
    for (Walk walk = walk_between(span.a, span.b); walk_next(&cover->tree, &walk);)
        for (int32_t edge = walk.first; edge < walk.end; edge++) {
            const Link weak = cover->weak[edge];
            if (scene->cover)
                scene->strokes.items[edge - 1].role = ROLE_COVERED;
            else if (weak.u != weak.v)
                scene_add_link(scene, &weak, ROLE_COVERED);
            if (weak.u == weak.v)
                scene->marks.items[scene_mark(scene, weak.u)].lit = true;
        }
}

void scene_show_pieces(Scene *scene, const int32_t *piece) {
    for (int32_t i = 0; i < scene->marks.count; i++) {
        Mark *mark = &scene->marks.items[i];
        mark->group = mark->node < 0 ? NO_GROUP : piece[mark->node];
    }
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        Stroke *stroke = &scene->strokes.items[i];
        const int32_t a = scene->marks.items[stroke->a].group,
                      b = scene->marks.items[stroke->b].group;
        stroke->group = a == b ? a : NO_GROUP;
        if (stroke->role == ROLE_BRIDGE)
            stroke->role = ROLE_EDGE;
    }
}

Bounds scene_bounds(const Scene *scene) {
    Bounds bounds = scene->marks.count ? bounds_empty() : (Bounds){{0, 0}, {0, 0}};
    for (int32_t i = 0; i < scene->marks.count; i++)
        bounds_include(&bounds, scene->marks.items[i].at);
    return bounds;
}

Label scene_label(const Scene *scene, int32_t mark) {
    const Mark *shown = &scene->marks.items[mark];
    Label label = shown->node < 0 ? (Label){""} : node_label(scene->network, shown->node);
    const size_t length = strlen(label.text);
    if (shown->members > 1)
        snprintf(label.text + length, sizeof label.text - length, "+%d", shown->members - 1);
    return label;
}
