/* What is loaded and solved.
 *
 * Commands are its only writers, and run one at a time. They read it freely and change it under
 * the lock, briefly; another thread, such as the screen's, reads it under the lock. */
#pragma once

#include "augment/replay.h"
#include "augment/solve.h"
#include "graph/trace.h"
#include "render/layout.h"

#include <pthread.h>

/* One state of the network. Undoing an edit brings back the revision too. */
typedef struct {
    Network network;
    int64_t revision;
    char *edit; /* what led to it; NULL after loading */
} Version;

typedef LIST(Version) Versions;

typedef struct {
    Blocks blocks;
    WeakPoints cuts, bridges;
    int64_t candidate_count;
} Analysis;

/* Preprocessing with its log, and how far the user has stepped. */
typedef struct {
    Instance instance;
    Reduction reduction;
    int32_t position;
    CoverTree cover; /* at that position */
} Stepper;

/* A run outlives edits, which may renumber the nodes; so it also keeps its links by name. */
typedef struct {
    Run run;
    int64_t revision;
    Names ends;
    Links named; /* with the numbers of `ends` */
} Record;

typedef struct {
    pthread_mutex_t lock;
    int64_t changes; /* counts the times that the lock was released after a change */

    char *name; /* NULL while there is no network */
    Version now;
    Analysis analysis;
    Versions past, future;
    int64_t revisions, saved_revision;
    int64_t loads;

    Problem problem;
    bool problem_named; /* by the `problem` command */
    Stepper *stepper;   /* NULL until it is needed */
    Layout layout;
    Point *places; /* by that layout; NULL until they are needed */

    struct PathAnswer *paths; /* the last answer of `paths`; NULL after loading or an edit */
    struct DesignPlan *plan;  /* the last answer of `design`; NULL after loading or an edit */

    Trace *trace;        /* NULL until it is asked for */
    TraceState traced;   /* how far the user has stepped through it */
    struct Tutor *tutor; /* NULL outside a lesson or quiz */

    LIST(Record) records;
    int32_t current; /* -1 for none */
} Workspace;

void workspace_init(Workspace *workspace);
void workspace_free(Workspace *workspace);

void workspace_begin_change(Workspace *workspace);
void workspace_end_change(Workspace *workspace);

static inline const Network *workspace_network(const Workspace *workspace) {
    return &workspace->now.network;
}

/* Both take over the network. Loading forgets all runs and edits. */
void workspace_load(Workspace *workspace, Network *network, const char *name);
void workspace_edit(Workspace *workspace, Network *network, const char *edit);

/* False if there is nothing to undo or redo. */
bool workspace_undo(Workspace *workspace);
bool workspace_redo(Workspace *workspace);

static inline bool workspace_has_unsaved_edits(const Workspace *workspace) {
    return workspace->now.revision != workspace->saved_revision;
}

void workspace_mark_saved(Workspace *workspace);
void workspace_set_problem(Workspace *workspace, Problem problem);

/* Fails only if it is interrupted. */
bool workspace_need_stepper(Workspace *workspace, const Stop *stop, Error *error);
void workspace_step_to(Workspace *workspace, int32_t position);

/* Starts the trace anew from that node. */
void workspace_trace_from(Workspace *workspace, int32_t root);
void workspace_trace_to(Workspace *workspace, int32_t position);
