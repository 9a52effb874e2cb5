/* help, source and quit. */
#include "base/suggest.h"
#include "ui/commands/command.h"

#include <stdio.h>

enum { DEEPEST_SOURCE = 16, LINE_WIDTH = 78 };

static void add_wrapped(Text *text, const char *paragraphs) {
    for (size_t column = 0; *paragraphs;) {
        const size_t length = strcspn(paragraphs, " \n");
        const bool breaks = column > 0 && column + 1 + length > LINE_WIDTH;
        text_add(text, "%s%.*s", breaks ? "\n" : column ? " " : "", (int)length, paragraphs);
        column = breaks || !column ? length : column + 1 + length;
        paragraphs += length;
        if (*paragraphs != ' ') {
            text_add(text, "\n");
            column = 0;
        }
        paragraphs += *paragraphs != '\0';
    }
}

static void add_entry(Text *text, const char *name, const char *joint, const char *rest,
                      const char *help) {
    enum { COLUMN = 24 };
    const int width =
        (int)(strlen(name) + strlen(joint) + strlen(rest)) - (strstr(rest, "…") ? 2 : 0);
    text_add(text, "  %s%s%s%s%*s%s\n", name, joint, rest, width < COLUMN ? "" : "\n  ",
             width < COLUMN ? COLUMN - width : COLUMN, "", help);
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
}

static void help_on_command(const Command *command, Text *text) {
    text_add(text, "%s%s%s: %s.\n", command->name, *command->usage ? " " : "", command->usage,
             command->summary);
    if (command->details)
        add_wrapped(text, command->details);
    for (const Option *option = command->options; option && option->name; option++)
        add_entry(text, option->name, "=", option->values, option->help);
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

static bool help_on(const char *topic, Result *result) {
    const Command *command = command_named(topic, &result->error);
    const Algorithm *algorithm = algorithm_named(topic, &result->error);
    if (command)
        help_on_command(command, &result->text);
    else if (algorithm)
        help_on_algorithm(algorithm, &result->text);
    Suggestion suggestion = suggestion_for(topic);
    for (int32_t i = 0; command_at(i); i++)
        suggestion_offer(&suggestion, command_at(i)->name);
    for (int32_t i = 0; algorithm_at(i); i++)
        suggestion_offer(&suggestion, algorithm_at(i)->name);
    return command || algorithm ||
           FAIL(&result->error, "there is no help on '%.60s'%s", topic, suggestion.hint);
}

static bool help(Shell *shell, const Call *call, Result *result) {
    (void)shell;
    if (!call->arguments.count)
        help_on_everything(&result->text);
    else if (!help_on(call->arguments.items[0], result))
        return false;
    put_string(result, "text", text_string(&result->text));
    return true;
}

const Command help_command = {.name = "help",
                              .usage = "[TOPIC]",
                              .summary = "Explain a command or an algorithm",
                              .most = 1,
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
