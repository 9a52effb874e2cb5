/* solve. */
#include "ui/commands/solving.h"

#include "base/parallel.h"
#include "ui/commands/verdicts.h"
#include "ui/records.h"

#include <inttypes.h>

static const Option common_options[] = {
    {"seed", "N", "the same seed gives the same run; 1 by default"},
    {"time", "SECONDS", "stop after this long, with the best so far; 0 for no limit"},
    {"threads", "N", "how many cores an algorithm may use; all by default"},
    {"preset", "paper|tuned", "the parameters of the paper, or our own better ones"},
    {0},
};

static void add_parameters(const Algorithm *algorithm, Options *options) {
    for (const Parameter *parameter = algorithm->parameters; parameter->name; parameter++)
        PUSH(*options, (Option){parameter->name, parameter->choices ? parameter->choices : "N",
                                parameter->help});
}

/* Until an algorithm is named, any one's parameters may be meant. */
static void algorithm_options(const Call *call, Options *options) {
    const Algorithm *named =
        call->arguments.count ? algorithm_named(call->arguments.items[0], &(Error){0}) : NULL;
    for (int32_t i = 0; algorithm_at(i); i++)
        if (!named || named == algorithm_at(i))
            add_parameters(algorithm_at(i), options);
}

bool read_threads(const Call *call, int32_t *threads, Error *error) {
    const char *given = call_option(call, "threads");
    *threads = default_threads();
    return !given || read_count(given, "threads", 1, MOST_THREADS, threads, error);
}

bool read_range(const char *word, const Parameter *parameter, double *least, double *most,
                Error *error) {
    const char *dots = strstr(word, "..");
    if (!dots)
        return FAIL(error, "expected a range such as 1..100, not '%.60s'", word);
    char *first = string_clone(word);
    first[dots - word] = '\0';
    const bool read = parameter_read(parameter, first, least, error) &&
                      parameter_read(parameter, dots + 2, most, error);
    free(first);
    return read && (*least <= *most || FAIL(error, "the range %.60s runs backwards", word));
}

static bool read_setting(Setting given, Settings *settings, Error *error) {
    return choice_index("threads|preset", given.name) >= 0 ||
           settings_set(settings, given.name, given.value, error);
}

static bool read_settings(const Workspace *workspace, const Call *call, Settings *settings,
                          Error *error) {
    const Algorithm *algorithm = call->arguments.count
                                     ? algorithm_named(call->arguments.items[0], error)
                                     : default_algorithm(workspace_network(workspace));
    if (!algorithm)
        return false;
    const char *preset = call_option(call, "preset");
    *settings = settings_new(algorithm, preset && strcmp(preset, "tuned") == 0);
    for (int32_t i = 0; i < call->settings.count; i++)
        if (!read_setting(call->settings.items[i], settings, error))
            return false;
    return read_threads(call, &settings->threads, error);
}

static void put_run(Result *result, const Network *network, const Run *run) {
    const Solution *solution = &run->solution;
    const Improvement *best = &LAST(run->history.improvements);
    put_string(result, "problem", problem_name(solution->problem));
    put_string(result, "algorithm", solution->algorithm);
    put_string(result, "status", status_name(solution->status));
    put_number(result, "cost", solution->cost);
    put_number(result, "bound", solution->bound);
    put_number(result, "gap_percent", gap_percent(solution->cost, solution->bound));
    put_links(result, "links", network, &solution->links);
    put_uncovered(result, network, &run->uncovered, &run->strays);
    put_number(result, "evaluations", (double)solution->evaluations);
    put_number(result, "evaluations_to_best", (double)best->at.evaluations);
    put_number(result, "seconds", solution->seconds);
    put_number(result, "seed", (double)solution->seed);
    put_lines(result, "notes", &run->notes);
}

static void add_run(const Network *network, const Run *run, bool evolved, Text *text) {
    static const char *const endings[] = {"", ", stopped at the time limit", ", interrupted"};
    const Solution *solution = &run->solution;
    if (solution->status != STATUS_INFEASIBLE && !solution->links.count) {
        text_add(text, "Nothing to add: the network already survives any one %s failure.\n",
                 solution->problem == PROBLEM_EDGE ? "link" : "node");
        return;
    }
    add_run_name(run, text);
    text_add(text, ": %s",
             solution->status == STATUS_INFEASIBLE
                 ? "no choice of candidates is enough; all else is covered at "
                 : "");
    add_outcome(solution, text);
    text_add(text, ".\n");
    add_link_lines(network, &solution->links, "  ", text);
    add_uncovered(network, solution->problem, &run->uncovered, &run->strays, text);
    text_add(text, "%sSolved the %s problem in %s", text_string(&run->notes),
             problem_name(solution->problem), duration(solution->seconds).text);
    if (evolved && solution->evaluations)
        text_add(text, " with seed %" PRId64 " and %" PRId64 " evaluation%s", solution->seed,
                 solution->evaluations, plural(solution->evaluations));
    text_add(text, "%s.\n", endings[run->ending]);
}

static bool run_solve(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    Task task = {.network = workspace_network(workspace),
                 .problem = workspace->problem,
                 .interrupt = shell->interrupt,
                 .observer = {shell->front.watch, shell->front.context}};
    if (!read_settings(workspace, call, &task.settings, &result->error))
        return false;
    const Algorithm *algorithm = task.settings.algorithm;
    const bool switches = !algorithm->solves[task.problem];
    if (switches)
        task.problem = task.problem == PROBLEM_EDGE ? PROBLEM_VERTEX : PROBLEM_EDGE;
    task.known_bound = known_bound(workspace, task.problem);
    Run run;
    if (!solve(&task, &run, &result->error))
        return false;
    if (switches)
        text_add(&run.notes, "Switched to the %s problem, which is the one that %s solves.\n",
                 problem_name(task.problem), algorithm->name);
    workspace_set_problem(workspace, task.problem);
    add_run(task.network, &run, algorithm->evolves, &result->text);
    put_run(result, task.network, &run);
    text_add(&result->warnings, "%s", text_string(&run.warnings));
    result->code = run.solution.status == STATUS_INFEASIBLE ? EXIT_NO : EXIT_DONE;
    result->focus.kind = FOCUS_SOLUTION;
    records_add(workspace, &run);
    return true;
}

const Command solve_command = {.name = "solve",
                               .usage = "[ALGORITHM]",
                               .summary = "Find the cheapest links that make the network safe",
                               .details = "Ctrl-C stops it and keeps its best solution. 'help "
                                          "ALGORITHM' lists an algorithm's own options.",
                               .most = 1,
                               .values = "ALGORITHM",
                               .options = common_options,
                               .more_options = algorithm_options,
                               .needs_network = true,
                               .run = run_solve};
