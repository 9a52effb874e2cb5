#include "paths/effort.h"

#include "base/parallel.h"

typedef struct {
    const Effort *effort;
    const char *what;
    int32_t count;
    void (*task)(void *context, int32_t worker, int32_t index);
    void *context;
    atomic_int next;
} Tasks;

static void work(void *context, int32_t worker) {
    Tasks *tasks = context;
    for (int32_t index; !stop_interrupted(&tasks->effort->stop) &&
                        (index = atomic_fetch_add(&tasks->next, 1)) < tasks->count;) {
        if (worker == 0 && tasks->what)
            effort_report(tasks->effort, tasks->what, (double)index / tasks->count);
        tasks->task(tasks->context, worker, index);
    }
}

bool effort_share(const Effort *effort, const char *what, int32_t count,
                  void (*task)(void *context, int32_t worker, int32_t index), void *context) {
    Tasks tasks = {effort, what, count, task, context, 0};
    run_in_parallel(count < effort->threads ? count : effort->threads, effort->threads, work,
                    &tasks);
    return !stop_interrupted(&effort->stop);
}
