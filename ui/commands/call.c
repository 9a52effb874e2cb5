/* From a line of text to a checked call. */
#include "base/suggest.h"
#include "ui/commands/command.h"

#include <math.h>

static const char CAPITALS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

bool call_parse(const char *text, size_t length, Call *call, Error *error) {
    *call = (Call){.name = "", .buffer = NEW(char, length + 1)};
    COPY(call->buffer, text, length);
    Words words = {0};
    const bool split = words_split(call->buffer, true, &words, error);
    if (words.count)
        call->name = words.items[0];
    for (int32_t i = 1; i < words.count; i++) {
        char *word = words.items[i];
        /* Looks at the word as it was typed, so that quotes keep an "=" in a name. */
        const size_t name = strspn(text + (word - call->buffer), "abcdefghijklmnopqrstuvwxyz_");
        if (name == 0 || text[(size_t)(word - call->buffer) + name] != '=') {
            PUSH(call->arguments, word);
            continue;
        }
        word[name] = '\0';
        PUSH(call->settings, (Setting){word, word + name + 1});
    }
    const bool blank = words.count == 0;
    LIST_FREE(words);
    if (split && !blank)
        call->command = command_named(call->name, error);
    return split && (blank || call->command);
}

void call_free(Call *call) {
    LIST_FREE(call->arguments);
    LIST_FREE(call->settings);
    free(call->buffer);
}

Options call_options(const Call *call) {
    Options options = {0};
    for (const Option *option = call->command->options; option && option->name; option++)
        PUSH(options, *option);
    if (call->command->more_options)
        call->command->more_options(call, &options);
    return options;
}

static bool check_setting(const Call *call, const Options *options, Setting setting, Error *error) {
    Suggestion suggestion = suggestion_for(setting.name);
    for (int32_t i = 0; i < options->count; i++) {
        const Option *option = &options->items[i];
        suggestion_offer(&suggestion, option->name);
        if (strcmp(option->name, setting.name) != 0)
            continue;
        if (!*setting.value)
            return FAIL(error, "%s= needs a value: %s", option->name, option->values);
        return strpbrk(option->values, CAPITALS) ||
               choice_index(option->values, setting.value) >= 0 ||
               FAIL(error, "%s must be %s, not '%.60s'", option->name, option->values,
                    setting.value);
    }
    if (*suggestion.hint)
        return FAIL(error, "unknown option '%.60s' for %s%s", setting.name, call->name,
                    suggestion.hint);
    return FAIL(error, "unknown option '%.60s' for %s; see 'help %s'", setting.name, call->name,
                call->name);
}

bool call_check(const Call *call, Error *error) {
    const Command *command = call->command;
    const int32_t count = call->arguments.count;
    if (count < command->least || count > command->most)
        return FAIL(error, "too %s arguments: expected '%s%s%s'",
                    count < command->least ? "few" : "many", command->name,
                    *command->usage ? " " : "", command->usage);
    Options options = call_options(call);
    bool sound = true;
    for (int32_t i = 0; sound && i < call->settings.count; i++)
        sound = check_setting(call, &options, call->settings.items[i], error);
    LIST_FREE(options);
    return sound;
}

const char *call_option(const Call *call, const char *name) {
    for (int32_t i = call->settings.count - 1; i >= 0; i--)
        if (strcmp(call->settings.items[i].name, name) == 0)
            return call->settings.items[i].value;
    return NULL;
}

bool read_count(const char *word, const char *what, int32_t least, int32_t most, int32_t *count,
                Error *error) {
    const Parameter parameter = {
        .name = what, .kind = PARAMETER_COUNT, .least = least, .most = most};
    double value = 0;
    if (!parameter_read(&parameter, word, &value, error))
        return false;
    *count = (int32_t)value;
    return true;
}

bool call_ends(const Shell *shell, const Call *call, int32_t count, Link *ends, Error *error) {
    const Network *network = workspace_network(&shell->workspace);
    char *const *names = call->arguments.items + call->arguments.count - count;
    *ends = (Link){0, 0, NAN, NAN};
    return network_find(network, names[0], &ends->u, error) &&
           network_find(network, names[count - 1], &ends->v, error) &&
           (count == 1 || ends->u != ends->v || FAIL(error, "a link needs two different nodes"));
}

char *expand_path(const char *path) {
    const char *home = getenv("HOME");
    const bool at_home = home && strncmp(path, "~/", 2) == 0;
    Text expanded = {0};
    text_add(&expanded, "%s%s", at_home ? home : "", path + at_home);
    return expanded.bytes;
}
