#include "ui/repl/repl.h"

#include "base/utf8.h"
#include "formats/decode.h"
#include "ui/line_editor.h"
#include "ui/signals.h"

#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include <readline/readline.h>

enum { MOST_LISTED = 200 };

/* Readline's line handler carries no context. */
static struct {
    char *line;
    bool entered;
} input;

static void take_line(char *line) {
    input.line = line;
    input.entered = true;
    rl_callback_handler_remove();
}

static Completion complete(void *context, const char *line) {
    return complete_command(context, line);
}

static void list_words(void *context, const Names *words) {
    (void)context;
    const int32_t count = MIN(words->offsets.count, MOST_LISTED);
    char **shown = NEW(char *, count + 2); /* readline skips the first, and stops at NULL */
    size_t widest = 0;
    for (int32_t i = 0; i < count; i++) {
        Text word = {0};
        utf8_add_printable(&word, names_at(words, i));
        shown[i + 1] = word.bytes;
        widest = MAX(widest, word.length);
    }
    shown[0] = shown[1];
    rl_display_match_list(shown, count, (int)widest);
    if (count < words->offsets.count)
        fprintf(rl_outstream, "and %d more\n", words->offsets.count - count);
    rl_forced_update_display();
    for (int32_t i = 1; i <= count; i++)
        free(shown[i]);
    free(shown);
}

static void start_line(void) {
    rl_callback_handler_install("netaug> ", take_line);
}

/* The line stays on the screen. The new one starts at the end of the history. */
static void abandon_line(void) {
    rl_point = rl_end;
    rl_redisplay();
    fputs("^C\n", rl_outstream);
    line_editor_cancel();
    start_line();
}

static void answer_signals(void) {
    if (atomic_exchange(&signals.interrupt, false))
        abandon_line();
    if (atomic_exchange(&signals.suspend, false)) {
        rl_cleanup_after_signal();
        signals_suspend();
        rl_reset_after_signal();
        rl_forced_update_display();
    }
    if (atomic_exchange(&signals.resize, false))
        rl_resize_terminal();
}

/* NULL at the end of input; the caller frees the line. */
static char *read_line(void) {
    input.line = NULL;
    input.entered = false;
    signals_defer_suspend(true);
    start_line();
    while (!input.entered) {
        struct pollfd waiting[] = {{STDIN_FILENO, POLLIN, 0}, {signals_descriptor(), POLLIN, 0}};
        poll(waiting, 2, -1);
        signals_drain();
        answer_signals();
        if (waiting[0].revents)
            rl_callback_read_char();
    }
    signals_defer_suspend(false);
    return input.line;
}

void repl_run(Shell *shell) {
    signals_guard_terminal("\033[?2004l");
    rl_outstream = isatty(STDOUT_FILENO) ? stdout : stderr;
    line_editor_open((Completer){complete, list_words, &shell->workspace});
    for (bool warned = false; !shell->quitting;) {
        atomic_store(shell->interrupt, false);
        char *line = read_line();
        if (line)
            line_editor_remember(line);
        shell_run(shell, line ? line : warned ? "quit anyway" : "quit");
        warned = !line;
        free(line);
    }
    line_editor_close();
}

ExitCode repl_run_piped(Shell *shell) {
    ExitCode worst = EXIT_DONE;
    char *line = NULL;
    size_t capacity = 0;
    for (int32_t number = 1; !ends_run(worst) && !shell->quitting; number++) {
        const ssize_t length = getline(&line, &capacity, stdin);
        if (length < 0)
            break;
        Text script = {0};
        Result refusal = {.command = "", .failed = true, .code = EXIT_FAILED};
        text_add_bytes(&script, line, (size_t)length);
        const bool is_text = text_decode(&script, &refusal.error);
        if (!is_text)
            shell->front.report(shell->front.context, &refusal);
        const ExitCode code =
            is_text ? shell_run_script(shell, text_string(&script), "standard input", number)
                    : EXIT_FAILED;
        worst = code == EXIT_DONE ? worst : code;
        text_free(&script);
    }
    free(line);
    return atomic_load(shell->interrupt) ? EXIT_INTERRUPTED : worst;
}
