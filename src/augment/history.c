#include "augment/history.h"

enum { MOST_SAMPLES = 1024, MOST_LINKS = 1 << 19 };

void history_add_sample(History *history, Sample sample, bool keep) {
    history->stride = MAX(history->stride, 1);
    if (history->offered++ % history->stride != 0 && !keep)
        return;
    if (history->samples.count == MOST_SAMPLES) {
        history->samples.count /= 2;
        for (int32_t i = 0, from = 0; i < history->samples.count; i++, from += 2)
            history->samples.items[i] = history->samples.items[from];
        history->stride *= 2;
    }
    PUSH(history->samples, sample);
}

static void thin_improvements(History *history) {
    int32_t count = 0;
    for (int32_t i = 0; i < history->improvements.count; i++) {
        Improvement *improvement = &history->improvements.items[i];
        if (i % 2 == 0) {
            history->improvements.items[count++] = *improvement;
            continue;
        }
        history->links_held -= improvement->links.count;
        LIST_FREE(improvement->links);
    }
    history->improvements.count = count;
}

void history_add_improvement(History *history, Sample at, const Links *links) {
    if (history->links_held > MOST_LINKS)
        thin_improvements(history);
    PUSH(history->improvements, (Improvement){at, links_concat(links, &(Links){0})});
    history->links_held += links->count;
}

void history_free(History *history) {
    for (int32_t i = 0; i < history->improvements.count; i++)
        LIST_FREE(history->improvements.items[i].links);
    LIST_FREE(history->improvements);
    LIST_FREE(history->samples);
    *history = (History){0};
}
