/* One run of an experiment, before it is made. It depends on no other, and uses one core. */
#pragma once

#include "augment/solve.h"
#include "experiment/trial.h"

/* An instance of an experiment. */
typedef struct {
    char *name;   /* valid UTF-8 */
    char *source; /* how another process gets the same; NULL if it cannot */
    Network network;
    Digits fingerprint; /* of all that a run depends on */
} Specimen;

/* Takes over the network. The source may be NULL. */
Specimen specimen_new(const char *name, const char *source, Network *network);
void specimen_free(Specimen *specimen);

typedef struct {
    const Specimen *specimen;
    Problem problem;
    Settings settings;
    bool is_reference;
} Job;

/* Adds " name=value" for whatever differs from the algorithm's defaults, but for the seed. */
void add_changed_settings(const Settings *settings, Text *text);

/* A trial with only the fields that say which run it is. */
Trial job_question(const Job *job);

typedef struct {
    const atomic_bool *interrupt;
    void (*tick)(void *context); /* called often while it runs */
    void *context;
} Supervisor;

typedef enum { JOB_FINISHED, JOB_INTERRUPTED, JOB_FAILED } JobOutcome;

/* There is a trial only if it finished. */
JobOutcome job_run(const Job *job, const Supervisor *supervisor, Trial *trial, Error *error);
