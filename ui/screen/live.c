#include "ui/screen/live.h"

#include "base/waiting.h"
#include "ui/signals.h"

#include <math.h>
#include <stdio.h>

static const double SNAPSHOT_INTERVAL = 0.05, SHORTEST_WAIT = 0.01;
/* A run without a population is shown only once it has lasted this long. */
static const double WORTH_WATCHING = 0.2;
enum { MOST_COMMON = 4000 };

void live_init(Live *live) {
    *live = (Live){.pace = PACE_FLAT_OUT, .wanted_improvement = -1};
    pthread_mutex_init(&live->lock, NULL);
    monotonic_condition_init(&live->changed);
}

void live_free(Live *live) {
    Snapshot *snapshot = &live->snapshot;
    LIST_FREE(snapshot->samples);
    LIST_FREE(snapshot->shown.links);
    LIST_FREE(snapshot->costs);
    LIST_FREE(snapshot->common);
    LIST_FREE(snapshot->shares);
    for (int32_t stage = 0; stage < BIRTH_STAGES; stage++)
        LIST_FREE(snapshot->birth[stage]);
    pthread_cond_destroy(&live->changed);
    pthread_mutex_destroy(&live->lock);
}

void live_lock(Live *live) {
    pthread_mutex_lock(&live->lock);
}

void live_unlock(Live *live, bool changed) {
    if (changed) {
        atomic_store(&live->attention, true);
        pthread_cond_broadcast(&live->changed);
    }
    pthread_mutex_unlock(&live->lock);
}

double pace_rate(int pace) {
    const int tens = pace / 2;
    return (pace % 2 ? 3 : 1) * pow(10, tens);
}

static void copy_population(Snapshot *snapshot, const Generation *generation) {
    for (int32_t i = 0; i < generation->size; i++)
        PUSH(snapshot->costs, fmin(generation->costs[i], generation->worst) + generation->offset);
    Ints present = {0};
    Doubles key = {0};
    for (int32_t link = 0; link < generation->links->count; link++)
        if (generation->frequency[link]) {
            PUSH(present, link);
            PUSH(key, -generation->frequency[link]);
        }
    int32_t *order = order_of(key.items, key.count);
    for (int32_t i = 0; i < MIN(present.count, MOST_COMMON); i++) {
        PUSH(snapshot->common, generation->links->items[present.items[order[i]]]);
        PUSH(snapshot->shares, -key.items[order[i]] / generation->size);
    }
    free(order);
    LIST_FREE(key);
    LIST_FREE(present);
}

static void copy_birth(Snapshot *snapshot, const Search *search) {
    const Generation *generation = search->generation;
    snapshot->fate = generation->fate;
    for (int32_t stage = 0; stage < BIRTH_STAGES; stage++) {
        Links *links = &snapshot->birth[stage];
        LIST_ASSIGN(*links, search->instance->given);
        LIST_APPEND(*links, generation->fixed->items, generation->fixed->count);
        for (int32_t i = 0; i < generation->birth[stage].count; i++)
            PUSH(*links, generation->links->items[generation->birth[stage].items[i]]);
    }
}

static void publish(Live *live, const Search *search) {
    Snapshot *snapshot = &live->snapshot;
    const History *history = &search->history;
    snprintf(snapshot->algorithm, sizeof snapshot->algorithm, "%s",
             search->settings->algorithm->name);
    snapshot->evolves = search->settings->algorithm->evolves;
    snapshot->phase = search->phase;
    snapshot->now = search_sample(search);
    LIST_ASSIGN(snapshot->samples, history->samples);
    snapshot->improvement_count = history->improvements.count;
    snapshot->shown.links.count = snapshot->costs.count = snapshot->common.count =
        snapshot->shares.count = 0;
    if (history->improvements.count) {
        const int32_t last = history->improvements.count - 1;
        const Improvement *shown =
            &history->improvements
                 .items[live->wanted_improvement < 0 ? last : MIN(live->wanted_improvement, last)];
        snapshot->shown.at = shown->at;
        LIST_ASSIGN(snapshot->shown.links, shown->links);
        PUSH(snapshot->samples, snapshot->now);
    }
    if (search->generation)
        copy_population(snapshot, search->generation);
    snapshot->has_birth = live->paused && search->generation && search->generation->explained;
    if (snapshot->has_birth)
        copy_birth(snapshot, search);
    live->last_snapshot = clock_seconds();
    signals_wake();
}

/* Left to itself, the pace picks up as time passes, and while nothing improves. */
static double current_rate(const Live *live, const Search *search, double now) {
    if (live->pace != PACE_AUTOMATIC)
        return pace_rate(live->pace);
    const int64_t since_best =
        search->evaluations - LAST(search->history.improvements).at.evaluations;
    return 300 * (1 + now - live->paced_since) + 0.3 * (double)since_best;
}

static void keep_pace(Live *live, const Search *search, double now) {
    live->due = fmax(live->due, now - SNAPSHOT_INTERVAL) + 1 / current_rate(live, search, now);
    if (live->due < now + SHORTEST_WAIT)
        return;
    while (!atomic_load(&live->attention) &&
           condition_wait_until(&live->changed, &live->lock, live->due))
        continue;
    live->due = fmin(live->due, clock_seconds());
}

static void keep_pause(Live *live, Search *search) {
    /* A step goes on to the first real offspring, past the making of the first population. */
    if (search->explain && live->paused && search->generation && !search->generation->explained)
        return;
    while (live->paused && !live->step_wanted && !stop_interrupted(&search->stop)) {
        publish(live, search);
        pthread_cond_wait(&live->changed, &live->lock);
    }
    search->explain = live->paused && live->step_wanted;
    live->step_wanted = false;
}

double live_watch(Live *live, Search *search) {
    const double now = clock_seconds();
    if (!live->begun && !search->settings->algorithm->evolves &&
        now < search->started + WORTH_WATCHING)
        return 0;
    const bool due = !live->begun || now > live->last_snapshot + SNAPSHOT_INTERVAL;
    if (!due && live->unhindered && !atomic_load_explicit(&live->attention, memory_order_relaxed))
        return 0;
    live_lock(live);
    atomic_store(&live->attention, false);
    if (!live->begun)
        live->paced_since = now;
    live->begun = live->running = true;
    if (due)
        publish(live, search);
    const bool paced = search->generation && live->pace != PACE_FLAT_OUT;
    if (paced && !live->paused)
        keep_pace(live, search, now);
    keep_pause(live, search);
    live->unhindered = !paced && !live->paused;
    live_unlock(live, false);
    return clock_seconds() - now;
}

void live_progress(Live *live, const char *what, double share) {
    const double now = clock_seconds();
    if (now < live->last_snapshot + SNAPSHOT_INTERVAL)
        return;
    live->last_snapshot = now;
    live_lock(live);
    snprintf(live->progress, sizeof live->progress, "%.50s: %.0f%%", what, 100 * share);
    live_unlock(live, false);
    signals_wake();
}

bool live_end(Live *live) {
    live_lock(live);
    *live->progress = '\0';
    const bool ran = live->begun;
    if (ran) {
        live->begun = live->running = live->paused = live->step_wanted = live->snapshot.has_birth =
            false;
        live->wanted_improvement = -1;
    }
    live_unlock(live, false);
    return ran;
}
