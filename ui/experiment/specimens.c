#include "ui/experiment/specimens.h"

#include "generate/generate.h"

#include <glob.h>
#include <unistd.h>

/* The length of the argument without the " name=value" words at its end. */
static size_t stem_length(const char *argument) {
    size_t length = strlen(argument);
    if (access(argument, F_OK) == 0)
        return length;
    for (const char *space; (space = memrchr(argument, ' ', length));) {
        const size_t name = strspn(space + 1, "abcdefghijklmnopqrstuvwxyz_");
        const bool is_blank = space + 1 == argument + length;
        if (!is_blank && (name == 0 || space[1 + name] != '='))
            break;
        length = (size_t)(space - argument);
    }
    return length;
}

static void add_options(const char *options, Text *command) {
    char *copy = string_clone(options), *rest = NULL;
    for (char *word = strtok_r(copy, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
        const char *value = strchr(word, '=') + 1;
        text_add(command, " %.*s", (int)(value - word), word);
        text_add_word(command, value);
    }
    free(copy);
}

/* In a workspace of its own, so that the user's stays as it is. */
static bool run_aside(const Shell *shell, const Text *command, Network *network, Result *result) {
    Shell aside = {.front = shell->front, .interrupt = shell->interrupt};
    Result made = {0};
    Call call;
    workspace_init(&aside.workspace);
    const bool done = call_parse(command->bytes, command->length, &call, &made.error) &&
                      call_check(&call, &made.error) && call.command->run(&aside, &call, &made);
    *network = aside.workspace.now.network;
    aside.workspace.now.network = (Network){0};
    result->error = made.error;
    text_add(&result->warnings, "%s", text_string(&made.warnings));
    call_free(&call);
    result_free(&made);
    workspace_free(&aside.workspace);
    return done;
}

static void add_once(Specimens *specimens, Specimen specimen) {
    for (int32_t i = 0; i < specimens->count; i++)
        if (strcmp(specimens->items[i].name, specimen.name) == 0 &&
            strcmp(specimens->items[i].fingerprint.text, specimen.fingerprint.text) == 0) {
            specimen_free(&specimen);
            return;
        }
    PUSH(*specimens, specimen);
}

static bool add_specimen(const Shell *shell, const Command *maker, const char *stem,
                         const char *options, Specimens *specimens, Result *result) {
    Text command = {0}, name = {0}, source = {0};
    text_add(&command, "%s ", maker->name);
    text_add_word(&command, stem);
    add_options(options, &command);
    text_add(&name, "%s%s", path_name(stem), options);
    /* A file may have the name of a kind. */
    text_add(&source, "%s%s%s", maker == &load_command && !strchr(stem, '/') ? "./" : "", stem,
             options);
    Network network;
    const bool made = run_aside(shell, &command, &network, result);
    if (made)
        add_once(specimens, specimen_new(name.bytes, source.bytes, &network));
    text_free(&command);
    text_free(&name);
    text_free(&source);
    return made;
}

static bool add_files(const Shell *shell, const char *pattern, const char *options,
                      Specimens *specimens, Result *result) {
    glob_t found = {0};
    if (access(pattern, F_OK) == 0 || glob(pattern, 0, NULL, &found) != 0) {
        globfree(&found);
        return add_specimen(shell, &load_command, pattern, options, specimens, result);
    }
    bool added = true;
    for (size_t i = 0; added && i < found.gl_pathc; i++)
        added = add_specimen(shell, &load_command, found.gl_pathv[i], options, specimens, result);
    globfree(&found);
    return added;
}

static bool add_argument(const Shell *shell, const char *argument, Specimens *specimens,
                         Result *result) {
    char *whole = expand_path(argument), *stem = string_clone(whole);
    const char *options = whole + stem_length(whole);
    stem[options - whole] = '\0';
    bool added = false;
    if (kind_named(stem, &result->error))
        added = add_specimen(shell, &generate_command, stem, options, specimens, result);
    else if (strpbrk(stem, "./*?[") || access(stem, F_OK) == 0)
        added = add_files(shell, stem, options, specimens, result);
    else
        error_prefix(&result->error, "there is no file '%.200s': ", stem);
    free(stem);
    free(whole);
    return added;
}

bool read_specimens(const Shell *shell, const Call *call, Specimens *specimens, Result *result) {
    for (int32_t i = 0; i < call->arguments.count; i++) {
        if (atomic_load(shell->interrupt))
            return FAIL(&result->error, "interrupted while reading the instances");
        if (!add_argument(shell, call->arguments.items[i], specimens, result))
            return false;
    }
    if (call->arguments.count)
        return true;
    if (!shell->workspace.name)
        return FAIL(&result->error, "name some instances, as in 'experiment M1 N1', or load one");
    Network network = network_clone(workspace_network(&shell->workspace));
    PUSH(*specimens, specimen_new(shell->workspace.name, NULL, &network));
    return true;
}
