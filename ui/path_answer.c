#include "ui/path_answer.h"

#include "base/parallel.h"
#include "base/words.h"
#include "ui/records.h"

#include <unistd.h>

static const int64_t USUAL_MEMORY = 2000000000;

static int64_t default_memory(void) {
    const int64_t half = (int64_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) / 2;
    return half > 0 ? MIN(half, USUAL_MEMORY) : USUAL_MEMORY;
}

PathQuery path_query_new(int32_t source, int32_t sink) {
    return (PathQuery){
        .source = source, .sink = sink, .threads = default_threads(), .memory = default_memory()};
}

PairMethod path_query_method(const PathQuery *query) {
    return query->method_named        ? query->method
           : query->sink == ALL_SINKS ? METHOD_SINGLE_PASS
                                      : METHOD_SINGLE_SINK;
}

const char *pair_method_name(PairMethod method) {
    static const char *const names[] = {"suurballe", "auxiliary", "tarjan"};
    return names[method];
}

void add_path_query(const Network *network, const PathQuery *query, Text *text) {
    const PathQuery usual = path_query_new(query->source, query->sink);
    text_add(text, "paths ");
    text_add_word(text, node_name(network, query->source));
    if (query->sink != ALL_SINKS) {
        text_add(text, " ");
        text_add_word(text, node_name(network, query->sink));
    }
    if (query->disjoint != usual.disjoint)
        text_add(text, " disjoint=%s", disjoint_name(query->disjoint));
    if (query->method_named)
        text_add(text, " method=%s", pair_method_name(query->method));
    if (query->threads != usual.threads)
        text_add(text, " threads=%d", query->threads);
    if (query->memory != usual.memory)
        text_add(text, " memory=%s", lossless((double)query->memory / 1e6).text);
}

/* Loading refuses negative lengths; this is the searches' own guard. */
static bool check_lengths(const Network *network, const Links *links, Error *error) {
    for (int32_t i = 0; i < links->count; i++) {
        const Link *link = &links->items[i];
        if (!(link->length >= 0))
            return FAIL(error, "%s–%s has length %s: paths needs lengths of zero or more",
                        node_label(network, link->u).text, node_label(network, link->v).text,
                        readable(link->length).text);
    }
    return true;
}

/* A solution's links go both ways, in a directed network too. */
static bool build_graph(const Workspace *workspace, PathAnswer *answer, Error *error) {
    const Network *network = workspace_network(workspace);
    const Links *existing = network->directed ? &network->arcs : &network->edges;
    const Record *record = current_record(workspace);
    Links added = record ? record_links(workspace, record) : (Links){0};
    Links all = links_concat(existing, &added);
    const bool sound = check_lengths(network, &all, error);
    if (sound)
        answer->graph =
            digraph_new(network->node_count, &all, network->directed ? existing->count : 0);
    answer->record = workspace->current;
    answer->first_new = existing->count;
    LIST_FREE(added);
    LIST_FREE(all);
    return sound;
}

/* The single pass is the quick way to them, whatever method found the one pair. */
static bool add_every_cost(Pairs *pairs, const Effort *effort, Error *error) {
    const PairMethod method = pairs->method;
    pairs->method = METHOD_SINGLE_PASS;
    const bool done = pairs_solve(pairs, effort, error);
    pairs->method = method;
    return done;
}

static double lap(double *since) {
    const double before = *since;
    *since = clock_seconds();
    return *since - before;
}

static bool find_pairs(const Workspace *workspace, PathAnswer *answer, const Effort *effort,
                       Error *error) {
    const PathQuery *query = &answer->query;
    const PairMethod method = path_query_method(query);
    const bool one_search = method == METHOD_SINGLE_SINK && query->sink != ALL_SINKS;
    double since = clock_seconds();
    if (!build_graph(workspace, answer, error))
        return false;
    answer->times.graph = lap(&since);
    answer->pairs = pairs_new(&answer->graph, query->source, query->disjoint, method);
    answer->times.tree = lap(&since);
    if (!one_search && !pairs_solve(&answer->pairs, effort, error))
        return false;
    if (query->sink != ALL_SINKS)
        answer->route = route_new(&answer->pairs, query->sink);
    answer->times.pairs = lap(&since);
    return !one_search || !query->every_cost || add_every_cost(&answer->pairs, effort, error);
}

PathAnswer *path_answer_new(const Workspace *workspace, const PathQuery *query,
                            const Effort *effort, Error *error) {
    PathAnswer *answer = NEW(PathAnswer, 1);
    answer->query = *query;
    if (find_pairs(workspace, answer, effort, error))
        return answer;
    path_answer_free(answer);
    return NULL;
}

void path_answer_free(PathAnswer *answer) {
    if (!answer)
        return;
    route_free(&answer->route);
    pairs_free(&answer->pairs);
    digraph_free(&answer->graph);
    free(answer);
}

void path_answer_keep(Workspace *workspace, PathAnswer *answer) {
    workspace_begin_change(workspace);
    SWAP(PathAnswer *, workspace->paths, answer);
    workspace_end_change(workspace);
    path_answer_free(answer);
}

void path_answer_clear(Workspace *workspace) {
    path_answer_free(workspace->paths);
    workspace->paths = NULL;
}

PathStory path_answer_story(const Workspace *workspace, const PathAnswer *answer) {
    return (PathStory){workspace_network(workspace), &answer->pairs,
                       answer->query.sink == ALL_SINKS ? NULL : &answer->route, answer->first_new};
}

bool path_answer_lacks_pair(const PathAnswer *answer) {
    return answer->query.sink == ALL_SINKS ? answer->pairs.sink_count < answer->graph.node_count - 1
                                           : !route_has_pair(&answer->route);
}

/* A solution to the vertex problem leaves no bridge either, given three nodes and candidates. */
Problem path_answer_remedy(const Workspace *workspace, const PathAnswer *answer, bool *tried) {
    const Solution *solution = current_solution(workspace);
    const bool two_nodes = answer->graph.node_count == 2;
    const bool by_nodes = answer->query.disjoint == DISJOINT_VERTEX && !two_nodes &&
                          (blocked_by_nodes(&answer->route) || !answer->route.blockers.count);
    const Problem problem = by_nodes                ? PROBLEM_VERTEX
                            : solution || two_nodes ? PROBLEM_EDGE
                                                    : workspace->problem;
    *tried = solution && solution->problem == problem;
    return problem;
}
