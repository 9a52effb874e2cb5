/* Runs the command language on a workspace, for any front. */
#pragma once

#include "render/print.h"
#include "ui/result.h"
#include "ui/workspace.h"

/* What a front does for the commands. All of it is called on the thread that runs them. */
typedef struct {
    void (*report)(void *context, const Result *result);
    double (*watch)(void *context, Search *search); /* see Observer; may be NULL */
    /* How far a long command other than a run has come, from 0 to 1. It may be called often, and
     * by any of the command's threads, but by one at a time. */
    void (*progress)(void *context, const char *what, double share);
    void *context;
    bool interactive; /* someone can be asked before edits are lost */
} Front;

/* A front that owns the screen shows previews itself. */
typedef struct {
    void (*take)(void *context, Print *print); /* the caller frees what is left in the print */
    void *context;
} Viewer;

typedef struct {
    Workspace workspace;
    Front front;
    Viewer viewer; /* may be empty */
    bool json;
    atomic_bool *interrupt;
    bool quitting;
    int32_t depth;     /* of `source` */
    const char *place; /* "script:line: " while a script runs */
} Shell;

/* Runs commands parted by `;` or line ends, up to the first that fails or is interrupted.
 * An answer of no does not stop the rest, but is the result. */
ExitCode shell_run(Shell *shell, const char *commands);

/* The same, naming the script and line in an error. */
ExitCode shell_run_script(Shell *shell, const char *script, const char *name, int32_t first_line);

static inline bool ends_run(ExitCode code) {
    return code != EXIT_DONE && code != EXIT_NO;
}

/* The length of the first command in the text, up to its `;` or line end. */
size_t command_length(const char *commands);

/* Loads a script file, or fails with its name and the cause. */
bool read_script(const char *path, Text *script, Error *error);
