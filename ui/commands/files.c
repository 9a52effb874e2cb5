/* load and save. */
#include "formats/format.h"
#include "ui/commands/command.h"
#include "ui/records.h"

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

static bool load(Shell *shell, const Call *call, Result *result) {
    const LoadOptions options = {.format = call_option(call, "format"),
                                 .existing = call_option(call, "existing"),
                                 .candidates = call_option(call, "candidates"),
                                 .component = call_option(call, "component"),
                                 .parallel = call_option(call, "parallel")};
    char *path = expand_path(call->arguments.items[0]);
    Draft draft;
    const bool loaded = load_network(path, &options, &draft, &result->error);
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
    {"format", "native|edges|tsplib", "the format, where content and name do not tell"},
    {"existing", "file|mst", "mst: only the minimum spanning tree of the file's links exists"},
    {"candidates", "all|nearest:K|FILE", "what may be built, in place of the file's own"},
    {"component", "largest", "keep only the largest piece"},
    {"parallel", "keep|merge", "merge: parallel edges count as one"},
    {0},
};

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
    .run = load};

static bool save(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    const Record *record = current_record(workspace);
    const Solution *solution =
        record && !record_is_stale(workspace, record) ? &record->run.solution : NULL;
    char *path = expand_path(call->arguments.items[0]);
    const bool saved = save_network(path, workspace_network(workspace), solution, &result->error);
    if (saved) {
        workspace_begin_change(workspace);
        workspace->saved_revision = workspace->now.revision;
        workspace_end_change(workspace);
        text_add(&result->text, "Saved the network%s to %s.\n", solution ? " and its solution" : "",
                 path);
        put_string(result, "file", path);
        if (record && !solution)
            text_add(&result->warnings,
                     "the solution is older than the last edit, and was not saved\n");
    }
    free(path);
    return saved;
}

const Command save_command = {.name = "save",
                              .usage = "FILE",
                              .summary = "Write the network with its solution",
                              .details = "The name tells the format. A .txt file reopens exactly.",
                              .least = 1,
                              .most = 1,
                              .values = "FILE",
                              .needs_network = true,
                              .run = save};
