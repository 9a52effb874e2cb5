/* What the word before the cursor may become. */
#pragma once

#include "ui/workspace.h"

typedef struct {
    size_t start;     /* where in the line the word begins, after any "name=" */
    Names words;      /* unquoted; one that ends in '/', '=' or ':' is not finished */
    Text replacement; /* for the line from `start` to the cursor: all that the words agree on */
} Completion;

/* `line` ends at the cursor. The caller holds the workspace's lock if commands may be running. */
Completion complete_command(const Workspace *workspace, const char *line);

/* For a line that is just a node's name. */
Completion complete_node(const Workspace *workspace, const char *line);
void completion_free(Completion *completion);
