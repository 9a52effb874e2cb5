/* verify. */
#include "ui/commands/verdicts.h"

#include "augment/checker.h"
#include "formats/format.h"
#include "ui/commands/command.h"
#include "ui/records.h"

enum { MOST_NAMED = 12 };

void put_uncovered(Result *result, const Network *network, const Links *uncovered,
                   const Ints *strays) {
    Links all = links_concat(uncovered, &(Links){0});
    for (int32_t i = 0; i < strays->count; i++)
        PUSH(all, (Link){strays->items[i], strays->items[i], 0, 0});
    put_links(result, "uncovered", network, &all);
    LIST_FREE(all);
}

void add_uncovered(const Network *network, Problem problem, const Links *uncovered,
                   const Ints *strays, Text *text) {
    if (uncovered->count) {
        text_add(text, "Uncovered %s%s:", weak_point_name(problem), plural(uncovered->count));
        for (int32_t i = 0; i < MIN(uncovered->count, MOST_NAMED); i++) {
            text_add(text, i ? ", " : " ");
            network_add_link_name(network, &uncovered->items[i], text);
        }
        if (uncovered->count > MOST_NAMED)
            text_add(text, " and %d more", uncovered->count - MOST_NAMED);
        text_add(text, ".\n");
    }
    if (strays->count) {
        text_add(text, "Not joined to %s: the piece%s of ", node_label(network, 0).text,
                 plural(strays->count));
        network_add_names(network, strays->items, strays->count, MOST_NAMED, text);
        text_add(text, ".\n");
    }
}

/* `lost` links of the solution have an end that the network lacks. */
static void judge(const Network *network, Problem problem, const Links *links, int32_t lost,
                  Result *result) {
    Verdict verdict = check_solution(network, problem, links);
    if (lost)
        verdict.allowed =
            FAIL(&verdict.fault, "%d of its links end%s at a node that this network lacks", lost,
                 lost == 1 ? "s" : "");
    const bool valid = verdict_is_valid(&verdict);
    text_add(&result->text, "%s for the %s problem: ", valid ? "Valid" : "Not valid",
             problem_name(problem));
    if (!verdict.allowed)
        text_add(&result->text, "%s.\n", verdict.fault.message);
    else
        text_add(&result->text,
                 "with its %d link%s, at cost %s, %s single %s failure splits the network.\n",
                 links->count, plural(links->count), readable(verdict.cost).text,
                 valid ? "no" : "a", problem == PROBLEM_EDGE ? "link" : "node");
    add_uncovered(network, problem, &verdict.uncovered, &verdict.strays, &result->text);
    put_bool(result, "valid", valid);
    put_number(result, "cost", verdict.cost);
    put_string(result, "problem", problem_name(problem));
    put_uncovered(result, network, &verdict.uncovered, &verdict.strays);
    if (!verdict.allowed)
        put_string(result, "fault", verdict.fault.message);
    result->code = valid ? EXIT_DONE : EXIT_NO;
    verdict_free(&verdict);
}

/* On the loaded network if there is one, otherwise on the file's own. */
static void judge_saved(const Workspace *workspace, const Draft *draft, Result *result) {
    const Network *network = workspace->name ? workspace_network(workspace) : &draft->network;
    Links links = links_by_name(&draft->solution.links, &draft->network.names, &network->names);
    judge(network, workspace->problem_named ? workspace->problem : draft->solution.problem, &links,
          draft->solution.links.count - links.count, result);
    LIST_FREE(links);
}

static bool verify_file(const Workspace *workspace, const char *name, Result *result) {
    char *path = expand_path(name);
    Draft draft;
    const bool found = load_network(path, &(LoadOptions){0}, &draft, &result->error) &&
                       (draft.solved || FAIL(&result->error, "%s holds no solution", path));
    if (found)
        judge_saved(workspace, &draft, result);
    draft_free(&draft);
    free(path);
    return found;
}

static bool verify(Shell *shell, const Call *call, Result *result) {
    const Workspace *workspace = &shell->workspace;
    if (call->arguments.count)
        return verify_file(workspace, call->arguments.items[0], result);
    const Record *record = current_record(workspace);
    if (!record)
        return FAIL(&result->error, "there is no solution to verify: use 'solve' first");
    Links links = record_links(workspace, record);
    judge(workspace_network(workspace), workspace->problem, &links,
          record->named.count - links.count, result);
    LIST_FREE(links);
    return true;
}

const Command verify_command = {
    .name = "verify",
    .usage = "[FILE]",
    .summary = "Check the current or a saved solution",
    .details =
        "A saved solution is checked on the loaded network, or on its own if none is loaded; "
        "for the problem that it was saved with, unless 'problem' has named one.",
    .most = 1,
    .values = "FILE",
    .run = verify};
