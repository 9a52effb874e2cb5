#include "ui/screen/worker.h"

#include "base/waiting.h"
#include "ui/commands/command.h"
#include "ui/places.h"
#include "ui/signals.h"

#include <signal.h>

/* Up to this many links, preprocessing is done at once, so that every view is there during a run.
 */
enum { SMALL_INSTANCE = 60000 };

static void prepare_views(Shell *shell, bool with_stepper) {
    Workspace *workspace = &shell->workspace;
    const Stop stop = {shell->interrupt, 0};
    if (!workspace->name)
        return;
    workspace_need_places(workspace, &stop);
    if (with_stepper ||
        workspace->analysis.candidate_count + workspace_network(workspace)->edges.count <=
            SMALL_INSTANCE)
        workspace_need_stepper(workspace, &stop, &(Error){0});
}

static void report(void *context, const Result *result) {
    Worker *worker = context;
    Outcome outcome = {*result, choice_index("load|generate", result->command) >= 0,
                       live_end(&worker->live)};
    outcome.result.command = "";
    outcome.result.text = outcome.result.warnings = (Text){0};
    text_add(&outcome.result.text, "%s", text_string(&result->text));
    text_add(&outcome.result.warnings, "%s", text_string(&result->warnings));
    pthread_mutex_lock(&worker->lock);
    PUSH(worker->outcomes, outcome);
    pthread_mutex_unlock(&worker->lock);
    prepare_views(worker->shell, false);
    signals_wake();
}

static double watch(void *context, Search *search) {
    return live_watch(&((Worker *)context)->live, search);
}

static void progress(void *context, const char *what, double share) {
    live_progress(&((Worker *)context)->live, what, share);
}

static void do_job(Worker *worker, Job job) {
    live_lock(&worker->live);
    worker->live.pace = job.kind == JOB_PACED ? PACE_AUTOMATIC : PACE_FLAT_OUT;
    live_unlock(&worker->live, false);
    if (job.kind == JOB_STEPPER)
        prepare_views(worker->shell, true);
    else
        shell_run(worker->shell, job.commands);
}

/* An interrupt also drops the jobs that were waiting. */
static void finish_job(Worker *worker) {
    const int32_t done = atomic_exchange(worker->shell->interrupt, false) ? worker->jobs.count : 1;
    for (int32_t i = 0; i < done; i++)
        free(worker->jobs.items[i].commands);
    worker->jobs.count -= done;
    COPY(worker->jobs.items, worker->jobs.items + done, worker->jobs.count);
    worker->quit_asked = worker->shell->quitting;
    pthread_cond_broadcast(&worker->changed);
    signals_wake();
}

static void *work(void *context) {
    Worker *worker = context;
    pthread_mutex_lock(&worker->lock);
    while (worker->jobs.count || !worker->closing) {
        if (!worker->jobs.count) {
            pthread_cond_wait(&worker->changed, &worker->lock);
            continue;
        }
        const Job job = worker->jobs.items[0];
        pthread_mutex_unlock(&worker->lock);
        do_job(worker, job);
        pthread_mutex_lock(&worker->lock);
        finish_job(worker);
    }
    pthread_mutex_unlock(&worker->lock);
    return NULL;
}

/* The screen's thread gets the signals; the worker's system calls are not to be cut short. */
bool worker_start(Worker *worker, Shell *shell) {
    *worker = (Worker){.shell = shell};
    shell->front = (Front){report, watch, progress, worker, true};
    live_init(&worker->live);
    pthread_mutex_init(&worker->lock, NULL);
    monotonic_condition_init(&worker->changed);
    sigset_t blocked, before;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGINT);
    sigaddset(&blocked, SIGWINCH);
    sigaddset(&blocked, SIGTSTP);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    const bool started = pthread_create(&worker->thread, NULL, work, worker) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

void worker_submit(Worker *worker, JobKind kind, const char *commands) {
    pthread_mutex_lock(&worker->lock);
    PUSH(worker->jobs, (Job){kind, string_clone(commands)});
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
}

bool worker_is_idle(Worker *worker, double seconds) {
    const double until = clock_seconds() + seconds;
    pthread_mutex_lock(&worker->lock);
    while (worker->jobs.count && seconds > 0 &&
           condition_wait_until(&worker->changed, &worker->lock, until))
        continue;
    const bool idle = !worker->jobs.count;
    pthread_mutex_unlock(&worker->lock);
    return idle;
}

Outcomes worker_collect(Worker *worker, bool *quit_asked) {
    pthread_mutex_lock(&worker->lock);
    const Outcomes outcomes = worker->outcomes;
    worker->outcomes = (Outcomes){0};
    *quit_asked |= worker->quit_asked;
    pthread_mutex_unlock(&worker->lock);
    return outcomes;
}

bool worker_stop(Worker *worker) {
    pthread_mutex_lock(&worker->lock);
    worker->closing = true;
    atomic_store(worker->shell->interrupt, true);
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    live_lock(&worker->live);
    live_unlock(&worker->live, true);
    if (!worker_is_idle(worker, 1))
        return false;
    pthread_join(worker->thread, NULL);
    while (worker->outcomes.count)
        result_free(&POP(worker->outcomes).result);
    LIST_FREE(worker->outcomes);
    LIST_FREE(worker->jobs);
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    live_free(&worker->live);
    worker->shell->front = (Front){0};
    return true;
}
