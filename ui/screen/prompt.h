/* Readline on the last line of the screen. It gets its keys from us and never touches the
 * terminal; its line is drawn with each frame. */
#pragma once

#include "ui/completion.h"
#include "ui/screen/terminal.h"

typedef enum { PROMPT_CLOSED, PROMPT_COMMAND, PROMPT_SEARCH } PromptKind;

typedef struct {
    PromptKind kind;
    const Workspace *workspace;
    Text choices; /* what Tab found, until the next key */
} Prompt;

/* There can be one at a time. */
void prompt_init(Prompt *prompt, const Workspace *workspace);
void prompt_free(Prompt *prompt);

void prompt_open(Prompt *prompt, PromptKind kind, const char *start);
void prompt_cancel(Prompt *prompt);

/* Needs the workspace's lock. Returns the line once it is entered, for the caller to free. */
char *prompt_feed(Prompt *prompt, int key);

const char *prompt_line(void);

/* Returns the cursor's column. */
int prompt_draw(const Terminal *terminal, int row);
