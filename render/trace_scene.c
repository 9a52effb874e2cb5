#include "render/trace_scene.h"

#include <stdio.h>

static void mark_nodes(Scene *scene, const Trace *trace, const TraceState *state) {
    for (int32_t node = 0; node < scene->marks.count; node++) {
        Mark *mark = &scene->marks.items[node];
        mark->shape = SHAPE_NODE;
        mark->weight = state->low[node] ? trace->number[node] : 0;
        if (state->low[node])
            snprintf(mark->note, sizeof mark->note, "%d/%d", trace->number[node], state->low[node]);
    }
    for (int32_t i = 0; i < state->cut_points.count; i++)
        scene->marks.items[state->cut_points.items[i]].shape = SHAPE_CUT;
}

/* Tree edges point down and back edges up. An edge takes its block's colour once that is found. */
static void mark_edges(Scene *scene, const Trace *trace, const TraceState *state) {
    static const Role roles[] = {[EDGE_UNSEEN] = ROLE_CANDIDATE,
                                 [EDGE_TREE] = ROLE_EDGE,
                                 [EDGE_BACK] = ROLE_CHOSEN,
                                 [EDGE_BRIDGE] = ROLE_BRIDGE};
    bool *found = NEW(bool, trace->blocks.block_count);
    for (int32_t i = 0; i < state->blocks.count; i++)
        found[state->blocks.items[i]] = true;
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        Stroke *stroke = &scene->strokes.items[i];
        stroke->role = roles[state->edges[i]];
        stroke->arrow = state->edges[i] != EDGE_UNSEEN;
        if ((trace->number[stroke->a] > trace->number[stroke->b]) != (state->edges[i] == EDGE_BACK))
            SWAP(int32_t, stroke->a, stroke->b);
        if (stroke->group != NO_GROUP && !found[stroke->group])
            stroke->group = NO_GROUP;
    }
    for (int32_t i = 1; i < state->stack.count; i++)
        scene->strokes.items[trace->blocks.parent_edge[state->stack.items[i]]].role = ROLE_COVERED;
    free(found);
}

static void mark_step(Scene *scene, const Trace *trace, const TraceStep *step) {
    scene->marks.items[step->node].lit = true;
    if (step->edge >= 0 && !trace_is_finding(step->kind))
        scene->strokes.items[step->edge].role = ROLE_SUBJECT;
    const int32_t block = step->kind == TRACE_BLOCK ? trace->blocks.block[step->other] : -1;
    for (int32_t i = 0; block >= 0 && i < group_size(&trace->members, block); i++)
        scene->marks.items[group_items(&trace->members, block)[i]].lit = true;
}

Scene scene_of_trace(const Trace *trace, const TraceState *state, const Point *places) {
    Scene scene = scene_of_network(trace->network, places, &trace->blocks, NULL);
    mark_nodes(&scene, trace, state);
    mark_edges(&scene, trace, state);
    if (state->position)
        mark_step(&scene, trace, &trace->steps.items[state->position - 1]);
    return scene;
}

void name_trace_roles(const char *words[ROLE_COUNT]) {
    words[ROLE_CANDIDATE] = "unseen";
    words[ROLE_EDGE] = "tree edge";
    words[ROLE_COVERED] = "stack";
    words[ROLE_CHOSEN] = "back edge";
    words[ROLE_SUBJECT] = "now";
}
