#include "ui/line_editor.h"

#include <stdio.h>
#include <sys/stat.h>

#include <readline/history.h>
#include <readline/readline.h>

enum { HISTORY_LINES = 2000 };

/* Readline's callbacks carry no context. */
static Completer the_completer;
static Text history_path;

static int complete(int count, int key) {
    (void)count;
    (void)key;
    char *line = rl_copy_text(0, rl_point);
    Completion completion = the_completer.complete(the_completer.context, line);
    if (strcmp(line + completion.start, text_string(&completion.replacement)) != 0) {
        rl_delete_text((int)completion.start, rl_point);
        rl_point = (int)completion.start;
        rl_insert_text(text_string(&completion.replacement));
    } else if (completion.words.offsets.count > 1) {
        the_completer.list(the_completer.context, &completion.words);
    }
    completion_free(&completion);
    free(line);
    return 0;
}

static void find_history(void) {
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    if (state && *state == '/')
        text_add(&history_path, "%s/netaug-tui/history", state);
    else if (home && *home)
        text_add(&history_path, "%s/.local/state/netaug-tui/history", home);
}

static void make_folders(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
}

void line_editor_open(Completer completer) {
    the_completer = completer;
    rl_readline_name = "netaug-tui";
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    rl_initialize();
    rl_bind_key_in_map('\t', complete, emacs_standard_keymap);
    rl_bind_key_in_map('\t', complete, vi_insertion_keymap);
    using_history();
    stifle_history(HISTORY_LINES);
    find_history();
    if (history_path.length)
        read_history(history_path.bytes);
}

void line_editor_close(void) {
    if (history_path.length)
        history_truncate_file(history_path.bytes, HISTORY_LINES);
    text_free(&history_path);
}

/* History is a convenience, so a file that cannot be written is passed over in silence. */
void line_editor_remember(const char *line) {
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (!line[strspn(line, " \t")] || (last && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    if (history_path.length && append_history(1, history_path.bytes) != 0) {
        make_folders(history_path.bytes);
        write_history(history_path.bytes);
    }
}

void line_editor_cancel(void) {
    rl_callback_sigcleanup();
    rl_free_line_state();
    rl_replace_line("", 1);
    rl_callback_handler_remove();
}
