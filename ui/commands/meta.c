/* help, source and quit. */
#include "base/suggest.h"
#include "ui/commands/command.h"
#include "ui/lessons/glossary.h"

#include <stdio.h>

enum { DEEPEST_SOURCE = 16 };

enum { HELP_COLUMN = 26, HELP_WIDTH = 78 };

/* Goes on from `column`, breaks after a space or a bar, and returns the column reached. */
static int add_folded(Text *text, const char *words, int column, int indent) {
    while (*words) {
        const int length = (int)strcspn(words, " |"), whole = length + (words[length] != '\0');
        int width = whole;
        for (int i = 0; i < length; i++)
            width -= (words[i] & 0xC0) == 0x80;
        if (column > indent && column + width > HELP_WIDTH) {
            text->length -= text->bytes[text->length - 1] == ' ';
            text_add(text, "\n%*s", indent, "");
            column = indent;
        }
        text_add_bytes(text, words, (size_t)whole);
        column += width;
        words += whole;
    }
    return column;
}

static void add_entry(Text *text, const char *name, const char *joint, const char *rest,
                      const char *help) {
    text_add(text, "  %s%s", name, joint);
    const int start = 2 + (int)(strlen(name) + strlen(joint));
    const int column = add_folded(text, rest, start, start);
    text_add(text, "%s%*s", column < HELP_COLUMN ? "" : "\n",
             column < HELP_COLUMN ? HELP_COLUMN - column : HELP_COLUMN, "");
    add_folded(text, help, HELP_COLUMN, HELP_COLUMN);
    text_add(text, "\n");
}

static void add_algorithms(Text *text) {
    for (int32_t i = 0; algorithm_at(i); i++) {
        const Algorithm *algorithm = algorithm_at(i);
        const bool both = algorithm->solves[PROBLEM_EDGE] && algorithm->solves[PROBLEM_VERTEX];
        text_add(text, "  %-6s %-7s %s\n", algorithm->name,
                 both                              ? "both"
                 : algorithm->solves[PROBLEM_EDGE] ? "edge"
                                                   : "vertex",
                 algorithm->title);
    }
}

static void help_on_everything(Text *text) {
    text_add(text, "Commands; 'help NAME' says more, and ';' parts several on a line:\n");
    for (int32_t i = 0; command_at(i); i++)
        add_entry(text, command_at(i)->name, " ", command_at(i)->usage, command_at(i)->summary);
    text_add(text, "'help terms' lists the terms of the field that it explains too.\n");
}

static void help_on_command(const Command *command, Text *text) {
    text_add(text, "%s%s%s: %s.\n", command->name, *command->usage ? " " : "", command->usage,
             command->summary);
    if (command->details)
        text_add_wrapped(text, command->details);
    /* The algorithms' parameters are many, and have help of their own. */
    Command shown = *command;
    shown.more_options =
        command == &solve_command || command == &experiment_command ? NULL : command->more_options;
    Options options = call_options(&(Call){.command = &shown});
    for (int32_t i = 0; i < options.count; i++)
        add_entry(text, options.items[i].name, "=", options.items[i].values, options.items[i].help);
    LIST_FREE(options);
    if (command == &solve_command) {
        text_add(text, "Algorithms:\n");
        add_algorithms(text);
    }
}

static void help_on_algorithm(const Algorithm *algorithm, Text *text) {
    text_add(text, "solve %s: %s.\n", algorithm->name, algorithm->title);
    for (const Parameter *parameter = algorithm->parameters; parameter->name; parameter++) {
        Text values = {0};
        add_parameter_value(parameter, parameter->paper, &values);
        if (parameter->tuned != parameter->paper) {
            text_add(&values, " (tuned: ");
            add_parameter_value(parameter, parameter->tuned, &values);
            text_add(&values, ")");
        }
        text_add(text, "  %s=%s\n      %s\n", parameter->name, values.bytes, parameter->help);
        text_free(&values);
    }
}

static void help_on_terms(Text *text) {
    Text list = {0};
    for (int32_t i = 0; term_at(i); i++)
        text_add(&list, "%s%s", i ? ", " : "'help TERM' explains: ", term_at(i)->name);
    text_add_wrapped(text, list.bytes);
    text_free(&list);
}

/* A word such as "blocks" is both a command and a term. */
static bool help_on(const char *topic, Result *result) {
    const Command *command = command_named(topic, &result->error);
    const Algorithm *algorithm = algorithm_named(topic, &result->error);
    const Term *term = term_named(topic);
    if (command)
        help_on_command(command, &result->text);
    else if (algorithm)
        help_on_algorithm(algorithm, &result->text);
    else if (strcmp(topic, "terms") == 0)
        help_on_terms(&result->text);
    if (term)
        text_add_wrapped(&result->text, term->meaning);
    Suggestion suggestion = suggestion_for(topic);
    for (int32_t i = 0; command_at(i); i++)
        suggestion_offer(&suggestion, command_at(i)->name);
    for (int32_t i = 0; algorithm_at(i); i++)
        suggestion_offer(&suggestion, algorithm_at(i)->name);
    for (int32_t i = 0; term_at(i); i++)
        suggestion_offer(&suggestion, term_at(i)->name);
    return result->text.length ||
           FAIL(&result->error, "there is no help on '%.60s'%s", topic, suggestion.hint);
}

static bool help(Shell *shell, const Call *call, Result *result) {
    (void)shell;
    Text topic = {0};
    for (int32_t i = 0; i < call->arguments.count; i++)
        text_add(&topic, "%s%s", i ? " " : "", call->arguments.items[i]);
    const bool known = !call->arguments.count || help_on(text_string(&topic), result);
    text_free(&topic);
    if (!call->arguments.count)
        help_on_everything(&result->text);
    if (!known)
        return false;
    put_string(result, "text", text_string(&result->text));
    return true;
}

const Command help_command = {.name = "help",
                              .usage = "[TOPIC]",
                              .summary = "Explain a command, an algorithm or a term",
                              .details = "'help terms' lists the terms.",
                              .most = 3,
                              .values = "TOPIC",
                              .run = help};

static bool source(Shell *shell, const Call *call, Result *result) {
    if (shell->depth == DEEPEST_SOURCE)
        return FAIL(&result->error, "scripts are nested over %d deep: does one source itself?",
                    DEEPEST_SOURCE);
    char *path = expand_path(call->arguments.items[0]);
    Text script = {0};
    const bool read = read_script(path, &script, &result->error);
    if (read) {
        shell->depth++;
        result->code = shell_run_script(shell, text_string(&script), path, 1);
        shell->depth--;
        result->silent = ends_run(result->code);
        put_string(result, "file", path);
    }
    text_free(&script);
    free(path);
    return read;
}

const Command source_command = {.name = "source",
                                .usage = "FILE",
                                .summary = "Run the commands in a file",
                                .details = "The first command that fails stops it.",
                                .least = 1,
                                .most = 1,
                                .values = "FILE",
                                .run = source};

static bool quit(Shell *shell, const Call *call, Result *result) {
    const bool anyway = call->arguments.count > 0;
    if (anyway && strcmp(call->arguments.items[0], "anyway") != 0)
        return FAIL(&result->error, "expected 'quit' or 'quit anyway'");
    if (shell->front.interactive && !anyway && workspace_has_unsaved_edits(&shell->workspace))
        return FAIL(&result->error,
                    "there are unsaved edits: 'save FILE' keeps them, 'quit anyway' drops them");
    shell->quitting = true;
    return true;
}

const Command quit_command = {.name = "quit",
                              .usage = "[anyway]",
                              .summary = "Leave",
                              .details = "At a prompt it asks first if there are unsaved edits.",
                              .most = 1,
                              .values = "anyway",
                              .run = quit};
