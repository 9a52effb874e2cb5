#include "ui/signals.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

Signals signals;

static int wakeup[2] = {-1, -1};
static bool patient;
static struct termios modes;
static char farewell_bytes[256];
static atomic_bool guarding;

static void send(int descriptor, const char *bytes) {
    const ssize_t sent = write(descriptor, bytes, strlen(bytes));
    (void)sent; /* a full pipe wakes the loop anyway, and a lost terminal needs nothing */
}

void signals_wake(void) {
    send(wakeup[1], "!");
}

static void restore_terminal(void) {
    if (!atomic_exchange(&guarding, false))
        return;
    if (isatty(STDOUT_FILENO))
        send(STDOUT_FILENO, farewell_bytes);
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

_Noreturn void out_of_memory(void) {
    restore_terminal();
    send(STDERR_FILENO, "error: out of memory\n");
    _exit(1);
}

static void note_signal(int number) {
    const int saved = errno;
    atomic_bool *flag = number == SIGINT    ? &signals.interrupt
                        : number == SIGTSTP ? &signals.suspend
                                            : &signals.resize;
    if (atomic_exchange(flag, true) && number == SIGINT && !patient)
        _exit(130);
    if (number == SIGINT)
        atomic_store(&signals.interrupt_news, true);
    signals_wake();
    errno = saved;
}

/* The handler has been reset, so the signal raised again does what it would have done. */
static void die(int number) {
    restore_terminal();
    raise(number);
}

static void handle(int number, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void signals_install(bool interactive) {
    patient = interactive;
    /* A script that waits for input has to see its read fail. */
    handle(SIGINT, note_signal, interactive ? SA_RESTART : 0);
    handle(SIGXFSZ, SIG_IGN, 0); /* a file past its size limit is an error like a full disk */
    if (interactive && pipe2(wakeup, O_NONBLOCK | O_CLOEXEC) == 0)
        handle(SIGWINCH, note_signal, SA_RESTART);
}

int signals_descriptor(void) {
    return wakeup[0];
}

void signals_drain(void) {
    char bytes[64];
    while (read(wakeup[0], bytes, sizeof bytes) > 0)
        continue;
}

void signals_defer_suspend(bool deferred) {
    handle(SIGTSTP, deferred ? note_signal : SIG_DFL, SA_RESTART);
}

void signals_suspend(void) {
    const bool was_guarding = atomic_exchange(&guarding, false);
    signals_defer_suspend(false);
    raise(SIGTSTP);
    signals_defer_suspend(true);
    atomic_store(&guarding, was_guarding);
}

void signals_guard_terminal(const char *farewell) {
    static const int fatal[] = {SIGTERM, SIGHUP,  SIGQUIT, SIGPIPE,  SIGSEGV, SIGBUS,
                                SIGFPE,  SIGILL,  SIGABRT, SIGUSR1,  SIGUSR2, SIGALRM,
                                SIGXCPU, SIGTRAP, SIGSYS,  SIGVTALRM};
    if (!farewell) {
        atomic_store(&guarding, false);
        return;
    }
    snprintf(farewell_bytes, sizeof farewell_bytes, "%s", farewell);
    if (atomic_load(&guarding) || tcgetattr(STDIN_FILENO, &modes) != 0)
        return;
    atomic_store(&guarding, true);
    for (int32_t i = 0; i < COUNT_OF(fatal); i++)
        handle(fatal[i], die, (int)SA_RESETHAND);
}
