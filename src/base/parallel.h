/* Fork and join. */
#pragma once

#include <stdint.h>

enum { MOST_THREADS = 256 };

/* One for each core. */
int32_t default_threads(void);

/* Does tasks 0..count-1 on up to `threads` threads, the caller's among them, and returns when all
 * are done. They are started in order. */
void run_in_parallel(int32_t count, int32_t threads, void (*task)(void *context, int32_t index),
                     void *context);
