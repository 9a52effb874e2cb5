/* paths. */
#include "base/parallel.h"
#include "ui/commands/command.h"
#include "ui/commands/paths_listing.h"
#include "ui/records.h"

#include <inttypes.h>
#include <math.h>

static const Option options[] = {
    {"disjoint", DISJOINT_NAMES, "share no link (the default), or no node either"},
    {"method", PAIR_METHOD_NAMES, "two searches a sink; the auxiliary graph; one pass"},
    {"show", PAIR_DETAIL_NAMES, "how much to list for all sinks"},
    {"csv", "FILE", "write the pairs as a table; show=costs: no paths"},
    {"threads", "N", "how many cores to use; all by default"},
    {"memory", "MB", "the limit for the auxiliary graph, and for listed paths"},
    {0},
};

static bool read_memory(const char *word, int64_t *bytes, Error *error) {
    static const Parameter range = {.name = "memory", .kind = PARAMETER_REAL, .most = 1e9};
    double megabytes = 0;
    if (!parameter_read(&range, word, &megabytes, error))
        return false;
    *bytes = llround(1e6 * megabytes);
    return true;
}

static bool read_query(const Shell *shell, const Call *call, PathQuery *query, Error *error) {
    const Network *network = workspace_network(&shell->workspace);
    const char *disjoint = call_option(call, "disjoint"), *method = call_option(call, "method"),
               *threads = call_option(call, "threads"), *memory = call_option(call, "memory");
    *query = path_query_new(0, ALL_SINKS);
    query->every_cost = shell->front.interactive;
    query->method_named = method != NULL;
    if (method)
        query->method = (PairMethod)choice_index(PAIR_METHOD_NAMES, method);
    if (disjoint)
        query->disjoint = (Disjoint)choice_index(DISJOINT_NAMES, disjoint);
    return network_find(network, call->arguments.items[0], &query->source, error) &&
           (call->arguments.count == 1 ||
            network_find(network, call->arguments.items[1], &query->sink, error)) &&
           (query->source != query->sink ||
            FAIL(error,
                 "FROM and TO are the same node, %s: name two different ones, or leave TO out",
                 node_label(network, query->source).text)) &&
           (!threads || read_count(threads, "threads", 1, MOST_THREADS, &query->threads, error)) &&
           (!memory || read_memory(memory, &query->memory, error));
}

static void add_advice(const Workspace *workspace, const PathAnswer *answer, Text *text) {
    bool tried = false;
    const Problem problem = path_answer_remedy(workspace, answer, &tried);
    const bool directed = answer->graph.one_way > 0;
    if (tried && directed)
        text_add(text,
                 "'solve' ignores directions, and has not helped: 'add edge U V' adds an arc.");
    else if (tried)
        text_add(text, "No candidate helps: 'add candidate U V' offers one, then 'solve' again.");
    else if (problem == workspace->problem)
        text_add(text, "'solve' finds the cheapest links that protect the network.");
    else
        text_add(text, "'problem %s; solve' finds the cheapest links that protect the network.",
                 problem_name(problem));
    text_add(text, "%s\n", directed && !tried ? " It ignores directions." : "");
}

static void put_working(Result *result, const PathAnswer *answer, double listing) {
    const PathTimes times = answer->times;
    const Pairs *pairs = &answer->pairs;
    if (pairs->method == METHOD_AUXILIARY) {
        text_add(&result->text, "The auxiliary graph has %" PRId64 " arc%s.\n",
                 pairs->auxiliary.arc_count, plural(pairs->auxiliary.arc_count));
        put_number(result, "auxiliary_arcs", (double)pairs->auxiliary.arc_count);
    }
    put_number(result, "seconds", times.graph + times.tree + times.pairs + listing);
    put_json(result, "timings",
             json_pack("{sfsfsfsfsf}", "graph", times.graph, "tree", times.tree, "pairs",
                       times.pairs, "auxiliary", pairs->build_seconds, "listing", listing));
}

static bool write_table(const PathStory *story, PairDetail detail, const Effort *effort,
                        const char *name, Result *result) {
    char *path = expand_path(name);
    const bool written = write_pairs_csv(story, detail, effort, path, &result->error);
    text_add(&result->text, "Wrote %s.\n", path);
    put_string(result, "file", path);
    free(path);
    return written;
}

static bool report(const Workspace *workspace, const PathAnswer *answer, const Call *call,
                   const Effort *effort, Result *result) {
    const PathStory story = path_answer_story(workspace, answer);
    const char *show = call_option(call, "show"), *csv = call_option(call, "csv");
    const PairDetail detail = show ? (PairDetail)choice_index(PAIR_DETAIL_NAMES, show) : SHOW_COSTS;
    const double started = clock_seconds();
    add_stage_sentence(&story, PATH_STAGE_RESULT, &result->text);
    text_add(&result->text, "\n");
    put_string(result, "from", node_name(story.network, answer->query.source));
    put_string(result, "disjoint", disjoint_name(answer->query.disjoint));
    put_string(result, "method", pair_method_name(answer->pairs.method));
    if (story.route)
        list_route(&story, result);
    else if (!list_pairs(&story, detail, show != NULL, effort, result))
        return false;
    if (path_answer_lacks_pair(answer))
        add_advice(workspace, answer, &result->text);
    if (csv && !write_table(&story, show && detail == SHOW_COSTS ? SHOW_COSTS : SHOW_PATHS, effort,
                            csv, result))
        return false;
    put_working(result, answer, clock_seconds() - started);
    /* The Paths view would hide what was asked for. */
    result->focus.kind = show || csv ? FOCUS_TEXT : FOCUS_PATHS;
    const bool found = story.route ? route_has_pair(story.route) : answer->pairs.sink_count > 0;
    result->code = found ? EXIT_DONE : EXIT_NO;
    return true;
}

static bool paths(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    PathQuery query;
    if (!read_query(shell, call, &query, &result->error))
        return false;
    const Effort effort = {query.threads,
                           query.memory,
                           {shell->interrupt, 0},
                           shell->front.progress,
                           shell->front.context};
    PathAnswer *answer = path_answer_new(workspace, &query, &effort, &result->error);
    if (!answer || !report(workspace, answer, call, &effort, result)) {
        path_answer_free(answer);
        return false;
    }
    const Record *record = current_record(workspace);
    if (record && record_is_stale(workspace, record))
        text_add(&result->warnings,
                 "the solution is older than the last edit; its links are used\n");
    path_answer_keep(workspace, answer);
    return true;
}

const Command paths_command = {
    .name = "paths",
    .usage = "FROM [TO]",
    .summary = "Find the cheapest two paths that share no link",
    .details = "Without TO it finds them to every node. They run over the existing edges and the "
               "current solution's links, by length, and "
               "keep the directions of a directed file. The default method is suurballe with TO, "
               "and tarjan without. 'export FILE view=paths' draws the answer.",
    .least = 1,
    .most = 2,
    .values = "NODE",
    .options = options,
    .needs_network = true,
    .run = paths};
