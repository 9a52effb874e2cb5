/* The one table of commands. Parsing, checking, completion and help all come from it. */
#pragma once

#include "base/words.h"
#include "ui/shell.h"

/* `values` is such as "edge|vertex". Words in capitals stand for anything of that kind, and
 * FILE, NODE, ALGORITHM and TOPIC complete as such; without one, no other value is accepted. */
typedef struct {
    const char *name, *values, *help;
} Option;

typedef LIST(Option) Options;

typedef struct {
    const char *name, *value;
} Setting;

typedef struct Command Command;

/* A command as it was typed. */
typedef struct {
    const char *name;
    const Command *command; /* NULL for a blank line */
    Words arguments;
    LIST(Setting) settings;
    char *buffer;
} Call;

struct Command {
    const char *name, *usage, *summary;
    const char *details;   /* for `help NAME`; may be NULL */
    int32_t least, most;   /* arguments */
    const char *values;    /* what they complete to, as in Option; may be NULL */
    const Option *options; /* ends with an empty one; may be NULL */
    void (*more_options)(const Call *call, Options *options); /* may be NULL */
    bool needs_network;
    bool (*run)(Shell *shell, const Call *call, Result *result);
};

extern const Command load_command, save_command;
extern const Command problem_command, info_command, cuts_command, bridges_command, blocks_command;
extern const Command step_command, back_command, reduce_command, reset_command;
extern const Command trace_command, lesson_command, quiz_command, answer_command, hint_command,
    reveal_command;
extern const Command why_command, fail_command;
extern const Command solve_command, verify_command, runs_command, use_command;
extern const Command add_command, remove_command, force_command, forbid_command, allow_command,
    undo_command, redo_command;
extern const Command generate_command, experiment_command;
extern const Command paths_command;
extern const Command design_command, adopt_command;
extern const Command export_command, preview_command, layout_command;
extern const Command help_command, source_command, quit_command;

/* NULL past the last. */
const Command *command_at(int32_t index);
const Command *command_named(const char *name, Error *error);

/* The call needs call_free either way. */
bool call_parse(const char *text, size_t length, Call *call, Error *error);
bool call_check(const Call *call, Error *error);
void call_free(Call *call);

/* All that the command takes with these arguments; the caller frees the list. */
Options call_options(const Call *call);

/* NULL if it was not given. */
const char *call_option(const Call *call, const char *name);

/* Reads a whole number within limits; `what` names it in the error. */
bool read_count(const char *word, const char *what, int32_t least, int32_t most, int32_t *count,
                Error *error);

/* The node or the two nodes that the last `count` arguments name; one node is both ends. */
bool call_ends(const Shell *shell, const Call *call, int32_t count, Link *ends, Error *error);

/* With a leading ~/ expanded; the caller frees it. */
char *expand_path(const char *path);

/* The fields and lines of `info`. */
void describe_network(const Workspace *workspace, Result *result);

/* A line for each link, up to a screenful. */
void add_link_lines(const Network *network, const Links *links, const char *indent, Text *text);
