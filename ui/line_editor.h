/* What the plain prompt and the explorer's prompt share of readline: history and completion. */
#pragma once

#include "ui/completion.h"

typedef struct {
    Completion (*complete)(void *context, const char *line);
    void (*list)(void *context, const Names *words); /* when Tab can add nothing more */
    void *context;
} Completer;

/* Readline is one per process, and so is this. It reads the history from $XDG_STATE_HOME. */
void line_editor_open(Completer completer);
void line_editor_close(void);

/* Adds a line to the history and its file. */
void line_editor_remember(const char *line);

/* Drops the line being typed, with any search or count in progress, and removes its handler. */
void line_editor_cancel(void);
