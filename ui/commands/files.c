/* load and save. */
#include "augment/lp_file.h"
#include "base/file.h"
#include "formats/format.h"
#include "ui/commands/command.h"
#include "ui/records.h"

#include <strings.h>

static void adopt_solution(Workspace *workspace, const Solution *solution, Result *result) {
    Run run;
    Error fault;
    if (!run_from_solution(workspace_network(workspace), solution, &run, &fault)) {
        text_add(&result->warnings, "the file's solution is left out: %s\n", fault.message);
        return;
    }
    workspace_set_problem(workspace, solution->problem);
    text_add(&result->text,
             "It holds a solution to the %s problem: ", problem_name(solution->problem));
    add_outcome(&run.solution, &result->text);
    text_add(&result->text, ".\n");
    records_add(workspace, &run);
}

/* With ~/ expanded; NULL if it was not given. The caller frees it. */
static char *path_option(const Call *call, const char *name) {
    const char *path = call_option(call, name);
    return path ? expand_path(path) : NULL;
}

static bool load_as_told(const char *path, const Call *call, Draft *draft, Error *error) {
    char *nodes = path_option(call, "nodes"), *candidates = path_option(call, "candidates");
    const LoadOptions options = {.format = call_option(call, "format"),
                                 .existing = call_option(call, "existing"),
                                 .candidates = candidates,
                                 .component = call_option(call, "component"),
                                 .parallel = call_option(call, "parallel"),
                                 .coordinates = call_option(call, "coordinates"),
                                 .nodes = nodes,
                                 .from = call_option(call, "from"),
                                 .to = call_option(call, "to"),
                                 .cost = call_option(call, "cost"),
                                 .length = call_option(call, "length"),
                                 .id = call_option(call, "id"),
                                 .label = call_option(call, "label"),
                                 .x = call_option(call, "x"),
                                 .y = call_option(call, "y"),
                                 .encoding = call_option(call, "encoding"),
                                 .delimiter = call_option(call, "delimiter"),
                                 .decimal = call_option(call, "decimal"),
                                 .header = call_option(call, "header")};
    const bool loaded = load_network(path, &options, draft, error);
    free(nodes);
    free(candidates);
    return loaded;
}

static bool load(Shell *shell, const Call *call, Result *result) {
    char *path = expand_path(call->arguments.items[0]);
    Draft draft;
    const bool loaded = load_as_told(path, call, &draft, &result->error);
    if (loaded) {
        workspace_load(&shell->workspace, &draft.network, path_name(path));
        describe_network(&shell->workspace, result);
        text_add(&result->text, "%s", text_string(&draft.notes));
        text_add(&result->warnings, "%s", text_string(&draft.warnings));
        put_lines(result, "notes", &draft.notes);
        result->focus.kind = FOCUS_NETWORK;
        if (draft.solved)
            adopt_solution(&shell->workspace, &draft.solution, result);
        draft_free(&draft);
    }
    free(path);
    return loaded;
}

static const Option load_options[] = {

    {"existing", "file|all|mst|COLUMN[:VALUE]",
     "which links exist; mst: their minimum spanning tree"},
    {"candidates", "all|nearest:K|FILE", "what may be built, in place of the file's own"},
    {"component", "largest", "keep only the largest piece"},
    {"parallel", "keep|merge", "merge: parallel edges count as one"},
    {"nodes", "FILE", "a table of the nodes, with their labels and coordinates"},
    {"from", "COLUMN", "where a link's first end is"},
    {"to", "COLUMN", "where its second end is"},
    {"cost", "COLUMN|none", "where its cost is"},
    {"length", "COLUMN|none", "where its length is"},
    {"id", "COLUMN", "where a node has the id by which links know it"},
    {"label", "COLUMN|none", "where its name is"},
    {"x", "COLUMN", "where its x or longitude is"},
    {"y", "COLUMN", "where its y or latitude is"},
    {"coordinates", "planar|geographic|none", "what the coordinates mean"},
    {"header", "yes|no", "whether a table's first row names its columns"},
    {"delimiter", "comma|semicolon|tab|bar|space", "what parts a table's cells"},
    {"decimal", "point|comma", "the decimal mark"},
    {"encoding", "NAME", "such as windows-1250, where the file is not Unicode"},
    {0},
};

static void add_load_options(const Call *call, Options *options) {
    (void)call;
    PUSH(*options,
         (Option){"format", reader_names(), "the format, where content and name do not tell"});
}

const Command load_command = {
    .name = "load",
    .usage = "FILE",
    .summary = "Read a network",
    .details =
        "It says which rules made an instance of the file. If it fails, what was loaded stays.",
    .least = 1,
    .most = 1,
    .values = "FILE",
    .options = load_options,
    .more_options = add_load_options,
    .run = load};

static void report_saved(const Network *network, const Solution *solution, Holds holds,
                         const char *path, Result *result) {
    const int32_t added = solution ? solution->links.count : 0;
    if (holds == HOLDS_SOLUTION)
        text_add(&result->text, "Saved the %d link%s to build to %s.\n", added, plural(added),
                 path);
    else
        text_add(&result->text, "Saved the network%s to %s.\n", solution ? " and its solution" : "",
                 path);
    if (holds == HOLDS_GRAPH && (network->candidates.count || network->directed))
        text_add(&result->text, "Only a .txt file keeps the %s.\n",
                 !network->directed          ? "candidates"
                 : network->candidates.count ? "candidates and the directions"
                                             : "directions");
    put_string(result, "file", path);
}

static bool save_model(const Shell *shell, const char *path, Result *result) {
    const Workspace *workspace = &shell->workspace;
    Text model = {0};
    const bool saved =
        write_lp_file(workspace_network(workspace), workspace->problem,
                      &(Stop){shell->interrupt, 0}, &model, &result->warnings, &result->error) &&
        file_replace(path, &model, &result->error);
    text_free(&model);
    text_add(&result->text, "Saved the integer program of the %s problem to %s.\n",
             problem_name(workspace->problem), path);
    put_string(result, "file", path);
    return saved;
}

static bool save_with_solution(Workspace *workspace, const char *path, Result *result) {
    const Network *network = workspace_network(workspace);
    const Solution *solution = current_solution(workspace);
    const Format *format = writer_for(path, &result->error);
    const bool saved = format && save_network(path, network, solution, &result->error);
    if (saved)
        report_saved(network, solution, format->holds, path, result);
    if (saved && format->holds == HOLDS_EVERYTHING)
        workspace_mark_saved(workspace);
    if (saved && current_record(workspace) && !solution)
        text_add(&result->warnings,
                 "the solution is older than the last edit, and was not saved\n");
    return saved;
}

static bool save(Shell *shell, const Call *call, Result *result) {
    char *path = expand_path(call->arguments.items[0]);
    const bool saved = strcasecmp(path_extension(path), "lp") == 0
                           ? save_model(shell, path, result)
                           : save_with_solution(&shell->workspace, path, result);
    free(path);
    return saved;
}

const Command save_command = {
    .name = "save",
    .usage = "FILE",
    .summary = "Write the network with its solution",
    .details = "The name tells the format. A .txt file reopens exactly. A .graphml, .gml, .dot, "
               ".json or .geojson file has the added links marked; a .csv or .tsv file has only "
               "those. A further .gz packs it. A .lp file is the problem's integer program, for "
               "other solvers.",
    .least = 1,
    .most = 1,
    .values = "FILE",
    .needs_network = true,
    .run = save};
