/* The loop: sleep until a key, a signal or the worker wakes it; then draw a frame. */
#include "ui/screen/explorer.h"

#include "ui/screen/frame.h"
#include "ui/screen/gallery.h"
#include "ui/screen/keys.h"
#include "ui/screen/outcomes.h"
#include "ui/screen/starters.h"
#include "ui/signals.h"

#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

/* A command that is done within this time is never seen as "working". */
static const double QUICK = 0.05, SHORTEST_PLAY_INTERVAL = 0.04;

typedef struct {
    Explorer explorer;
    Gallery gallery;
    pthread_mutex_t *lock; /* the workspace's */
    bool was_live;
    double next_frame; /* while the worker is busy, its news does not cause a frame before this */
} Loop;

bool explorer_is_possible(void) {
    return terminal_is_capable();
}

static void play(Explorer *explorer) {
    const Stepper *stepper = explorer->workspace->stepper;
    explorer->playing &=
        stepper && stepper->position < stepper->reduction.log.count && !run_is_live(explorer);
    if (!explorer->playing || clock_seconds() < explorer->next_play)
        return;
    const double rate = pace_rate(explorer->play_pace),
                 interval = fmax(1 / rate, SHORTEST_PLAY_INTERVAL);
    char command[32];
    snprintf(command, sizeof command, "step %.0f", rate * interval);
    if (!explorer->busy)
        submit(explorer, JOB_KEY, command);
    explorer->next_play = clock_seconds() + interval;
}

static bool wants_stepper(const Explorer *explorer) {
    const bool link_selected = explorer->selected.u != explorer->selected.v;
    return explorer->workspace->name && !explorer->workspace->stepper &&
           (explorer->view->needs_stepper || link_selected);
}

/* Takes the lock, and leaves it held. */
static void catch_up(Loop *loop, double patience) {
    Explorer *explorer = &loop->explorer;
    explorer->busy = !worker_is_idle(&explorer->worker, run_is_live(explorer) ? 0 : patience);
    pthread_mutex_lock(loop->lock);
    take_outcomes(explorer);
    gallery_catch_up(&loop->gallery, explorer);
    const bool live = run_is_live(explorer);
    if (live && !loop->was_live)
        explorer->improvement = explorer->watched = -1;
    if (live && !loop->was_live && explorer->view != &runs_view)
        show_view(explorer, &evolve_view);
    loop->was_live = live;
}

static void draw(Loop *loop) {
    Explorer *explorer = &loop->explorer;
    if (gallery_is_open(&loop->gallery)) {
        explorer->playing = false;
        pthread_mutex_unlock(loop->lock);
        gallery_draw(&loop->gallery, &explorer->terminal);
        return;
    }
    const double started = clock_seconds();
    play(explorer);
    if (wants_stepper(explorer) && !explorer->busy)
        submit(explorer, JOB_STEPPER, "");
    terminal_begin_frame();
    const int cursor = draw_frame(explorer);
    pthread_mutex_unlock(loop->lock);
    terminal_end_frame(cursor, explorer->terminal.height - 1);
    loop->next_frame = started + 10 * (clock_seconds() - started);
}

static void answer_interrupt(Explorer *explorer) {
    explorer->playing = false;
    if (!worker_is_idle(&explorer->worker, 0)) {
        live_lock(&explorer->worker.live);
        live_unlock(&explorer->worker.live, true);
        if (!run_is_live(explorer) && wants_stepper(explorer)) {
            show_view(explorer, &network_view);
            select_link(explorer, NO_SELECTION);
        }
        return;
    }
    atomic_store(&signals.interrupt, false);
    if (explorer->prompt.kind == PROMPT_CLOSED)
        say(explorer, INK_PLAIN, "Nothing is running. q quits.");
    prompt_cancel(&explorer->prompt);
}

static void answer_signals(Loop *loop) {
    Explorer *explorer = &loop->explorer;
    if (atomic_load(&signals.suspend) || atomic_load(&signals.resize) ||
        atomic_load(&signals.interrupt_news))
        gallery_close(&loop->gallery, &explorer->terminal);
    if (atomic_exchange(&signals.suspend, false))
        terminal_suspend(&explorer->terminal);
    if (atomic_exchange(&signals.resize, false))
        terminal_measure(&explorer->terminal);
    pthread_mutex_lock(loop->lock);
    if (atomic_exchange(&signals.interrupt_news, false))
        answer_interrupt(explorer);
    pthread_mutex_unlock(loop->lock);
}

/* Each key acts on the frame that the keys before it have led to. */
static void answer_keys(Loop *loop) {
    Explorer *explorer = &loop->explorer;
    for (Event event; !explorer->leaving && (event = input_read()).key != PRESS_NONE;) {
        const bool was_busy = explorer->busy, typing = explorer->prompt.kind != PROMPT_CLOSED;
        catch_up(loop, 0);
        if (!typing && explorer->workspace->changes != explorer->drawn_changes) {
            draw(loop);
            catch_up(loop, 0);
        }
        if (gallery_is_open(&loop->gallery))
            gallery_handle(&loop->gallery, &explorer->terminal, event.key);
        else
            handle_event(explorer, event);
        pthread_mutex_unlock(loop->lock);
        if (typing && explorer->prompt.kind != PROMPT_CLOSED)
            continue;
        catch_up(loop, was_busy ? 0 : QUICK);
        draw(loop);
    }
}

/* False if the terminal is gone. */
static bool sleep_until_news(const Loop *loop) {
    const Explorer *explorer = &loop->explorer;
    struct pollfd waiting[] = {{STDIN_FILENO, POLLIN, 0}, {signals_descriptor(), POLLIN, 0}};
    const double rest = explorer->busy ? fmin(loop->next_frame - clock_seconds(), 0.25) : 0;
    if (rest <= 0 || poll(waiting, 1, (int)(1000 * rest)) == 0)
        poll(waiting, 2,
             explorer->playing ? (int)(1000 * fmax(explorer->next_play - clock_seconds(), 0)) + 1
                               : -1);
    signals_drain();
    return !(waiting[0].revents & (POLLHUP | POLLERR | POLLNVAL));
}

static void explorer_free(Explorer *explorer) {
    prompt_free(&explorer->prompt);
    derived_free(&explorer->derived);
    pager_free(&explorer->output);
    pager_free(&explorer->keys);
    text_free(&explorer->message);
    scene_free(&explorer->scene);
    starters_free(explorer);
    LIST_FREE(explorer->picks);
}

ExitCode explorer_run(Shell *shell, const char *first, bool ascii) {
    Loop loop = {.explorer = {.workspace = &shell->workspace,
                              .view = &start_view,
                              .selected = NO_SELECTION,
                              .failed = NO_SELECTION,
                              .block = -1,
                              .improvement = -1,
                              .watched = -1,
                              .other_run = -1,
                              .first_run = -1},
                 .lock = &shell->workspace.lock};
    Explorer *explorer = &loop.explorer;
    gallery_init(&loop.gallery, shell);
    if (!worker_start(&explorer->worker, shell) || !terminal_open(&explorer->terminal, ascii)) {
        fputs("error: the explorer cannot start here; try --plain\n", stderr);
        _exit(EXIT_FAILED);
    }
    prompt_init(&explorer->prompt, explorer->workspace);
    starters_find(explorer);
    if (*first) {
        say(explorer, INK_PLAIN, "%s …", first);
        submit(explorer, JOB_KEY, first);
    }
    for (double patience = 4 * QUICK; !explorer->leaving; patience = 0) {
        catch_up(&loop, patience);
        draw(&loop);
        explorer->leaving = explorer->leaving || !sleep_until_news(&loop);
        answer_signals(&loop);
        answer_keys(&loop);
    }
    gallery_close(&loop.gallery, &explorer->terminal);
    terminal_close();
    explorer_free(explorer);
    if (!worker_stop(&explorer->worker))
        _exit(EXIT_DONE); /* it is still reading a file, which can be left unfinished */
    gallery_free(&loop.gallery);
    shell->viewer = (Viewer){0};
    return EXIT_DONE;
}
