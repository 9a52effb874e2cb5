/* The workspace's runs. */
#pragma once

#include "ui/workspace.h"

/* Takes over the run and makes it current. Runs of one problem share their best bound. */
void records_add(Workspace *workspace, Run *run);
void records_use(Workspace *workspace, int32_t index);

/* The caller holds the lock. */
void records_clear(Workspace *workspace);

/* NULL if there is none. */
const Record *current_record(const Workspace *workspace);

/* The network was edited since. */
static inline bool record_is_stale(const Workspace *workspace, const Record *record) {
    return record->revision != workspace->now.revision;
}

/* That of the current run; NULL if there is none, or if it is stale. */
const Solution *current_solution(const Workspace *workspace);

/* Its links on the network as it is now, without those that have lost an end. */
Links record_links(const Workspace *workspace, const Record *record);

/* The best bound proven for the network as it is now; NaN if there is none. */
double known_bound(const Workspace *workspace, Problem problem);

typedef struct {
    Links both, only[2];
} Difference;

Difference links_differ(const Links *first, const Links *second);
Difference records_differ(const Workspace *workspace, int32_t first, int32_t second);
void difference_free(Difference *difference);

/* The table of runs. */
#define RUN_HEADINGS "  run algorithm    problem seed         cost     gap links     time status"
void add_run_row(const Workspace *workspace, int32_t index, Text *text);

/* Adds the algorithm's name, and its preset if that is not the paper's. */
void add_run_name(const Run *run, Text *text);

/* Adds "cost 12 with 3 links, proven optimal" or the like. */
void add_outcome(const Solution *solution, Text *text);
