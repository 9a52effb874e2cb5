/* Preprocessing. view=stages: the instance after each stage. view=steps: a frame for each
 * decision. view=step: the decision at which stepping stands. */
#include "render/stage_scene.h"
#include "ui/figures/parts.h"

enum { MOST_LINKS_ON_TREE = 40 };

typedef struct {
    const Subject *subject;
    const Reduction *reduction;
    Figure *figure;
    int32_t most_open;
    bool on_tree;
    const Point *places; /* by which trees are ordered; NULL to have them as on the screen */
} Story;

static bool begin_story(const Subject *subject, Figure *figure, bool prefer_tree, Story *story) {
    Workspace *workspace = subject->workspace;
    if (!workspace_need_stepper(workspace, subject->stop, subject->error))
        return false;
    const char *on = call_option(subject->call, "on");
    /* Many links across a tree cannot be followed, while on the network the cheap ones are short.
     */
    const bool on_tree =
        prefer_tree && workspace->stepper->reduction.links.count <= MOST_LINKS_ON_TREE;
    *story = (Story){subject,
                     &workspace->stepper->reduction,
                     figure,
                     open_links_to_show(subject),
                     on ? strcmp(on, "tree") == 0 : on_tree,
                     workspace->places};
    if (story->reduction->nearest)
        text_add(subject->warnings,
                 "all pairs are too many to list: the figure counts each "
                 "node's %d nearest\n",
                 story->reduction->nearest);
    use_block_words(figure, workspace->problem);
    name_open_links(figure, story->reduction->links.count > story->most_open);
    figure->role_words[ROLE_EDGE] = "edge";
    figure->role_words[ROLE_REMOVED] =
        story->reduction->links.count > story->most_open ? "cheapest dropped" : "dropped";
    figure->role_words[ROLE_COVERED] = "what it covers";
    figure->role_words[ROLE_SUBJECT] = "decided";
    figure->role_words[ROLE_REASON] = "the reason";
    figure->lit_words = "concerned";
    return true;
}

static Panel *add_network(const Story *story, int32_t position, const CoverTree *cover) {
    Panel *panel = figure_add_panel(story->figure, scene_of_ground(story->subject));
    for (int32_t node = 0; node < panel->scene.marks.count; node++)
        if (cover->is_cut[cover->home[node]])
            panel->scene.marks.items[node].shape = SHAPE_CUT;
    scene_add_open_links(&panel->scene, story->reduction, position, story->most_open);
    shade_tree_nodes(panel, cover, 2);
    panel->shaded = panel->scene.marks.count <= MOST_SHADED_NODES;
    return panel;
}

/* The highlight takes the place of the link's plain stroke. */
static void add_decision(const Story *story, int32_t position, const CoverTree *cover,
                         Scene *scene) {
    const int32_t plain = scene->strokes.count;
    scene_add_decision(scene, story->reduction, position, cover);
    const int32_t count = scene->strokes.count;
    Stroke *strokes = scene->strokes.items;
    scene->strokes.count = 0;
    for (int32_t i = 0; i < count; i++) {
        bool replaced = false;
        for (int32_t late = MAX(plain, count - 2); i < plain && late < count; late++)
            replaced |= (strokes[i].role == ROLE_CANDIDATE || strokes[i].role == ROLE_FIXED) &&
                        strokes[late].role >= ROLE_REASON &&
                        strokes[i].link.cost == strokes[late].link.cost &&
                        link_joins(&strokes[i].link, strokes[late].link.u, strokes[late].link.v);
        if (!replaced)
            strokes[scene->strokes.count++] = strokes[i];
    }
}

/* With `decided`, the last decision is highlighted. */
static Panel *add_state(const Story *story, int32_t position, bool on_tree, bool decided) {
    CoverTree cover = tree_at(story->reduction, position);
    Panel *panel = on_tree
                       ? figure_add_tree(story->figure, story->subject->network,
                                         story->reduction->instance->problem, cover, story->places)
                       : add_network(story, position, &cover);
    if (on_tree)
        scene_add_open_links(&panel->scene, story->reduction, position, story->most_open);
    if (decided)
        add_decision(story, position, &cover, &panel->scene);
    if (!on_tree)
        cover_tree_free(&cover);
    return panel;
}

/* One that lies within a tree node is a loop there; a node gets one loop at most. */
static void add_dropped(const Story *story, int32_t from, int32_t to, Scene *scene) {
    const Reduction *reduction = story->reduction;
    bool *looped = NEW(bool, scene->marks.count);
    for (int32_t link = 0, shown = 0; link < reduction->links.count && shown < story->most_open;
         link++) {
        if (fate_at(reduction, link, from) != FATE_OPEN ||
            fate_at(reduction, link, to) != FATE_DROPPED)
            continue;
        const Link *dropped = &reduction->links.items[link];
        const int32_t a = scene_mark(scene, dropped->u), b = scene_mark(scene, dropped->v);
        if (a != b || !looped[a])
            PUSH(scene->strokes, (Stroke){a, b, ROLE_REMOVED, NO_GROUP, .link = *dropped});
        looped[a] |= a == b;
        shown++;
    }
    free(looped);
}

static void add_stage(const Story *story, int32_t from, int32_t to) {
    const Reduction *reduction = story->reduction;
    const Decision *first = &reduction->log.items[from];
    const Tally before = tally_at(reduction, from), after = tally_at(reduction, to);
    const int32_t fixed = after.fixed - before.fixed,
                  dropped = before.candidates - after.candidates - fixed;
    Panel *panel = add_state(story, to, story->on_tree, false);
    Text *caption = &panel->caption;
    add_dropped(story, from, to, &panel->scene);
    if (stage_end(reduction, from) < to)
        text_add(caption, "all that follows, to round %d: ", reduction->log.items[to - 1].round);
    else
        text_add(caption, "round %d, %s: ", first->round, stage_name(decision_stage(first->kind)));
    if (dropped)
        text_add(caption, "%d dropped, ", dropped);
    if (fixed)
        text_add(caption, "%d fixed, ", fixed);
    text_add(caption, "%d open", after.candidates);
}

static bool compose_stages(const Subject *subject, Figure *figure) {
    Story story;
    if (!begin_story(subject, figure, true, &story))
        return false;
    const Reduction *reduction = story.reduction;
    const int32_t count = reduction->log.count, start = tally_at(reduction, 0).candidates;
    text_add(&add_state(&story, 0, false, false)->caption, "the instance: %d candidate%s", start,
             plural(start));
    for (int32_t from = 0, to = 0; from < count && !stop_interrupted(subject->stop); from = to) {
        to = figure->panels.count + 1 < most_panels(subject, figure) ? stage_end(reduction, from)
                                                                     : count;
        add_stage(&story, from, to);
    }
    const Tally end = tally_at(reduction, count);
    text_add(
        &figure->caption, "Preprocessing for the %s problem fixes %d link%s and leaves %d open",
        problem_name(subject->workspace->problem), end.fixed, plural(end.fixed), end.candidates);
    return true;
}

static void add_step(const Story *story, int32_t position) {
    const Reduction *reduction = story->reduction;
    Text *caption = &add_state(story, position, story->on_tree, true)->caption;
    if (position == 0) {
        const int32_t count = tally_at(reduction, 0).candidates;
        text_add(caption, "Before preprocessing: %d candidate%s.", count, plural(count));
        return;
    }
    text_add(caption, "Step %d of %d. ", position, reduction->log.count);
    add_decision_sentence(reduction, &reduction->log.items[position - 1], caption);
}

static bool compose_steps(const Subject *subject, Figure *figure) {
    Story story;
    if (!begin_story(subject, figure, false, &story))
        return false;
    int32_t from, to;
    if (!read_step_range(subject, figure, story.reduction->log.count, &from, &to))
        return false;
    for (int32_t position = from; position <= to; position++)
        add_step(&story, position);
    return true;
}

static bool compose_step(const Subject *subject, Figure *figure) {
    Story story;
    if (!begin_story(subject, figure, false, &story))
        return false;
    story.places = NULL;
    add_step(&story, subject->workspace->stepper->position);
    return true;
}

#define ON_OPTION                                                                                  \
    { "on", "tree|network", "stages, step and steps: what the links are drawn on" }

static const Option on_options[] = {ON_OPTION, {0}};
static const Option steps_options[] = {ON_OPTION, STEP_RANGE_OPTIONS, {0}};

const FigureView stages_figure = {.compose = compose_stages, .options = on_options};
const FigureView step_figure = {.compose = compose_step, .options = on_options};
const FigureView steps_figure = {
    .compose = compose_steps, .options = steps_options, .frames = true};
