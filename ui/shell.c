#include "ui/shell.h"

#include "base/file.h"
#include "formats/decode.h"
#include "ui/commands/command.h"

size_t command_length(const char *commands) {
    bool quoted = false;
    size_t at = 0;
    for (; commands[at] && commands[at] != '\n' && (quoted || commands[at] != ';'); at++) {
        if (!quoted && commands[at] == '#' && (at == 0 || strchr(" \t", commands[at - 1])))
            return at + strcspn(commands + at, "\n");
        if (quoted && commands[at] == '\\' && commands[at + 1] && commands[at + 1] != '\n')
            at++;
        else if (commands[at] == '"')
            quoted = !quoted;
    }
    return at;
}

static bool perform(Shell *shell, const Call *call, Result *result) {
    if (!call_check(call, &result->error))
        return false;
    if (call->command->needs_network && !shell->workspace.name)
        return FAIL(&result->error, "no network is loaded: use 'load FILE' first");
    return call->command->run(shell, call, result);
}

static ExitCode run_command(Shell *shell, const char *text, size_t length) {
    Result result = {.fields = shell->json ? json_object() : NULL};
    Call call;
    const bool parsed = call_parse(text, length, &call, &result.error);
    if (!parsed || call.command) {
        result.command = call.name;
        result.failed = !parsed || !perform(shell, &call, &result);
        if (atomic_load(shell->interrupt))
            result.code = EXIT_INTERRUPTED;
        else if (result.failed)
            result.code = EXIT_FAILED;
        if (result.failed && shell->place)
            error_prefix(&result.error, "%s", shell->place);
        shell->front.report(shell->front.context, &result);
    }
    call_free(&call);
    result_free(&result);
    return result.code;
}

ExitCode shell_run_script(Shell *shell, const char *script, const char *name, int32_t first_line) {
    const char *outer = shell->place;
    Text place = {0};
    ExitCode worst = EXIT_DONE;
    for (int32_t line = first_line; *script && !ends_run(worst) && !shell->quitting;) {
        text_clear(&place);
        if (name)
            text_add(&place, "%s:%d: ", name, line);
        shell->place = name ? place.bytes : NULL;
        const size_t length = command_length(script);
        const ExitCode code = run_command(shell, script, length);
        worst = code == EXIT_DONE ? worst : code;
        line += script[length] == '\n';
        script += length + (script[length] != '\0');
    }
    shell->place = outer;
    text_free(&place);
    return worst;
}

ExitCode shell_run(Shell *shell, const char *commands) {
    return shell_run_script(shell, commands, NULL, 1);
}

bool read_script(const char *path, Text *script, Error *error) {
    if (!file_read(path, script, error))
        return false;
    if (text_decode(script, error))
        return true;
    text_free(script);
    error_prefix(error, "%s: ", path);
    return false;
}
