/* A finished run of an experiment, and its line of JSON in a results file. */
#pragma once

#include "base/text.h"

/* The papers' first table. Nodes are counted with each block shrunk to one. */
typedef struct {
    double nodes, candidates, weak_points;
} Sizes;

/* The strings are its own. A number that is not known is NaN. */
typedef struct {
    char *instance, *fingerprint, *problem, *algorithm;
    char *options;    /* what differs from the defaults, as `solve` would take it */
    char *parameters; /* every value, so that a change of defaults is not taken for the same run */
    double seed;

    char *status, *ended;
    double cost, bound, links;
    double evaluations, evaluations_to_best;
    double seconds, cpu_seconds, cpu_seconds_to_best;

    Sizes before, after; /* preprocessing; only in a reference */
} Trial;

/* In place of the algorithm, for the exact run that the gaps are measured against. */
#define REFERENCE "reference"

Trial trial_new(void);
void trial_free(Trial *trial);

static inline bool trial_is_reference(const Trial *trial) {
    return strcmp(trial->algorithm, REFERENCE) == 0;
}

/* ASCII only, so that a line cut anywhere leaves the file valid UTF-8. */
void trial_add_line(const Trial *trial, Text *text);

typedef enum { LINE_READ, LINE_CUT_SHORT, LINE_BAD } LineOutcome;

/* The trial needs trial_free either way. */
LineOutcome trial_read_line(const char *line, Trial *trial, Error *error);
