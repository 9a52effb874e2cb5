/* The cheapest pair of disjoint paths, and the stages that lead to it. */
#include "render/paths_scene.h"
#include "ui/path_answer.h"
#include "ui/records.h"
#include "ui/screen/navigation.h"
#include "ui/screen/state.h"

#include <math.h>

static PathStory story_of(const Explorer *explorer) {
    return path_answer_story(explorer->workspace, explorer->workspace->paths);
}

/* The place of the stage on show. */
static int32_t stage_place(const Explorer *explorer, const PathStages *stages) {
    return MAX(stages->count - 1 - explorer->path_stage, 0);
}

static PathStage stage_of(const Explorer *explorer) {
    const PathStory story = story_of(explorer);
    const PathStages stages = story_stages(&story);
    return stages.items[stage_place(explorer, &stages)];
}

/* `before` is empty, or commands that end in a semicolon. */
static void ask(Explorer *explorer, const char *before, const PathQuery *query) {
    Text commands = {0};
    text_add(&commands, "%s", before);
    add_path_query(workspace_network(explorer->workspace), query, &commands);
    submit(explorer, JOB_KEY, commands.bytes);
    text_free(&commands);
}

/* The answer follows the current run; but not while an error is on show, which may be its own. */
static void follow_solution(Explorer *explorer) {
    const PathAnswer *answer = explorer->workspace->paths;
    const bool failed =
        explorer->message.length && (explorer->message_style & STYLE_INK) == INK_RED;
    if (path_answer_is_outdated(explorer->workspace, answer) && !explorer->busy && !failed)
        ask(explorer, "", &answer->query);
}

static void recast(Scene *scene, Role from, Role to) {
    for (int32_t i = 0; i < scene->strokes.count; i++)
        if (scene->strokes.items[i].role == from)
            scene->strokes.items[i].role = to;
}

/* Each step of the zoom about halves the nodes in view. */
static bool is_crowded(const Explorer *explorer) {
    enum { CELLS_PER_NODE = 30 };
    return ldexp(explorer->scene.marks.count, -explorer->cameras[0].zoom) * CELLS_PER_NODE >
           explorer->terminal.width * explorer->terminal.height;
}

static void compose(Explorer *explorer) {
    if (!explorer->workspace->paths) {
        compose_ground(explorer);
        scene_add_links(&explorer->scene, &explorer->derived.solution, ROLE_CHOSEN);
        return;
    }
    follow_solution(explorer);
    const PathStory story = story_of(explorer);
    const PathStage stage = stage_of(explorer);
    Scene *scene = &explorer->scene;
    *scene = scene_of_paths(&story, stage, explorer->workspace->places);
    name_path_roles(&story, explorer->legend);
    if (stage != PATH_STAGE_RESULT) {
        explorer->legend[ROLE_EDGE] = "tree";
    } else if (story.route && is_crowded(explorer)) {
        /* All else fades, or the answer would be lost in it. */
        recast(scene, ROLE_EDGE, ROLE_CANDIDATE);
        recast(scene, ROLE_CHOSEN, ROLE_CANDIDATE);
        explorer->legend[ROLE_CANDIDATE] = "other links";
    }
    if (stage == PATH_STAGE_REDUCED) {
        /* The costs have no room in the picture, so it brings out the links that still have one. */
        recast(scene, ROLE_NONTREE, ROLE_GUIDE);
        explorer->legend[ROLE_GUIDE] = explorer->legend[ROLE_NONTREE];
    }
}

/* The list has every node but the source. */
static int32_t count(Explorer *explorer) {
    const PathAnswer *answer = explorer->workspace->paths;
    return answer ? answer->graph.node_count - 1 : 0;
}

static int32_t node_at(const Explorer *explorer, int32_t index) {
    return index + (index >= explorer->workspace->paths->query.source);
}

static int32_t cursor(Explorer *explorer) {
    const PathQuery *query = &explorer->workspace->paths->query;
    return query->sink - (query->sink > query->source);
}

static void move_sink_to(Explorer *explorer, int32_t node) {
    PathQuery query = explorer->workspace->paths->query;
    select_link(explorer, (Link){node, node, 0, 0});
    if (node == query.source || node == query.sink)
        return;
    query.sink = node;
    ask(explorer, "", &query);
}

static void choose(Explorer *explorer, int32_t index) {
    move_sink_to(explorer, node_at(explorer, index));
}

static bool lists_distances(const Explorer *explorer) {
    return stage_of(explorer) <= PATH_STAGE_REDUCED;
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    const Pairs *pairs = &explorer->workspace->paths->pairs;
    const int32_t node = node_at(explorer, index);
    const double distance = pairs->tree.reach[node].distance;
    const double value = lists_distances(explorer) ? distance : pairs->costs[node];
    text_add(left, "%s", node_label(workspace_network(explorer->workspace), node).text);
    text_add(right, "%s",
             isinf(distance) ? "no path"
             : isinf(value)  ? "no pair"
                             : readable(value).text);
}

static const Listing sinks = {count, cursor, choose, row};

static void draw_arc(Pen *pen, const Network *network, Style style, Link arc, const char *figures) {
    Text name = {0};
    text_add(&name, "%s→%s", node_label(network, arc.u).text, node_label(network, arc.v).text);
    pen_pair(pen, style, name.bytes, figures);
    text_free(&name);
}

/* Whether the next of `left` lines gets a row; the last row tells of those that do not. */
static bool has_row(Pen *pen, int32_t left) {
    if (pen->rest.height == 1 && left > 1)
        pen_line(pen, STYLE_DIM, "… and %d more", left);
    return left > 0 && pen->rest.height > 0;
}

static void draw_reduced_costs(Pen *pen, const PathStory *story) {
    const Pairs *pairs = story->pairs;
    Ints chords = {0};
    for (int32_t i = 0; i < pairs->graph->links.count; i++)
        if (!is_tree_link(&pairs->tree, pairs->graph, i) && isfinite(reduced_link(pairs, i).cost))
            PUSH(chords, i);
    pen_pair(pen, STYLE_DIM, "nontree", "length → cost");
    for (int32_t i = 0; has_row(pen, chords.count - i); i++) {
        const Link link = reduced_link(pairs, chords.items[i]);
        Text figures = {0};
        text_add(&figures, "%s → %s",
                 readable(pairs->graph->links.items[chords.items[i]].length).text,
                 readable(link.cost).text);
        draw_arc(pen, story->network, INK_PLAIN, link, figures.bytes);
        text_free(&figures);
    }
    LIST_FREE(chords);
}

static void draw_auxiliary_path(Pen *pen, const PathStory *story) {
    Links path = auxiliary_path(story->pairs, story->route->sink);
    for (int32_t i = 0; has_row(pen, path.count - i); i++)
        draw_arc(pen, story->network, role_brush(ROLE_GUIDE).style, path.items[i],
                 readable(path.items[i].cost).text);
    LIST_FREE(path);
}

/* The steps that are in `cancelled` come in its order. */
static void draw_second_path(Pen *pen, const PathStory *story) {
    const Route *route = story->route;
    for (int32_t i = 0, undone = 0; has_row(pen, route->second.count - i); i++) {
        const Step step = route->second.items[i];
        const bool back =
            undone < route->cancelled.count && route->cancelled.items[undone].link == step.link;
        undone += back;
        draw_arc(pen, story->network, role_brush(back ? ROLE_REMOVED : ROLE_SECOND_PATH).style,
                 step_link(story->pairs->graph, step),
                 back ? "back" : readable(route->reduced.items[i]).text);
    }
}

static void draw_path(Pen *pen, int rows, const Network *network, const Steps *path, Role role) {
    enum { MOST_STEPS = 1000 }; /* more than any pane holds */
    if (!path->count)
        return;
    Text names = {0};
    add_path(network, &(Steps){path->items, MIN(path->count, MOST_STEPS), 0}, &names);
    Pen part = {pen->terminal, pen->rest};
    part.rest.height = MIN(rows, pen->rest.height);
    pen_wrap(&part, role_brush(role).style, names.bytes);
    pen_take(pen, part.rest.y - pen->rest.y);
    text_free(&names);
}

static void draw_stage(Pen *pen, const PathStory *story, PathStage stage) {
    const Route *route = story->route;
    const int rows = pen->rest.height;
    if (stage == PATH_STAGE_REDUCED) {
        draw_reduced_costs(pen, story);
    } else if (!route) {
        return;
    } else if (stage == PATH_STAGE_AUXILIARY) {
        draw_auxiliary_path(pen, story);
    } else if (stage == PATH_STAGE_SECOND || stage == PATH_STAGE_CANCELLED) {
        draw_second_path(pen, story);
    } else if (stage == PATH_STAGE_REVERSED) {
        Steps back = steps_reversed(&route->first);
        draw_path(pen, rows, story->network, &back, ROLE_GUIDE);
        LIST_FREE(back);
    } else if (stage == PATH_STAGE_RESULT && route_has_pair(route)) {
        draw_path(pen, rows / 2, story->network, &route->pair.paths[0], ROLE_FIRST_PATH);
        draw_path(pen, rows, story->network, &route->pair.paths[1], ROLE_SECOND_PATH);
    } else {
        draw_path(pen, rows, story->network, &route->first, ROLE_FIRST_PATH);
    }
}

static void draw_question(const Explorer *explorer, Pen *pen, const PathStory *story) {
    const Workspace *workspace = explorer->workspace;
    const Record *record = current_record(workspace);
    const PathStages stages = story_stages(story);
    const int32_t place = stage_place(explorer, &stages);
    pen_line(pen, STYLE_BOLD, "%s → %s", node_label(story->network, story->pairs->tree.source).text,
             story->route ? node_label(story->network, story->route->sink).text : "all");
    pen_line(pen, INK_PLAIN, "%s-disjoint, %s", disjoint_name(story->pairs->disjoint),
             pair_method_name(story->pairs->method));
    if (path_answer_is_outdated(workspace, workspace->paths))
        pen_line(pen, INK_RED, "without the current run");
    else if (record && record_is_stale(workspace, record))
        pen_line(pen, INK_RED, "with a stale solution");
    pen_line(pen, STYLE_BOLD, "%d/%d %s", place + 1, stages.count,
             path_stage_title(story, stages.items[place]));
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    if (!explorer->workspace->paths) {
        pen_wrap(pen, INK_PLAIN,
                 "Which two routes should a node use, so that no single failure cuts both?");
        return;
    }
    const PathStory story = story_of(explorer);
    draw_question(explorer, pen, &story);
    /* The list keeps its place from stage to stage, and from sink to sink. */
    const PathStage stage = stage_of(explorer);
    if (story.route || stage == PATH_STAGE_REDUCED)
        draw_stage(&(Pen){pen->terminal, pen_take(pen, pen->rest.height / 2)}, &story, stage);
    pen_pair(pen, STYLE_DIM, "sink", lists_distances(explorer) ? "distance" : "pair's cost");
    draw_listing(explorer, pen, pen->rest.height);
}

static bool can_be_solved(const Explorer *explorer) {
    bool tried = false;
    path_answer_remedy(explorer->workspace, explorer->workspace->paths, &tried);
    return path_answer_lacks_pair(explorer->workspace->paths) && !tried;
}

static void describe(Explorer *explorer, Text *sentence) {
    if (!explorer->workspace->paths) {
        text_add(sentence,
                 "Select a node with the arrows, / or the mouse, and f finds the cheapest "
                 "pairs of paths from it. Or type :paths FROM TO.");
        return;
    }
    const PathStory story = story_of(explorer);
    add_stage_sentence(&story, stage_of(explorer), sentence);
    if (stage_of(explorer) != PATH_STAGE_RESULT)
        return;
    if (!story.route && path_answer_lacks_pair(explorer->workspace->paths))
        text_add(sentence, " ✕ marks the others.");
    if (story.route)
        add_new_links(&story, " ", "", sentence);
    text_add(sentence, can_be_solved(explorer) ? " Press s to solve." : " n shows the steps.");
}

static int32_t selected_node(const Explorer *explorer) {
    return explorer->selected.u == explorer->selected.v ? explorer->selected.u : -1;
}

static const char *hints(Explorer *explorer) {
    const PathAnswer *answer = explorer->workspace->paths;
    const int32_t node = selected_node(explorer);
    if (!answer)
        return "←↓↑→ select|f paths from here|s solve";
    if (node >= 0 && node != answer->query.source && node != answer->query.sink)
        return "Enter sink|f source|n b stages|d disjoint|m method|A all sinks|e export";
    return "←↓↑→ sink|n b stages|d disjoint|m method|f source|A all sinks|s solve|e export";
}

static void move_sink(Explorer *explorer, int key) {
    const PathAnswer *answer = explorer->workspace->paths;
    if (answer && selected_node(explorer) < 0) {
        const int32_t end = answer->query.sink >= 0 ? answer->query.sink : answer->query.source;
        select_link(explorer, (Link){end, end, 0, 0});
    }
    move_selection(explorer, key);
    if (answer)
        move_sink_to(explorer, selected_node(explorer));
}

static void use_selection(Explorer *explorer, int key) {
    const PathAnswer *answer = explorer->workspace->paths;
    const int32_t node = selected_node(explorer);
    if (node < 0) {
        say(explorer, STYLE_BOLD, "Select a node first: with the arrows, / or the mouse.");
    } else if (answer && key == PRESS_ENTER) {
        move_sink_to(explorer, node);
    } else {
        PathQuery query = answer ? answer->query : path_query_new(node, ALL_SINKS);
        query.source = node;
        query.sink = query.sink == node ? ALL_SINKS : query.sink;
        ask(explorer, "", &query);
    }
}

static bool has_question(Explorer *explorer) {
    if (!explorer->workspace->paths)
        say(explorer, STYLE_BOLD, "No paths yet: select a node and press f.");
    return explorer->workspace->paths != NULL;
}

/* The stages form a circle, so that n leads from the result to the start. */
static void change_stage(Explorer *explorer, int key) {
    if (!has_question(explorer))
        return;
    const PathStory story = story_of(explorer);
    const PathStages stages = story_stages(&story);
    const int32_t place = key == PRESS_HOME  ? 0
                          : key == PRESS_END ? stages.count - 1
                          : key == 'n' || key == 'N'
                              ? stage_place(explorer, &stages) + 1
                              : stage_place(explorer, &stages) + stages.count - 1;
    explorer->path_stage = stages.count - 1 - place % stages.count;
}

static void change_question(Explorer *explorer, int key) {
    if (!has_question(explorer))
        return;
    PathQuery query = explorer->workspace->paths->query;
    if (key == 'A')
        query.sink = ALL_SINKS;
    if (key == 'd')
        query.disjoint = query.disjoint == DISJOINT_EDGE ? DISJOINT_VERTEX : DISJOINT_EDGE;
    if (key == 'm') {
        query.method = (PairMethod)((path_query_method(&query) + 1) % METHOD_COUNT);
        query.method_named = true;
    }
    ask(explorer, "", &query);
}

static void protect(Explorer *explorer, int key) {
    (void)key;
    const Workspace *workspace = explorer->workspace;
    if (!workspace->paths) {
        submit(explorer, JOB_KEY, "solve");
        return;
    }
    const Problem problem = path_answer_lacks_pair(workspace->paths)
                                ? path_answer_remedy(workspace, workspace->paths, &(bool){false})
                                : workspace->problem;
    ask(explorer,
        problem == workspace->problem ? "solve; "
        : problem == PROBLEM_EDGE     ? "problem edge; solve; "
                                      : "problem vertex; solve; ",
        &workspace->paths->query);
}

// clang-format off
static const Binding bindings[] = {
    {"←↓↑→ hjkl", "move the sink", {PRESS_LEFT, PRESS_DOWN, PRESS_UP, PRESS_RIGHT, 'h', 'j', 'k', 'l'}, NULL, move_sink},
    {"f Enter", "paths from, to the selection", {'f', PRESS_ENTER}, NULL, use_selection},
    {"n b", "next stage, previous stage", {'n', 'b', 'N', 'B'}, NULL, change_stage},
    {"Home End", "first stage, result", {PRESS_HOME, PRESS_END}, NULL, change_stage},
    {"d", "edge- or vertex-disjoint", {'d'}, NULL, change_question},
    {"m", "the next method", {'m'}, NULL, change_question},
    {"A", "all sinks", {'A'}, NULL, change_question},
    {"s", "solve, and use the new links", {'s'}, NULL, protect},
    {0},
};
// clang-format on

const View paths_view = {.name = "Paths",
                         .compose = compose,
                         .draw_pane = draw_pane,
                         .describe = describe,
                         .hints = hints,
                         .listing = &sinks,
                         .bindings = bindings};
