#include "ui/screen/prompt.h"

#include "base/utf8.h"
#include "ui/line_editor.h"
#include "ui/screen/input.h"

#include <stdio.h>

#include <readline/readline.h>

enum { MOST_CHOICES = 300 };

/* Readline's callbacks carry no context. */
static struct {
    const char *bytes; /* of the key being fed */
    char *line;
    bool entered;
} feed;

static int bytes_waiting(void) {
    return *feed.bytes != '\0';
}

/* Readline reads on by itself only for the rest of a sequence; Ctrl-G makes it give that up. */
static int next_byte(FILE *stream) {
    (void)stream;
    return *feed.bytes ? (unsigned char)*feed.bytes++ : 'G' - '@';
}

static void take_line(char *line) {
    feed.line = line;
    feed.entered = true;
    rl_callback_handler_remove();
}

static void draw_nothing(void) {
}

static Completion complete(void *context, const char *line) {
    const Prompt *prompt = context;
    return (prompt->kind == PROMPT_SEARCH ? complete_node : complete_command)(prompt->workspace,
                                                                              line);
}

static void list_choices(void *context, const Names *words) {
    Prompt *prompt = context;
    for (int32_t i = 0; i < MIN(words->offsets.count, MOST_CHOICES); i++) {
        const char *word = names_at(words, i), *name = word + strlen(word) - 1;
        while (name > word && name[-1] != '/')
            name--;
        utf8_add_printable(&prompt->choices, name);
        text_add(&prompt->choices, "  ");
    }
}

void prompt_init(Prompt *prompt, const Workspace *workspace) {
    *prompt = (Prompt){.workspace = workspace};
    feed.bytes = "";
    rl_outstream = fopen("/dev/null", "we");
    rl_prep_term_function = NULL;
    rl_deprep_term_function = NULL;
    rl_getc_function = next_byte;
    rl_input_available_hook = bytes_waiting;
    rl_redisplay_function = draw_nothing;
    line_editor_open((Completer){complete, list_choices, prompt});
    rl_variable_bind("bell-style", "none");
    rl_variable_bind("convert-meta", "off");
    rl_bind_keyseq("\\e[3~", rl_delete);
}

void prompt_free(Prompt *prompt) {
    prompt_cancel(prompt);
    line_editor_close();
    text_free(&prompt->choices);
}

void prompt_open(Prompt *prompt, PromptKind kind, const char *start) {
    prompt->kind = kind;
    rl_callback_handler_install(kind == PROMPT_SEARCH ? "/" : ":", take_line);
    rl_insert_text(start);
}

void prompt_cancel(Prompt *prompt) {
    if (prompt->kind == PROMPT_CLOSED)
        return;
    line_editor_cancel();
    text_clear(&prompt->choices);
    prompt->kind = PROMPT_CLOSED;
}

static const char *sequence_of(int key) {
    static const char *const sequences[] = {
        [PRESS_UP] = "\033[A",     [PRESS_DOWN] = "\033[B", [PRESS_RIGHT] = "\033[C",
        [PRESS_LEFT] = "\033[D",   [PRESS_HOME] = "\033[H", [PRESS_END] = "\033[F",
        [PRESS_DELETE] = "\033[3~"};
    return key < COUNT_OF(sequences) && sequences[key] ? sequences[key] : "";
}

char *prompt_feed(Prompt *prompt, int key) {
    /* Alt with a key arrives as Escape and that key at once. */
    const int with_alt = key == PRESS_ESCAPE ? input_take_if("bfd.\x7f") : 0;
    if ((key == PRESS_ESCAPE && !with_alt) ||
        (key == PRESS_BACKSPACE && !rl_end && !RL_ISSTATE(RL_STATE_ISEARCH))) {
        prompt_cancel(prompt);
        return NULL;
    }
    const char bytes[] = {(char)key, (char)with_alt, '\0'};
    text_clear(&prompt->choices);
    feed.entered = false;
    feed.line = NULL;
    for (feed.bytes = key < PRESS_UP ? bytes : sequence_of(key); bytes_waiting() && !feed.entered;)
        rl_callback_read_char();
    feed.bytes = "";
    if (feed.line && prompt->kind == PROMPT_COMMAND)
        line_editor_remember(feed.line);
    if (feed.entered)
        prompt->kind = PROMPT_CLOSED;
    return feed.line;
}

const char *prompt_line(void) {
    return rl_line_buffer;
}

/* rl_point counts bytes. A long line scrolls so that the cursor stays in view. */
int prompt_draw(const Terminal *terminal, int row) {
    Text line = {0};
    text_add(&line, "%s%.*s", rl_display_prompt, rl_point, rl_line_buffer);
    const char *start = line.bytes;
    int column = text_width(terminal, start);
    while (column > terminal->width - 2) {
        const char *rest = start;
        utf8_next(&rest);
        char first[8];
        snprintf(first, sizeof first, "%.*s", (int)(rest - start), start);
        column -= text_width(terminal, first);
        start = rest;
    }
    put_text(terminal, 0, row, terminal->width, INK_PLAIN, start);
    put_text(terminal, column, row, terminal->width - column, INK_PLAIN, rl_line_buffer + rl_point);
    text_free(&line);
    return column;
}
