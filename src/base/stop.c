#include "base/stop.h"

#include <time.h>

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

bool stop_interrupted(const Stop *stop) {
    return stop && stop->interrupt && atomic_load(stop->interrupt);
}

bool stop_due(const Stop *stop) {
    return stop_interrupted(stop) ||
           (stop && stop->deadline > 0 && clock_seconds() >= stop->deadline);
}
