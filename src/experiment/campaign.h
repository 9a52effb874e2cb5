/* Algorithms × instances × seeds × parameter values, and running those that are still missing. */
#pragma once

#include "experiment/job.h"
#include "experiment/results.h"

typedef LIST(Specimen) Specimens;
typedef LIST(Job) Jobs;
typedef LIST(const Trial *) Trials;

typedef struct {
    Specimens specimens;
    LIST(Settings) variants; /* distinct; each runs on those of the problems that it solves */
    bool problems[PROBLEM_COUNT];
    int64_t first_seed, last_seed;
    double proof_time; /* for a reference: 0 for no limit, NaN for none at all */
} Campaign;

void campaign_free(Campaign *campaign);

/* In the order of the table. An algorithm that ignores its seed runs once. */
bool campaign_list(const Campaign *campaign, Jobs *jobs, Error *error);

/* The trial, or NULL if the job is still to do. */
const Trial *job_result(const Job *job, const Results *results);

typedef struct {
    int32_t threads;
    const atomic_bool *interrupt;
    void (*progress)(void *context, const char *what, double share); /* one call at a time */
    void *context;
} Crew;

/* Each run is added to the results as it ends. A failure or an interrupt starts no further ones. */
bool run_jobs(const Jobs *jobs, const Crew *crew, Results *results, Error *error);
