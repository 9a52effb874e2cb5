#include "base/parallel.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

int32_t default_threads(void) {
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return (int32_t)CLAMP(cores, 1, MOST_THREADS);
}

typedef struct {
    void (*task)(void *context, int32_t index);
    void *context;
    int32_t count;
    atomic_int next;
} Queue;

static void *work(void *context) {
    Queue *queue = context;
    for (int32_t index; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;)
        queue->task(queue->context, index);
    return NULL;
}

/* A thread that cannot be started leaves its share to the others. */
void run_in_parallel(int32_t count, int32_t threads, void (*task)(void *context, int32_t index),
                     void *context) {
    Queue queue = {task, context, count, 0};
    pthread_t *helpers = NEW(pthread_t, threads);
    int32_t started = 0;
    while (started + 1 < MIN(threads, count) &&
           pthread_create(&helpers[started], NULL, work, &queue) == 0)
        started++;
    work(&queue);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
    free(helpers);
}
