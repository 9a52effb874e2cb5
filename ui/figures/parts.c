#include "ui/figures/parts.h"

#include "graph/nearest.h"

#include <inttypes.h>
#include <math.h>

/* Among more nodes than this, former cut-points would only clutter the picture. */
enum { MOST_WITH_FORMER_CUTS = 100 };
enum { USUAL_OPEN_LINKS = 40, MOST_FRAMES = 200, MOST_ITEMS_IN_FRAMES = 4000000 };

static void hide_shape(Scene *scene, Shape shape) {
    for (int32_t i = 0; i < scene->marks.count; i++)
        if (scene->marks.items[i].shape == shape)
            scene->marks.items[i].shape = SHAPE_NODE;
}

static void hide_bridges(Scene *scene) {
    for (int32_t i = 0; i < scene->strokes.count; i++)
        scene->strokes.items[i].role = ROLE_EDGE;
}

Scene scene_with_links(const Subject *subject, Problem problem, const Links *added) {
    const Network *network = subject->network;
    Links all = links_concat(&network->edges, added);
    Blocks left = blocks_find(&all, network->node_count);
    Scene scene = scene_of_network(network, subject->workspace->places,
                                   &subject->workspace->analysis.blocks, &left);
    if (problem == PROBLEM_EDGE || network->node_count > MOST_WITH_FORMER_CUTS)
        hide_shape(&scene, SHAPE_COVERED_CUT);
    if (problem == PROBLEM_EDGE)
        hide_shape(&scene, SHAPE_CUT);
    else
        hide_bridges(&scene);
    blocks_free(&left);
    LIST_FREE(all);
    return scene;
}

Scene scene_of_ground(const Subject *subject) {
    Scene scene = scene_with_links(subject, PROBLEM_VERTEX, &(Links){0});
    hide_shape(&scene, SHAPE_CUT);
    return scene;
}

void shade_tree_nodes(Panel *panel, const CoverTree *cover, int32_t fewest_strokes) {
    int32_t *held = NEW(int32_t, cover->tree.count);
    for (int32_t i = 0; i < panel->scene.strokes.count; i++) {
        Stroke *stroke = &panel->scene.strokes.items[i];
        const Span span = span_of(cover, stroke->a, stroke->b);
        const bool inside = span.a == span.b && stroke->role != ROLE_CANDIDATE;
        stroke->group = inside ? span.a : NO_GROUP;
        held[span.a] += inside;
    }
    for (int32_t i = 0; i < panel->scene.strokes.count; i++) {
        Stroke *stroke = &panel->scene.strokes.items[i];
        if (stroke->group != NO_GROUP && held[stroke->group] < fewest_strokes)
            stroke->group = NO_GROUP;
    }
    panel->shaded = true;
    free(held);
}

const char *block_words(Problem problem) {
    return problem == PROBLEM_EDGE ? "bridgeless part" : "block";
}

void use_block_words(Figure *figure, Problem problem) {
    figure->shade_words = block_words(problem);
    figure->shape_words[SHAPE_BLOCK] =
        problem == PROBLEM_EDGE ? "part as a node" : "block as a node";
}

int32_t open_links_to_show(const Subject *subject) {
    return subject->candidates < 0 ? USUAL_OPEN_LINKS : subject->candidates;
}

void name_open_links(Figure *figure, bool only_some) {
    figure->role_words[ROLE_CANDIDATE] = only_some ? "cheapest candidates" : "candidate";
}

/* Of all pairs, the cheapest `count` are nearly always among each node's few nearest. */
static Links list_cheap_pairs(const Network *network, int32_t count) {
    enum { FEW_NODES = 1000 };
    Links links = {0};
    KeyMap barred = {0};
    links_count_pairs(&network->edges, &barred);
    if (network->node_count <= FEW_NODES) {
        all_links(network, &barred, &links);
    } else {
        Spatial spatial = spatial_new(network);
        nearest_links(&spatial, 8 + 4 * count / network->node_count, &barred, &links);
        spatial_free(&spatial);
    }
    key_map_free(&barred);
    return links;
}

void add_candidates(const Subject *subject, const Links *taken, Scene *scene, Figure *figure) {
    const Network *network = subject->network;
    if (subject->candidates <= 0)
        return;
    Links links = network->all_pairs ? list_cheap_pairs(network, subject->candidates)
                                     : links_concat(&network->candidates, &(Links){0});
    KeyMap skipped = {0};
    links_count_pairs(taken, &skipped);
    links_count_pairs(&network->forbidden, &skipped);
    links_sort(&links);
    int32_t at = 0;
    for (int32_t shown = 0; at < links.count && shown < subject->candidates; at++)
        if (!key_map_get(&skipped, pair_key(links.items[at].u, links.items[at].v))) {
            scene_add_link(scene, &links.items[at], ROLE_CANDIDATE);
            shown++;
        }
    name_open_links(figure, at < links.count);
    key_map_free(&skipped);
    LIST_FREE(links);
}

const Record *fresh_record(const Subject *subject, int32_t index) {
    const Workspace *workspace = subject->workspace;
    index = index < 0 ? workspace->current : index;
    if (index < 0)
        error_set(subject->error, "there is no solution to draw yet: use 'solve' first");
    else if (record_is_stale(workspace, &workspace->records.items[index]))
        error_set(subject->error, "run %d is older than the last edit: use 'solve' again",
                  index + 1);
    else
        return &workspace->records.items[index];
    return NULL;
}

static bool read_named_runs(const Subject *subject, const char *list, Ints *runs) {
    char *copy = string_clone(list), *rest = copy;
    bool sound = true;
    for (int32_t number = 0; sound && rest;) {
        sound = read_count(strsep(&rest, ","), "each run", 1, subject->workspace->records.count,
                           &number, subject->error) &&
                fresh_record(subject, number - 1);
        PUSH(*runs, number - 1);
    }
    free(copy);
    return sound;
}

bool read_runs(const Subject *subject, int32_t most, Ints *runs) {
    const Workspace *workspace = subject->workspace;
    const char *list = call_option(subject->call, "runs");
    if (list && workspace->records.count)
        return read_named_runs(subject, list, runs) &&
               (runs->count <= most ||
                FAIL(subject->error, "this figure can show %d runs at most", most));
    const Record *current = fresh_record(subject, -1);
    if (!current)
        return false;
    PUSH(*runs, workspace->current);
    for (int32_t i = workspace->records.count - 1; i >= 0; i--) {
        const Record *record = &workspace->records.items[i];
        if (record == current || record_is_stale(workspace, record) ||
            record->run.solution.problem != current->run.solution.problem)
            continue;
        if (runs->count == most) {
            text_add(subject->warnings, "only %d runs are shown: runs= chooses others\n", most);
            break;
        }
        PUSH(*runs, i);
    }
    sort_ints(runs->items, runs->count);
    return true;
}

void add_run_title(const Workspace *workspace, const Ints *runs, int32_t index, Text *text) {
    const Run *run = &workspace->records.items[index].run;
    bool same_name = false, same_seed = false, other_problem = false;
    for (int32_t i = 0; i < runs->count; i++) {
        const Run *other = &workspace->records.items[runs->items[i]].run;
        const bool alike = other != run && other->tuned == run->tuned &&
                           other->solution.problem == run->solution.problem &&
                           strcmp(other->solution.algorithm, run->solution.algorithm) == 0;
        same_name |= alike;
        same_seed |= alike && other->solution.seed == run->solution.seed;
        other_problem |= other->solution.problem != run->solution.problem;
    }
    add_run_name(run, text);
    if (other_problem)
        text_add(text, ", %s problem", problem_name(run->solution.problem));
    if (same_seed)
        text_add(text, ", run %d", index + 1);
    else if (same_name)
        text_add(text, ", seed %" PRId64, run->solution.seed);
}

void add_score(double cost, double bound, int32_t link_count, Text *text) {
    const double gap = gap_percent(cost, bound);
    text_add(text, "cost %s, ", readable(cost).text);
    if (gap == 0)
        text_add(text, "optimal, ");
    else if (gap > 0)
        text_add(text, "gap %s, ", percent(gap).text);
    text_add(text, "%d link%s", link_count, plural(link_count));
}

void add_solution_score(const Solution *solution, Text *text) {
    const bool infeasible = solution->status == STATUS_INFEASIBLE;
    add_score(solution->cost, infeasible ? NAN : solution->bound, solution->links.count, text);
    if (infeasible)
        text_add(text, ", infeasible");
}

void add_run_caption(const Run *run, Text *text) {
    text_add(text, "%s problem, ", run->solution.problem == PROBLEM_EDGE ? "Edge" : "Vertex");
    add_run_name(run, text);
    text_add(text, ": ");
    add_solution_score(&run->solution, text);
}

int32_t most_panels(const Subject *subject, const Figure *figure) {
    const int32_t items =
        subject->network->node_count + subject->network->edges.count + MAX(subject->candidates, 0);
    return figure->frames ? CLAMP(MOST_ITEMS_IN_FRAMES / items, MOST_PANELS, MOST_FRAMES)
                          : MOST_PANELS;
}

bool read_step_range(const Subject *subject, const Figure *figure, int32_t count, int32_t *from,
                     int32_t *to) {
    const char *first = call_option(subject->call, "from"),
               *last = call_option(subject->call, "to");
    *from = 0;
    *to = count;
    if ((first && !read_count(first, "from", 0, count, from, subject->error)) ||
        (last && !read_count(last, "to", *from, count, to, subject->error)))
        return false;
    if (*to - *from >= most_panels(subject, figure)) {
        *to = *from + most_panels(subject, figure) - 1;
        text_add(subject->warnings, "only steps %d to %d of %d are shown: from=%d goes on\n", *from,
                 *to, count, *to + 1);
    }
    return true;
}
