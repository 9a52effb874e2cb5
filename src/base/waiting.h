/* Condition variables whose deadlines are on clock_seconds(). */
#pragma once

#include <pthread.h>
#include <stdbool.h>

void monotonic_condition_init(pthread_cond_t *condition);

/* False once the deadline has passed. */
bool condition_wait_until(pthread_cond_t *condition, pthread_mutex_t *lock, double deadline);
