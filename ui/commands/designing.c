/* design and adopt. */
#include "base/parallel.h"
#include "base/suggest.h"
#include "design/adopt.h"
#include "formats/draft.h"
#include "ui/commands/command.h"
#include "ui/commands/design_report.h"

#include <math.h>

static const double EXACT_SECONDS = 60;

static bool read_method(const Call *call, DesignMethod *method, Error *error) {
    const char *name = call->arguments.count ? call->arguments.items[0] : "search";
    const int32_t index = choice_index(DESIGN_METHODS, name);
    *method = (DesignMethod)MAX(index, 0);
    Suggestion suggestion = suggestion_for(name);
    for (DesignMethod known = DESIGN_SEARCH; known <= DESIGN_TRADEOFF; known++)
        suggestion_offer(&suggestion, design_method_name(known));
    return index >= 0 || FAIL(error, "unknown method '%.60s'%s", name,
                              *suggestion.hint ? suggestion.hint : "; expected " DESIGN_METHODS);
}

static bool read_setting(Setting given, DesignTask *task, double *seconds, Error *error) {
    static const Parameter time = {.name = "time", .kind = PARAMETER_REAL, .most = 1e9};
    if (strcmp(given.name, "threads") == 0)
        return read_count(given.value, "threads", 1, MOST_THREADS, &task->threads, error);
    if (strcmp(given.name, "runs") == 0)
        return read_count(given.value, "runs", 1, 100000, &task->runs, error);
    if (strcmp(given.name, "points") == 0)
        return read_count(given.value, "points", 2, 1000, &task->points, error);
    if (strcmp(given.name, "time") == 0)
        return parameter_read(&time, given.value, seconds, error);
    if (strcmp(given.name, "price") == 0)
        return read_amount(given.value, "price", &task->price, error);
    if (strcmp(given.name, "budget") == 0)
        return read_amount(given.value, "budget", &task->budget, error);
    if (strcmp(given.name, "capacities") == 0)
        task->capacities = strcmp(given.value, "on") == 0;
    if (strcmp(given.name, "existing") == 0)
        task->rebuild = strcmp(given.value, "rebuild") == 0;
    return strcmp(given.name, "seed") != 0 || read_seed(given.value, &task->seed, error);
}

/* An option that the method would ignore is refused. */
static bool check_options(const Call *call, DesignMethod method, Error *error) {
    if (call_option(call, "price") && call_option(call, "budget"))
        return FAIL(error, "distance has either a price or a budget: give one of the two");
    if (call_option(call, "runs") && method == DESIGN_MMP)
        return FAIL(error, "mmp is one run: try other seeds, or give runs= to 'design search'");
    return !call_option(call, "points") || call_option(call, "budget") ||
           method == DESIGN_TRADEOFF ||
           FAIL(error, "points= is for 'design tradeoff', or goes with budget=");
}

static bool read_task(Shell *shell, const Call *call, DesignTask *task, Error *error) {
    *task = design_task(workspace_network(&shell->workspace));
    if (!read_method(call, &task->method, error) || !check_options(call, task->method, error))
        return false;
    double seconds = task->method == DESIGN_EXACT ? EXACT_SECONDS : 0;
    task->threads = default_threads();
    for (int32_t i = 0; i < call->settings.count; i++)
        if (!read_setting(call->settings.items[i], task, &seconds, error))
            return false;
    if (!call_option(call, "runs"))
        task->runs = MAX(task->runs, task->threads);
    task->stop = (Stop){shell->interrupt, seconds > 0 ? clock_seconds() + seconds : 0};
    task->progress = (DesignProgress){shell->front.progress, shell->front.context};
    return true;
}

static bool run_design(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    DesignTask task;
    Design design;
    if (!read_task(shell, call, &task, &result->error) ||
        !design_network(&task, &design, &result->error))
        return false;
    plan_set(workspace, &task, &design);
    report_plan(workspace->plan, result);
    if (shell->front.interactive)
        plan_need_places(workspace, &(Stop){shell->interrupt, clock_seconds() + 2});
    result->code = workspace->plan->design.status == STATUS_INFEASIBLE ? EXIT_NO : EXIT_DONE;
    result->focus.kind = FOCUS_DESIGN;
    return true;
}

static const Option design_options[] = {
    {"seed", "N", "the same seed gives the same design; 1 by default"},
    {"time", "SECONDS", "stop after this long, with the best so far; 60 for exact"},
    {"threads", "N", "how many cores to use; all by default"},
    {"runs", "N", "how many starts the search makes; 8, or one for each thread"},
    {"price", "NUMBER", "what a unit of distance counts; 1, or 0 with pipes or tariffs"},
    {"budget", "DISTANCE", "find the cheapest design with at most this distance"},
    {"points", "N", "the most prices to try for a trade-off or a budget; 16"},
    {"capacities", "on|off", "whether a full facility has to be opened again"},
    {"existing", "keep|rebuild", "rebuild: edges are not free, but cost their length"},
    {0},
};

const Command design_command = {
    .name = "design",
    .usage = "[METHOD]",
    .summary = "Join the sources to a sink or to facilities, cheaply",
    .details = "It minimises cost + distance: what is built, plus each source's weight times the "
               "length of its route.\n"
               "search    the default: several runs of mmp with local search, and a lower bound\n"
               "mmp       one run of the matching algorithm of Meyerson, Munagala and Plotkin\n"
               "exact     proves the optimum of a small network\n"
               "tradeoff  lists designs from the shortest to the cheapest\n"
               "'add sink' and 'add source' set the task; 'adopt' builds the answer. Ctrl-C keeps "
               "the best so far.",
    .most = 1,
    .values = DESIGN_METHODS,
    .options = design_options,
    .needs_network = true,
    .run = run_design};

static bool run_adopt(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    const DesignPlan *plan = workspace->plan;
    if (!plan || plan->design.status == STATUS_INFEASIBLE)
        return FAIL(&result->error,
                    plan ? "the last design is over its budget: run 'design' again"
                         : "there is no design of the network as it is now: run 'design' first");
    const char *unused = call_option(call, "unused");
    Network network =
        network_with_design(&plan->task, &plan->design, unused && strcmp(unused, "keep") == 0);
    const int32_t dropped = plan->task.network->node_count - network.node_count;
    workspace_edit(workspace, &network, "adopted the design");
    if (!workspace_network(workspace)->located) {
        workspace_begin_change(workspace);
        free(workspace->places);
        workspace->places = NULL;
        workspace_end_change(workspace);
    }
    text_add(&result->text, "Adopted the design");
    if (dropped)
        text_add(&result->text, ", without %d unused node%s (unused=keep keeps them)", dropped,
                 plural(dropped));
    text_add(&result->text, ". 'solve' makes it survivable.\n");
    if (demand_has_types(&workspace_network(workspace)->demand))
        text_add(&result->text, "It counts each link's own cost, without pipes or tariffs.\n");
    describe_network(workspace, result);
    put_number(result, "dropped", dropped);
    result->focus.kind = FOCUS_NETWORK;
    return true;
}

static const Option adopt_options[] = {
    {"unused", "drop|keep",
     "keep: nodes that the design leaves out stay, and solve joins them too"},
    {0},
};

const Command adopt_command = {
    .name = "adopt",
    .usage = "",
    .summary = "Make the designed network the existing one",
    .details = "Its links become edges, and the unbought links candidates. 'undo' takes it back.",
    .options = adopt_options,
    .needs_network = true,
    .run = run_adopt};
