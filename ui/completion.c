#include "ui/completion.h"

#include "ui/commands/command.h"
#include "ui/lessons/glossary.h"
#include "ui/lessons/lesson.h"

#include <dirent.h>
#include <strings.h>
#include <sys/stat.h>

typedef struct {
    const Workspace *workspace;
    const char *typed;
    Names *words;
} Offer;

static void offer(const Offer *to, const char *word, const char *ending) {
    if (strncasecmp(word, to->typed, strlen(to->typed)) != 0)
        return;
    Text whole = {0};
    text_add(&whole, "%s%s", word, ending);
    names_intern(to->words, whole.bytes);
    text_free(&whole);
}

static void offer_files(const Offer *to) {
    const char *name = path_name(to->typed);
    Text path = {0};
    text_add(&path, "%.*s.", (int)(name - to->typed), to->typed);
    char *folder = expand_path(path.bytes);
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        const char *entry = entries[i]->d_name;
        if ((*entry != '.' || *name == '.') && strncmp(entry, name, strlen(name)) == 0) {
            struct stat status;
            text_clear(&path);
            text_add(&path, "%s/%s", folder, entry);
            const bool is_folder = stat(path.bytes, &status) == 0 && S_ISDIR(status.st_mode);
            text_clear(&path);
            text_add(&path, "%.*s%s", (int)(name - to->typed), to->typed, entry);
            offer(to, path.bytes, is_folder ? "/" : "");
        }
        free(entries[i]);
    }
    free(entries);
    free(folder);
    text_free(&path);
}

static void offer_lessons(const Offer *to) {
    Names paths = shipped_lessons();
    for (int32_t i = 0; i < paths.offsets.count; i++) {
        char *name = lesson_name(names_at(&paths, i));
        offer(to, name, "");
        free(name);
    }
    names_free(&paths);
}

static void offer_kind(const Offer *to, const char *kind) {
    const Network *network = workspace_network(to->workspace);
    const bool topic = strcmp(kind, "TOPIC") == 0;
    if (strcmp(kind, "FILE") == 0)
        offer_files(to);
    if (strcmp(kind, "LESSON") == 0)
        offer_lessons(to);
    for (int32_t i = 0; topic && term_at(i); i++)
        offer(to, term_at(i)->name, "");
    for (int32_t node = 0; strcmp(kind, "NODE") == 0 && node < network->node_count; node++)
        offer(to, node_name(network, node), "");
    for (int32_t i = 0; (topic || strcmp(kind, "COMMAND") == 0) && command_at(i); i++)
        offer(to, command_at(i)->name, "");
    for (int32_t i = 0; (topic || strcmp(kind, "ALGORITHM") == 0) && algorithm_at(i); i++)
        offer(to, algorithm_at(i)->name, "");
}

/* `words` says whether the plain words among the values apply, or only the kinds. */
static void offer_values(const Offer *to, const char *values, bool words) {
    char *copy = string_clone(values), *rest = NULL;
    for (char *value = strtok_r(copy, "|", &rest); value; value = strtok_r(NULL, "|", &rest)) {
        const size_t plain = strcspn(value, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        if (plain == 0) {
            offer_kind(to, value);
        } else if (words) {
            value[plain] = '\0';
            offer(to, value, "");
        }
    }
    free(copy);
}

static void offer_for_call(const Offer *to, const Call *call, const char *option_name,
                           size_t length) {
    const Command *command = call->command;
    Options options = call_options(call);
    if (!length && command->values && call->arguments.count < command->most)
        offer_values(to, command->values, call->arguments.count == 0);
    const bool wants_options =
        call->arguments.count >= command->least && (*to->typed || !to->words->offsets.count);
    for (int32_t i = 0; i < options.count; i++) {
        const Option *option = &options.items[i];
        if (!length && wants_options)
            offer(to, option->name, "=");
        else if (length && strlen(option->name) == length &&
                 strncmp(option->name, option_name, length) == 0)
            offer_values(to, option->values, true);
    }
    LIST_FREE(options);
}

static size_t last_word_start(const char *command) {
    size_t start = 0;
    bool quoted = false;
    for (size_t at = 0; command[at]; at++)
        if (quoted && command[at] == '\\' && command[at + 1])
            at++;
        else if (command[at] == '"')
            quoted = !quoted;
        else if (!quoted && strchr(" \t", command[at]))
            start = at + 1;
    return start;
}

static size_t common_length(const Names *words) {
    const char *first = names_at(words, 0);
    size_t length = strlen(first);
    for (int32_t i = 1; i < words->offsets.count; i++)
        while (strncmp(first, names_at(words, i), length) != 0)
            length--;
    while ((first[length] & 0xC0) == 0x80)
        length--;
    return length;
}

/* The words' common start, unless that says less than what was typed. */
static char *agreed_word(const Names *words, const char *typed) {
    if (!words->offsets.count || common_length(words) < strlen(typed) || !common_length(words))
        return NULL;
    char *word = string_clone(names_at(words, 0));
    word[common_length(words)] = '\0';
    return word;
}

static void write_replacement(Completion *completion, const char *word, bool was_quoted) {
    Text *text = &completion->replacement;
    const char last = word[strlen(word) - 1];
    const bool finished = completion->words.offsets.count == 1 && !strchr("/=:", last);
    if (last == '=' && !was_quoted)
        text_add(text, "%s", word);
    else
        text_add_word(text, word);
    if (finished) {
        text_add(text, " ");
    } else if (text->bytes[0] == '"') {
        text->bytes[--text->length] = '\0';
    } else if (was_quoted) {
        text_clear(text);
        text_add(text, "\"%s", word);
    }
}

/* The word as the command would get it, even if its quote is still open. */
static char *unquoted(const char *word) {
    char *copy = string_clone(word);
    Words words = {0};
    words_split(copy, true, &words, &(Error){0});
    LIST_FREE(words);
    return copy;
}

Completion complete_command(const Workspace *workspace, const char *line) {
    const char *command = line;
    while (command[command_length(command)])
        command += command_length(command) + 1;
    const char *word = command + last_word_start(command);
    size_t name = strspn(word, "abcdefghijklmnopqrstuvwxyz_");
    name = word[name] == '=' ? name : 0;
    const char *value = word + name + (name > 0);
    Completion completion = {.start = (size_t)(value - line)};
    char *typed = unquoted(value);
    const Offer to = {workspace, typed, &completion.words};
    Call call;
    const bool parsed = call_parse(command, (size_t)(word - command), &call, &(Error){0});
    if (parsed && call.command)
        offer_for_call(&to, &call, word, name);
    else if (parsed)
        offer_kind(&to, "COMMAND");
    char *agreed = agreed_word(&completion.words, typed);
    if (agreed)
        write_replacement(&completion, agreed, *value == '"');
    else
        text_add(&completion.replacement, "%s", value);
    free(agreed);
    call_free(&call);
    free(typed);
    return completion;
}

Completion complete_node(const Workspace *workspace, const char *line) {
    Completion completion = {0};
    offer_kind(&(Offer){workspace, line, &completion.words}, "NODE");
    char *agreed = agreed_word(&completion.words, line);
    text_add(&completion.replacement, "%s", agreed ? agreed : line);
    free(agreed);
    return completion;
}

void completion_free(Completion *completion) {
    names_free(&completion->words);
    text_free(&completion->replacement);
}
