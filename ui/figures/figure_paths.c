/* view=paths: the last answer of `paths`, or the stages that lead to it. */
#include "render/labels.h"
#include "render/paths_scene.h"
#include "ui/figures/options.h"
#include "ui/figures/view.h"
#include "ui/path_answer.h"

#include <math.h>
#include <stdio.h>

/* Among more nodes than this, numbers and arrows off the paths would only clutter the picture. */
enum { MOST_IN_DETAIL = 60, MOST_WITH_DISTANCES = 16 };

static bool is_path(Role role) {
    return role == ROLE_FIRST_PATH || role == ROLE_SECOND_PATH || role == ROLE_GUIDE;
}

/* Lines get thin in a crowded picture, but the answer has to stand out. */
static void emphasise(Scene *scene, const PathStory *story, PathStage stage) {
    const bool detailed = scene->marks.count <= MOST_IN_DETAIL;
    const double width = CLAMP(pow(scene->marks.count / 100.0, 0.2), 1, 4);
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        Stroke *stroke = &scene->strokes.items[i];
        const bool directed = stage == PATH_STAGE_AUXILIARY || i < story->pairs->graph->one_way ||
                              (stage == PATH_STAGE_REDUCED && stroke->role == ROLE_NONTREE);
        stroke->arrow =
            detailed && stroke->role != ROLE_REMOVED && (directed || is_path(stroke->role));
        if (is_path(stroke->role) || stroke->role == ROLE_BRIDGE || stroke->role == ROLE_REMOVED)
            stroke->width = width;
        /* A figure lays a highlight over any link with the same ends, and writes no number on a
         * link without ends. Parallel links have to stay apart here. */
        stroke->link.u = stroke->link.v = isinf(stroke->link.cost) ? -1 : i;
    }
}

/* In a crowded picture, one faint line stands for all the plain links between two nodes. */
static void thin_out(Scene *scene) {
    KeyMap drawn = {0};
    for (int32_t i = 0; i < scene->strokes.count; i++)
        if (scene->strokes.items[i].role > ROLE_EDGE)
            *key_map_at(&drawn, pair_key(scene->strokes.items[i].a, scene->strokes.items[i].b)) = 1;
    int32_t count = 0;
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        Stroke stroke = scene->strokes.items[i];
        const bool plain = stroke.role <= ROLE_EDGE;
        stroke.width = plain ? 0.6 : stroke.width;
        if (!plain || ++*key_map_at(&drawn, pair_key(stroke.a, stroke.b)) == 1)
            scene->strokes.items[count++] = stroke;
    }
    scene->strokes.count = count;
    key_map_free(&drawn);
}

/* Each node's distance beside the tree, and each sink's cost beside the result for all sinks. */
static void add_notes(Scene *scene, const PathStory *story, PathStage stage) {
    const int32_t most = stage == PATH_STAGE_TREE                      ? MOST_WITH_DISTANCES
                         : stage == PATH_STAGE_RESULT && !story->route ? MOST_IN_DETAIL
                                                                       : 0;
    for (int32_t node = 0; scene->marks.count <= most && node < scene->marks.count; node++) {
        Mark *mark = &scene->marks.items[node];
        const double value = stage == PATH_STAGE_TREE ? story->pairs->tree.reach[node].distance
                                                      : story->pairs->costs[node];
        if (isfinite(value))
            snprintf(mark->note, sizeof mark->note, "[%.20s]", label_digits(value).text);
    }
}

/* One legend serves all the stages, so after them the result tells the tree from the rest too. */
static void keep_tree_apart(Scene *scene, const PathStory *story) {
    const Pairs *pairs = story->pairs;
    for (int32_t i = 0; i < story->first_new; i++)
        if (scene->strokes.items[i].role == ROLE_EDGE &&
            !is_tree_link(&pairs->tree, pairs->graph, i))
            scene->strokes.items[i].role = ROLE_NONTREE;
}

static Panel *add_stage(const Subject *subject, const PathStory *story, PathStage stage,
                        Figure *figure) {
    Scene scene = scene_of_paths(story, stage, subject->workspace->places);
    emphasise(&scene, story, stage);
    add_notes(&scene, story, stage);
    if (stage == PATH_STAGE_RESULT && figure->panels.count)
        keep_tree_apart(&scene, story);
    if (scene.marks.count > MOST_IN_DETAIL)
        thin_out(&scene);
    return figure_add_panel(figure, scene);
}

/* A frame has room for the sentence, a panel for the title. */
static void add_stages(const Subject *subject, const PathStory *story, Figure *figure) {
    const PathStages stages = story_stages(story);
    for (int32_t i = 0; i < stages.count; i++) {
        Text *caption = &add_stage(subject, story, stages.items[i], figure)->caption;
        if (figure->frames)
            add_stage_sentence(story, stages.items[i], caption);
        else
            text_add(caption, "%s", path_stage_title(story, stages.items[i]));
    }
    figure->role_words[ROLE_EDGE] = "tree";
}

static bool compose(const Subject *subject, Figure *figure) {
    Workspace *workspace = subject->workspace;
    if (!workspace->paths)
        return FAIL(subject->error, "there are no paths to draw: use 'paths FROM [TO]' first");
    if (path_answer_is_outdated(workspace, workspace->paths)) {
        const PathQuery *query = &workspace->paths->query;
        const Effort effort = {query->threads, query->memory, *subject->stop, NULL, NULL};
        PathAnswer *answer = path_answer_new(workspace, query, &effort, subject->error);
        if (!answer)
            return false;
        path_answer_keep(workspace, answer);
    }
    const PathStory story = path_answer_story(workspace, workspace->paths);
    const bool staged = call_flag(subject->call, "stages", figure->frames);
    name_path_roles(&story, figure->role_words);
    figure->shape_words[SHAPE_CUT] = "in the way";
    figure->shape_words[SHAPE_FAILED] = "no pair";
    if (staged)
        add_stages(subject, &story, figure);
    else
        add_stage(subject, &story, PATH_STAGE_RESULT, figure);
    if (staged && figure->frames)
        return true;
    add_stage_sentence(&story, PATH_STAGE_RESULT, &figure->caption);
    if (story.route)
        add_new_links(&story, " ", "", &figure->caption);
    return true;
}

static const Option options[] = {
    {"stages", "yes|no", "paths: a panel for each stage; costs=all adds the reduced costs"},
    {0},
};

const FigureView paths_figure = {.compose = compose, .options = options};
