/* What a search for pairs may use, and how it tells of its progress. */
#pragma once

#include "base/stop.h"

#include <stdint.h>

typedef struct {
    int32_t threads;
    int64_t memory; /* bytes, for what is not linear in the size of the graph */
    Stop stop;
    void (*progress)(void *context, const char *what, double share); /* may be NULL */
    void *context;
} Effort;

static inline void effort_report(const Effort *effort, const char *what, double share) {
    if (effort->progress)
        effort->progress(effort->context, what, share);
}

/* Does tasks 0..count-1 in parallel. `worker` is below effort->threads, and no two tasks that run
 * at once have the same. Progress is reported unless `what` is NULL. False if it was interrupted.
 */
bool effort_share(const Effort *effort, const char *what, int32_t count,
                  void (*task)(void *context, int32_t worker, int32_t index), void *context);
