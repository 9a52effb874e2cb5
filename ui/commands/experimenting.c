/* experiment. */
#include "ui/commands/solving.h"
#include "ui/experiment/job_list.h"
#include "ui/experiment/plan.h"
#include "ui/experiment/plot.h"
#include "ui/experiment/report.h"
#include "ui/experiment/specimens.h"

#include <unistd.h>

typedef struct {
    Shell *shell;
    const Call *call;
    char *store; /* the file or folder of the results; may be NULL */
    Campaign campaign;
    Jobs jobs;
    Results results;
    Trials trials;
} Experiment;

static bool only_reports(const Call *call) {
    for (int32_t i = 0; i < call->settings.count; i++)
        if (choice_index("results|table|plot|" PLOT_OPTIONS, call->settings.items[i].name) < 0)
            return false;
    return !call->arguments.count && call_option(call, "results");
}

static bool report_stored(Experiment *experiment, Result *result) {
    const Results *results = &experiment->results;
    if (!results_read(&experiment->results, experiment->store, &result->error))
        return false;
    if (!results->trials.count)
        return FAIL(&result->error, "%s has no runs", experiment->store);
    for (int32_t i = 0; i < results->trials.count; i++)
        PUSH(experiment->trials, &results->trials.items[i]);
    text_add(&result->text, "%d run%s in %s.\n", results->trials.count,
             plural(results->trials.count), experiment->store);
    put_number(result, "runs", results->trials.count);
    return report_trials(experiment->call, &experiment->trials, result);
}

static void collect_trials(Experiment *experiment) {
    experiment->trials.count = 0;
    for (int32_t i = 0; i < experiment->jobs.count; i++) {
        const Trial *trial = job_result(&experiment->jobs.items[i], &experiment->results);
        if (trial)
            PUSH(experiment->trials, trial);
    }
}

static void add_heading(const Experiment *experiment, int32_t resumed, Text *text) {
    const int32_t done = experiment->trials.count, planned = experiment->jobs.count;
    const int32_t instances = experiment->campaign.specimens.count;
    if (done < planned)
        text_add(text, "Interrupted after %d of ", done);
    text_add(text, "%d run%s on %d instance%s", planned, plural(planned), instances,
             plural(instances));
    if (resumed)
        text_add(text, ", %d of them from %s", resumed, experiment->store);
    if (done < planned)
        text_add(text, experiment->store ? "; the same command goes on from here"
                                         : "; with results=FILE they would have been kept");
    text_add(text, ".\n");
}

static bool run_here(Experiment *experiment, Result *result) {
    const Shell *shell = experiment->shell;
    Crew crew = {0, shell->interrupt, shell->front.progress, shell->front.context};
    collect_trials(experiment);
    const int32_t resumed = experiment->trials.count;
    const bool appends = experiment->store && resumed < experiment->jobs.count;
    if (!read_threads(experiment->call, &crew.threads, &result->error) ||
        (appends && !results_open(&experiment->results, experiment->store, &result->error)) ||
        !run_jobs(&experiment->jobs, &crew, &experiment->results, &result->error))
        return false;
    collect_trials(experiment);
    if (experiment->trials.count < experiment->jobs.count)
        result->code = EXIT_INTERRUPTED;
    add_heading(experiment, resumed, &result->text);
    put_number(result, "runs", experiment->trials.count);
    put_number(result, "planned", experiment->jobs.count);
    put_number(result, "resumed", resumed);
    return report_trials(experiment->call, &experiment->trials, result);
}

static bool hand_out(const Experiment *experiment, Result *result) {
    if (!experiment->store || !names_folder(experiment->store))
        return FAIL(&result->error, "jobs= needs a folder for its results, as in results=runs/");
    char *path = expand_path(call_option(experiment->call, "jobs"));
    const bool written =
        write_job_list(path, &experiment->jobs, experiment->store, &experiment->results, result);
    free(path);
    return written;
}

static bool conduct(Experiment *experiment, Result *result) {
    const Call *call = experiment->call;
    Campaign *campaign = &experiment->campaign;
    Error *error = &result->error;
    const bool resumes = experiment->store && access(experiment->store, F_OK) == 0;
    return read_plan(call, experiment->shell->workspace.problem, campaign, error) &&
           (!resumes || results_read(&experiment->results, experiment->store, error)) &&
           read_specimens(experiment->shell, call, &campaign->specimens, result) &&
           campaign_list(campaign, &experiment->jobs, error) &&
           (call_option(call, "jobs") ? hand_out(experiment, result)
                                      : run_here(experiment, result));
}

static bool run_experiment(Shell *shell, const Call *call, Result *result) {
    const char *store = call_option(call, "results");
    Experiment experiment = {shell, call, .store = store ? expand_path(store) : NULL};
    const bool done =
        check_outputs(call, &result->error) &&
        (only_reports(call) ? report_stored(&experiment, result) : conduct(&experiment, result));
    text_add(&result->warnings, "%s", text_string(&experiment.results.warnings));
    LIST_FREE(experiment.trials);
    results_free(&experiment.results);
    LIST_FREE(experiment.jobs);
    campaign_free(&experiment.campaign);
    free(experiment.store);
    return done;
}

static void add_more_options(const Call *call, Options *options) {
    add_swept_options(options);
    add_plot_options(call, options);
}

static const Option own_options[] = {
    {"algorithms", "ALGORITHM|none|LIST", "such as ma,kt; all the heuristics by default"},
    {"problem", "vertex|edge|LIST", "that of the algorithms by default"},
    {"seeds", "N|FIRST..LAST", "1..10 by default"},
    {"preset", "paper|tuned|LIST", "paper,tuned gives a row for each"},
    {"time", "SECONDS|LIST", "the limit of one run; 0 for none"},
    {"proof", "SECONDS|no", "the limit for proving an optimum; 60 by default"},
    {"threads", "N", "runs at a time; one for each core by default"},
    {"results", "FILE", "keeps each run, and resumes; a file, or a folder/"},
    {"table", "FILE", "writes .csv, .md, .tex or .txt; may be repeated"},
    {"plot", "FILE", ".png, .svg or .pdf; theme=, size= and title= as in export"},
    {"jobs", "FILE", "writes a shell command for each run, and runs none"},
    {0},
};

const Command experiment_command = {
    .name = "experiment",
    .usage = "[INSTANCE…]",
    .summary = "Compare algorithms over instances and seeds",
    .details = "An instance is a file, a pattern of files, or a kind of 'generate'; in quotes it "
               "may have options, as in \"N1 seed=3\". Without any it is the loaded network. An "
               "algorithm's options take lists, as in population=50,100.\n"
               "'experiment results=FILE' alone makes the tables of all that is there.",
    .most = INT32_MAX,
    .values = "KIND|FILE",
    .options = own_options,
    .more_options = add_more_options,
    .run = run_experiment};
