#include "render/paths_scene.h"

#include <math.h>

void name_path_roles(const PathStory *story, const char *words[ROLE_COUNT]) {
    words[ROLE_NONTREE] = "nontree";
    words[ROLE_FIRST_PATH] = "first path";
    words[ROLE_SECOND_PATH] = "second path";
    words[ROLE_GUIDE] =
        story->pairs->method == METHOD_SINGLE_SINK ? "reversed path" : "auxiliary path";
    words[ROLE_REMOVED] = "cancelled";
    words[ROLE_BRIDGE] = "in the way";
}

Link reduced_link(const Pairs *pairs, int32_t link) {
    const Reach *reach = pairs->tree.reach;
    Link reduced = pairs->graph->links.items[link];
    if (link >= pairs->graph->one_way &&
        (reach[reduced.v].distance < reach[reduced.u].distance || reach[reduced.u].link == link))
        SWAP(int32_t, reduced.u, reduced.v);
    reduced.cost = reduced.length =
        isinf(reach[reduced.u].distance)
            ? INFINITY
            : reduced_cost(&pairs->tree, reduced.u, &(OutArc){reduced.v, link, reduced.length});
    return reduced;
}

/* The arc of G' that a chord gives x. */
static Link auxiliary_arc(const ChordedTree *tree, int32_t x, int32_t chord) {
    const Chord *behind = &tree->chords[chord];
    return (Link){tree->node[x], tree->node[behind->head], behind->cost, behind->cost};
}

Links auxiliary_path(const Pairs *pairs, int32_t sink) {
    Links path = {0};
    for (int32_t x = pairs->chorded.number[sink]; x > 0 && pairs->detours[x].before >= 0;
         x = pairs->detours[x].before)
        PUSH(path,
             auxiliary_arc(&pairs->chorded, pairs->detours[x].before, pairs->detours[x].chord));
    for (int32_t low = 0, high = path.count - 1; low < high; low++, high--)
        SWAP(Link, path.items[low], path.items[high]);
    return path;
}

static Stroke stroke_of(Link link, Role role) {
    return (Stroke){.a = link.u, .b = link.v, .role = role, .group = NO_GROUP, .link = link};
}

static void add_marks(Scene *scene, const PathStory *story, const Point *places) {
    LIST_RESERVE(scene->marks, story->network->node_count);
    for (int32_t node = 0; node < story->network->node_count; node++)
        PUSH(scene->marks,
             (Mark){.at = places[node], .node = node, .members = 1, .group = NO_GROUP});
    scene->marks.items[story->pairs->tree.source].lit = true;
    if (story->route)
        scene->marks.items[story->route->sink].lit = true;
}

/* One stroke for each link, in their order. */
static void add_links(Scene *scene, const PathStory *story, PathStage stage) {
    const Pairs *pairs = story->pairs;
    const bool reduced = stage >= PATH_STAGE_REDUCED && stage <= PATH_STAGE_SECOND;
    LIST_RESERVE(scene->strokes, pairs->graph->links.count);
    for (int32_t i = 0; i < pairs->graph->links.count; i++) {
        Link link = pairs->graph->links.items[i];
        link.cost = link.length;
        const bool in_tree = is_tree_link(&pairs->tree, pairs->graph, i);
        const Role role = stage < PATH_STAGE_RESULT ? (in_tree ? ROLE_EDGE : ROLE_NONTREE)
                          : i < story->first_new    ? ROLE_EDGE
                                                    : ROLE_CHOSEN;
        PUSH(scene->strokes, stroke_of(reduced ? reduced_link(pairs, i) : link, role));
    }
}

static void restyle(Scene *scene, const Steps *steps, Role role) {
    for (int32_t i = 0; i < steps->count; i++) {
        const Step step = steps->items[i];
        Stroke *stroke = &scene->strokes.items[step.link];
        *stroke =
            stroke_of((Link){step.from, step.to, stroke->link.cost, stroke->link.length}, role);
        scene->marks.items[step.to].weight = 1;
    }
}

static void reverse_first_path(Scene *scene, const Route *route) {
    Steps back = steps_reversed(&route->first);
    restyle(scene, &back, ROLE_GUIDE);
    LIST_FREE(back);
}

/* A link that is passed toward the source has the higher of its two reduced costs. */
static void show_second_path(Scene *scene, const Route *route) {
    restyle(scene, &route->second, ROLE_SECOND_PATH);
    for (int32_t i = 0; i < route->second.count; i++) {
        const Step step = route->second.items[i];
        Link *link = &scene->strokes.items[step.link].link;
        link->cost = link->length = route->reduced.items[i];
    }
}

static void add_auxiliary(Scene *scene, const PathStory *story) {
    const Pairs *pairs = story->pairs;
    const ChordedTree *tree = &pairs->chorded;
    const Auxiliary *graph = &pairs->auxiliary;
    bool *on_path = NEW(bool, tree->count);
    for (int32_t x = story->route ? tree->number[story->route->sink] : 0; x > 0;
         x = pairs->detours[x].before)
        on_path[x] = true;
    for (int32_t x = 1; x < tree->count; x++) {
        const Detour detour = pairs->detours[x];
        if (detour.before >= 0)
            PUSH(scene->strokes, stroke_of(auxiliary_arc(tree, detour.before, detour.chord),
                                           on_path[x] ? ROLE_GUIDE : ROLE_EDGE));
    }
    for (int32_t x = 0; story_shows_auxiliary(story) && x < tree->count; x++)
        for (int64_t arc = graph->start[x]; arc < graph->start[x + 1]; arc++)
            if (pairs->detours[tree->chords[graph->chord[arc]].head].before != x)
                PUSH(scene->strokes,
                     stroke_of(auxiliary_arc(tree, x, graph->chord[arc]), ROLE_NONTREE));
    free(on_path);
}

/* The blockers lie along the first path, in its order. That path is as heavy as a bridge, so it is
 * drawn only with nodes. */
static void show_blockers(Scene *scene, const Route *route) {
    if (blocked_by_nodes(route))
        restyle(scene, &route->first, ROLE_FIRST_PATH);
    for (int32_t i = 0, at = 0; i < route->blockers.count; i++) {
        const Link *blocker = &route->blockers.items[i];
        while (route->first.items[at].from != blocker->u)
            at++;
        if (blocker->u == blocker->v)
            scene->marks.items[blocker->u].shape = SHAPE_CUT;
        else
            scene->strokes.items[route->first.items[at].link].role = ROLE_BRIDGE;
        scene->marks.items[blocker->u].weight = scene->marks.items[blocker->v].weight = 2;
    }
}

static void show_result(Scene *scene, const PathStory *story) {
    const Route *route = story->route;
    if (!route) {
        for (int32_t node = 0; node < scene->marks.count; node++)
            if (isinf(story->pairs->costs[node]) && node != story->pairs->tree.source)
                scene->marks.items[node].shape = SHAPE_FAILED;
    } else if (route_has_pair(route)) {
        restyle(scene, &route->pair.paths[0], ROLE_FIRST_PATH);
        restyle(scene, &route->pair.paths[1], ROLE_SECOND_PATH);
    } else {
        show_blockers(scene, route);
    }
}

static void show_working(Scene *scene, const PathStory *story, PathStage stage) {
    const Route *route = story->route;
    if (stage == PATH_STAGE_REVERSED)
        reverse_first_path(scene, route);
    else if (stage != PATH_STAGE_REDUCED)
        restyle(scene, &route->first, ROLE_FIRST_PATH);
    if (stage == PATH_STAGE_SECOND)
        show_second_path(scene, route);
    if (stage == PATH_STAGE_CANCELLED) {
        restyle(scene, &route->second, ROLE_SECOND_PATH);
        restyle(scene, &route->cancelled, ROLE_REMOVED);
    }
}

Scene scene_of_paths(const PathStory *story, PathStage stage, const Point *places) {
    Scene scene = {.network = story->network};
    add_marks(&scene, story, places);
    if (stage == PATH_STAGE_AUXILIARY) {
        add_auxiliary(&scene, story);
        return scene;
    }
    add_links(&scene, story, stage);
    if (stage == PATH_STAGE_RESULT)
        show_result(&scene, story);
    else if (story->route)
        show_working(&scene, story, stage);
    return scene;
}
