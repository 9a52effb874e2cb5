/* The thread that runs commands, so that the screen's own thread always answers keys. */
#pragma once

#include "ui/screen/live.h"
#include "ui/shell.h"

typedef enum {
    JOB_KEY,    /* commands from a key or the prompt */
    JOB_PACED,  /* the same, run at a pace that can be followed */
    JOB_STEPPER /* preprocess, for a view that shows it */
} JobKind;

typedef struct {
    JobKind kind;
    char *commands;
} Job;

/* The result of one command. */
typedef struct {
    Result result; /* without its command's name, which does not outlive the call */
    bool loaded;   /* it was `load` or `generate` */
    bool watched;  /* it was a run that Live has a snapshot of */
} Outcome;

typedef LIST(Outcome) Outcomes;

typedef struct {
    Shell *shell;
    Live live;
    pthread_t thread;

    pthread_mutex_t lock; /* for the rest */
    pthread_cond_t changed;
    LIST(Job) jobs; /* the first is being done */
    Outcomes outcomes;
    bool closing, quit_asked;
} Worker;

bool worker_start(Worker *worker, Shell *shell);

/* Interrupts what is going on. False if that has not ended within a second: the thread is then
 * still running, and nothing that it uses may be freed. */
bool worker_stop(Worker *worker);

void worker_submit(Worker *worker, JobKind kind, const char *commands);

/* Waits up to so long for the jobs to be done, and says whether they are. */
bool worker_is_idle(Worker *worker, double seconds);

/* The caller frees the list and the results. */
Outcomes worker_collect(Worker *worker, bool *quit_asked);
