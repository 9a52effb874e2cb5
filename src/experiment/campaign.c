#include "experiment/campaign.h"

#include "augment/exact/simplex.h"
#include "base/parallel.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>

enum { MOST_JOBS = 1000000 };
static const double TICK_INTERVAL = 0.1;

void campaign_free(Campaign *campaign) {
    for (int32_t i = 0; i < campaign->specimens.count; i++)
        specimen_free(&campaign->specimens.items[i]);
    LIST_FREE(campaign->specimens);
    LIST_FREE(campaign->variants);
}

static void list_seeds(const Campaign *campaign, Job job, Jobs *jobs) {
    const Algorithm *algorithm = job.settings.algorithm;
    if (algorithm->ignores_seed && algorithm->ignores_seed(&job.settings)) {
        PUSH(*jobs, job);
        return;
    }
    for (job.settings.seed = campaign->first_seed;
         job.settings.seed <= campaign->last_seed && jobs->count <= MOST_JOBS; job.settings.seed++)
        PUSH(*jobs, job);
}

static void list_instance(const Campaign *campaign, const Specimen *specimen, Problem problem,
                          Jobs *jobs) {
    Job reference = {specimen, problem, settings_new(&exact_algorithm, false), true};
    reference.settings.time = campaign->proof_time;
    if (!isnan(campaign->proof_time))
        PUSH(*jobs, reference);
    for (int32_t i = 0; i < campaign->variants.count; i++)
        if (campaign->variants.items[i].algorithm->solves[problem])
            list_seeds(campaign, (Job){specimen, problem, campaign->variants.items[i], false},
                       jobs);
}

bool campaign_list(const Campaign *campaign, Jobs *jobs, Error *error) {
    for (int32_t i = 0; i < campaign->specimens.count && jobs->count <= MOST_JOBS; i++)
        for (Problem problem = 0; problem < PROBLEM_COUNT; problem++)
            if (campaign->problems[problem])
                list_instance(campaign, &campaign->specimens.items[i], problem, jobs);
    return jobs->count <= MOST_JOBS ||
           FAIL(error, "that is over %d runs: split it into several experiments", MOST_JOBS);
}

const Trial *job_result(const Job *job, const Results *results) {
    Trial question = job_question(job);
    const Trial *found = results_find(results, &question);
    trial_free(&question);
    return found;
}

/* The lock guards the results, the error, the count and the calls for progress. */
typedef struct {
    const Jobs *jobs;
    const Crew *crew;
    Ints missing;
    Results *results;
    Error *error;
    int32_t done;
    pthread_mutex_t lock;
    atomic_bool failed;
} Shift;

typedef struct {
    Shift *shift;
    double next_tick;
} Hand;

static void show_progress(const Shift *shift) {
    char what[64];
    snprintf(what, sizeof what, "%d of %d runs", shift->done, shift->jobs->count);
    shift->crew->progress(shift->crew->context, what, (double)shift->done / shift->jobs->count);
}

static void tick(void *context) {
    Hand *hand = context;
    const double now = clock_seconds();
    if (now < hand->next_tick)
        return;
    hand->next_tick = now + TICK_INTERVAL;
    pthread_mutex_lock(&hand->shift->lock);
    show_progress(hand->shift);
    pthread_mutex_unlock(&hand->shift->lock);
}

static void do_job(void *context, int32_t index) {
    Shift *shift = context;
    if (atomic_load(&shift->failed) || stop_interrupted(&(Stop){shift->crew->interrupt, 0}))
        return;
    const Supervisor supervisor = {shift->crew->interrupt, tick, &(Hand){shift, 0}};
    Trial trial;
    Error error;
    const JobOutcome outcome =
        job_run(&shift->jobs->items[shift->missing.items[index]], &supervisor, &trial, &error);
    pthread_mutex_lock(&shift->lock);
    const bool failed = outcome == JOB_FAILED ||
                        (outcome == JOB_FINISHED && !results_add(shift->results, &trial, &error));
    if (failed && !atomic_exchange(&shift->failed, true))
        *shift->error = error;
    shift->done += outcome == JOB_FINISHED;
    show_progress(shift);
    pthread_mutex_unlock(&shift->lock);
}

bool run_jobs(const Jobs *jobs, const Crew *crew, Results *results, Error *error) {
    Shift shift = {.jobs = jobs, .crew = crew, .results = results, .error = error};
    for (int32_t i = 0; i < jobs->count; i++)
        if (!job_result(&jobs->items[i], results))
            PUSH(shift.missing, i);
    shift.done = jobs->count - shift.missing.count;
    pthread_mutex_init(&shift.lock, NULL);
    run_in_parallel(shift.missing.count, simplex_is_reentrant() ? crew->threads : 1, do_job,
                    &shift);
    pthread_mutex_destroy(&shift.lock);
    LIST_FREE(shift.missing);
    return !atomic_load(&shift.failed);
}
