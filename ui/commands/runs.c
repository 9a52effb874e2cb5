/* runs and use. */
#include "ui/commands/command.h"
#include "ui/records.h"

#include <inttypes.h>

static json_t *json_of_record(const Workspace *workspace, int32_t index) {
    const Record *record = &workspace->records.items[index];
    const Solution *solution = &record->run.solution;
    Result row = {.fields = json_object()};
    put_number(&row, "run", index + 1);
    put_string(&row, "problem", problem_name(solution->problem));
    put_string(&row, "algorithm", solution->algorithm);
    put_string(&row, "status", status_name(solution->status));
    put_number(&row, "cost", solution->cost);
    put_number(&row, "bound", solution->bound);
    put_number(&row, "gap_percent", gap_percent(solution->cost, solution->bound));
    put_number(&row, "link_count", solution->links.count);
    put_number(&row, "seconds", solution->seconds);
    put_number(&row, "seed", (double)solution->seed);
    put_bool(&row, "stale", record_is_stale(workspace, record));
    return row.fields;
}

static void list_runs(const Workspace *workspace, Result *result) {
    const int32_t count = workspace->records.count;
    json_t *array = json_array();
    text_add(&result->text,
             count ? "%d run%s; > marks the current one.\n" : "No runs yet: use 'solve'.\n", count,
             plural(count));
    if (count)
        text_add(&result->text, "%s\n", RUN_HEADINGS);
    for (int32_t i = 0; i < count; i++) {
        add_run_row(workspace, i, &result->text);
        text_add(&result->text, "\n");
        json_array_append_new(array, json_of_record(workspace, i));
    }
    result->focus = (Focus){FOCUS_RUNS, -1, workspace->current};
    put_json(result, "runs", array);
    put_json(result, "current", count ? json_integer(workspace->current + 1) : json_null());
}

static bool read_run(const Workspace *workspace, const char *word, int32_t *index, Error *error) {
    if (!workspace->records.count)
        return FAIL(error, "there are no runs yet: use 'solve' first");
    if (!read_count(word, "the run", 1, workspace->records.count, index, error))
        return false;
    --*index;
    return true;
}

static void compare_runs(const Workspace *workspace, const int32_t index[2], Result *result) {
    const Network *network = workspace_network(workspace);
    Difference difference = records_differ(workspace, index[0], index[1]);
    text_add(&result->text, "Runs %d and %d share %d link%s.\n", index[0] + 1, index[1] + 1,
             difference.both.count, plural(difference.both.count));
    for (int side = 0; side < 2; side++) {
        const Links *only = &difference.only[side];
        if (only->count)
            text_add(&result->text, "Only in run %d, at cost %s:\n", index[side] + 1,
                     readable(links_cost(only)).text);
        add_link_lines(network, only, "  ", &result->text);
        put_links(result, side ? "only_second" : "only_first", network, only);
    }
    put_links(result, "both", network, &difference.both);
    result->focus = (Focus){FOCUS_RUNS, index[0], index[1]};
    difference_free(&difference);
}

static bool runs(Shell *shell, const Call *call, Result *result) {
    const Workspace *workspace = &shell->workspace;
    int32_t index[2] = {0, workspace->current};
    for (int32_t i = 0; i < call->arguments.count; i++)
        if (!read_run(workspace, call->arguments.items[i], &index[i], &result->error))
            return false;
    if (call->arguments.count)
        compare_runs(workspace, index, result);
    else
        list_runs(workspace, result);
    return true;
}

const Command runs_command = {.name = "runs",
                              .usage = "[A [B]]",
                              .summary = "List the runs so far, or compare two",
                              .details = "With one number, that run is compared with the current "
                                         "one. A run is stale once the network has been edited.",
                              .most = 2,
                              .run = runs};

static bool use(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    int32_t index = 0;
    if (!read_run(workspace, call->arguments.items[0], &index, &result->error))
        return false;
    records_use(workspace, index);
    const Record *record = current_record(workspace);
    text_add(&result->text, "Run %d is current: ", index + 1);
    add_outcome(&record->run.solution, &result->text);
    text_add(&result->text, "%s.\n",
             record_is_stale(workspace, record) ? " before the last edit" : "");
    json_t *row = json_of_record(workspace, index);
    json_object_update(result->fields, row);
    json_decref(row);
    result->focus.kind = FOCUS_SOLUTION;
    return true;
}

const Command use_command = {.name = "use",
                             .usage = "N",
                             .summary = "Make a run the current one",
                             .least = 1,
                             .most = 1,
                             .run = use};
