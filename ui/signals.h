/* Signals become flags and a byte on a pipe, so that a loop waiting in poll() wakes for them. */
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    atomic_bool interrupt;      /* for the command that is running */
    atomic_bool interrupt_news; /* the same, for a front that runs beside it */
    atomic_bool resize, suspend;
} Signals;

extern Signals signals;

/* In a script, a second Ctrl-C ends the program at once. */
void signals_install(bool interactive);

int signals_descriptor(void);
void signals_drain(void);

/* Wakes that loop from any thread. */
void signals_wake(void);

/* While deferred, Ctrl-Z only sets its flag; signals_suspend then stops the process. */
void signals_defer_suspend(bool deferred);
void signals_suspend(void);

/* Notes the terminal's present modes. They are restored, and the escape sequences in `farewell`
 * sent, if the program is killed, crashes or runs out of memory. NULL ends that. */
void signals_guard_terminal(const char *farewell);
