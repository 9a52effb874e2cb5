#include "ui/screen/evolve_keys.h"

#include "ui/records.h"

/* About where the automatic pace begins. */
enum { MIDDLE_PACE = 5 };

static void show_improvement(Explorer *explorer, Live *live, int32_t index) {
    explorer->improvement = live->wanted_improvement = index;
}

static void toggle_pause(Explorer *explorer, int key) {
    (void)key;
    Live *live = &explorer->worker.live;
    live_lock(live);
    live->paused = live->running && !live->paused;
    show_improvement(explorer, live, -1);
    if (!live->running)
        say(explorer, INK_PLAIN, "Nothing is running: r starts a run.");
    live_unlock(live, true);
}

static void change_pace(Explorer *explorer, int key) {
    Live *live = &explorer->worker.live;
    live_lock(live);
    if (live->pace == PACE_AUTOMATIC)
        live->pace = key == '>' ? MIDDLE_PACE + 3 : MIDDLE_PACE - 1;
    else
        live->pace = CLAMP(live->pace + (key == '>' ? 1 : -1), 0, PACE_FLAT_OUT);
    live_unlock(live, true);
}

static void scrub(Explorer *explorer, int key) {
    Live *live = &explorer->worker.live;
    const Record *record = current_record(explorer->workspace);
    live_lock(live);
    const int32_t count = live->running ? live->snapshot.improvement_count
                          : record      ? record->run.history.improvements.count
                                        : 0;
    const int32_t from = explorer->improvement < 0 ? count - 1 : explorer->improvement;
    const int32_t to = key == PRESS_HOME  ? 0
                       : key == PRESS_END ? count
                                          : MAX(from + (key == '[' || key == 'b' ? -1 : 1), 0);
    show_improvement(explorer, live, to >= count - 1 ? -1 : to);
    live->paused = live->running;
    live_unlock(live, true);
}

static void step(Explorer *explorer, int key) {
    Live *live = &explorer->worker.live;
    if (!run_is_live(explorer)) {
        scrub(explorer, key);
        return;
    }
    live_lock(live);
    const bool within = live->paused && live->snapshot.has_birth;
    if (key == 'b') {
        explorer->birth_stage -= explorer->birth_stage > 0;
    } else if (within && explorer->birth_stage + 1 < BIRTH_STAGES) {
        explorer->birth_stage++;
    } else {
        explorer->birth_stage = BIRTH_FIRST_PARENT;
        live->step_wanted = true;
    }
    live->paused = true;
    show_improvement(explorer, live, -1);
    live_unlock(live, true);
}

static void toggle_frequency(Explorer *explorer, int key) {
    (void)key;
    explorer->show_frequency = !explorer->show_frequency;
}

const Binding evolve_bindings[] = {
    {"Space", "pause or go on", {' '}, NULL, toggle_pause},
    {"< >", "slower, faster", {'<', '>'}, NULL, change_pace},
    {"n b", "step through one offspring", {'n', 'b'}, NULL, step},
    {"[ ]", "earlier, later improvement", {'[', ']', PRESS_HOME, PRESS_END}, NULL, scrub},
    {"f", "how often each link occurs", {'f'}, NULL, toggle_frequency},
    {0},
};

const char *evolve_hints(Explorer *explorer) {
    Live *live = &explorer->worker.live;
    live_lock(live);
    const bool running = live->running, paused = live->paused, evolves = live->snapshot.evolves;
    live_unlock(live, false);
    if (!running)
        return current_record(explorer->workspace)
                   ? "[ ] improvements|r again|s solve|5 compare|e export|R tuned|f frequency"
                   : "r run|R run tuned|s solve exactly";
    if (!evolves)
        return paused ? "Space go on|[ ] improvements|Ctrl-C stop"
                      : "Ctrl-C stop with the best so far|Space pause";
    return paused ? "Space go on|n step|b back|[ ] improvements|Ctrl-C stop|f frequency"
                  : "Space pause|< > pace|n step|f frequency|Ctrl-C stop";
}
