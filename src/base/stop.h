/* When long work has to end: on request from any thread or signal handler, or at a deadline. */
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const atomic_bool *interrupt; /* may be NULL */
    double deadline;              /* on clock_seconds(); 0 for none */
} Stop;

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

/* Both take NULL for "never". */
bool stop_interrupted(const Stop *stop);
bool stop_due(const Stop *stop);

/* For a loop whose turns are too short to read the clock in each. */
static inline bool stop_due_at(const Stop *stop, int32_t turn) {
    return stop && turn % 64 == 0 && stop_due(stop);
}
