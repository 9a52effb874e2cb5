/* The meeting point of a running algorithm and the screen. The algorithm's thread leaves a
 * snapshot here some twenty times a second, and waits here to keep a pace or a pause. */
#pragma once

#include "augment/search.h"

#include <pthread.h>

/* A pace is a power of about three offspring a second, or one of these. */
enum { PACE_AUTOMATIC = -1, PACE_FLAT_OUT = 10 };

typedef struct {
    char algorithm[24];
    const char *phase;
    Sample now;
    LIST(Sample) samples;
    int32_t improvement_count;
    Improvement shown; /* the best, or the one that the screen asked for */

    /* If it evolves. */
    bool evolves;
    Doubles costs;
    Links common;   /* the population's most frequent links, the most frequent first */
    Doubles shares; /* of the population that has each of them */

    /* The offspring that the screen asked for by a step. */
    bool has_birth;
    Links birth[BIRTH_STAGES];
    OffspringFate fate;
} Snapshot;

typedef struct {
    pthread_mutex_t lock; /* for all but the algorithm's own part */
    pthread_cond_t changed;
    atomic_bool attention; /* the screen has changed something */

    bool running, paused, step_wanted;
    int pace;
    int32_t wanted_improvement; /* -1 for the best */
    Snapshot snapshot;
    char progress[80]; /* of a command other than a run; may be empty */

    /* The algorithm's own. */
    bool begun, unhindered;
    double last_snapshot, due, paced_since;
} Live;

void live_init(Live *live);
void live_free(Live *live);

/* For the algorithm's thread: see Observer. */
double live_watch(Live *live, Search *search);

/* See Front. */
void live_progress(Live *live, const char *what, double share);

/* For the algorithm's thread, after each command. Returns whether the command was a run. */
bool live_end(Live *live);

/* The screen reads and sets the shared part between these two. */
void live_lock(Live *live);
void live_unlock(Live *live, bool changed);

/* Offspring a second at a fixed pace. */
double pace_rate(int pace);
