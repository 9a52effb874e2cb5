/* Runs an algorithm on a network, and has the checker pass the result. */
#pragma once

#include "augment/search.h"

typedef enum { ENDED_BY_ITSELF, ENDED_BY_TIME, ENDED_BY_INTERRUPT } Ending;

typedef struct {
    Solution solution;
    Links uncovered; /* as in Verdict */
    Ints strays;
    bool tuned;
    Ending ending;
    History history;
    Text notes, warnings;
} Run;

typedef struct {
    const Network *network;
    Problem problem;
    Settings settings;
    double known_bound;           /* from earlier runs; NaN if there is none */
    const atomic_bool *interrupt; /* may be NULL */
    Observer observer;            /* may be empty */
} Task;

bool solve(const Task *task, Run *run, Error *error);

/* Makes a run of a solution from a file, if its links are allowed and cover all they can. */
bool run_from_solution(const Network *network, const Solution *solution, Run *run, Error *error);

void run_free(Run *run);
