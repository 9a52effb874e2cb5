#include "ui/lessons/answer.h"

#include <strings.h>

/* The node of that name, or the only one whose name differs just in case; otherwise -1. */
static int32_t node_called(const Network *network, const char *word, size_t length) {
    int32_t found = -1, alike = 0;
    for (int32_t node = 0; node < network->node_count; node++) {
        const char *name = node_name(network, node);
        if (strlen(name) != length || strncasecmp(name, word, length) != 0)
            continue;
        if (strncmp(name, word, length) == 0)
            return node;
        found = node;
        alike++;
    }
    return alike == 1 ? found : -1;
}

/* One name, or two with a dash between them. */
static bool take_names(const Network *network, const char *word, size_t length, Ints *nodes) {
    const int32_t whole = node_called(network, word, length);
    if (whole >= 0)
        PUSH(*nodes, whole);
    for (size_t at = 1; whole < 0 && at < length; at++) {
        const size_t dash = word[at] == '-'                             ? 1
                            : strncmp(word + at, "–", strlen("–")) == 0 ? strlen("–")
                                                                        : 0;
        const int32_t ends[] = {dash ? node_called(network, word, at) : -1,
                                dash ? node_called(network, word + at + dash, length - at - dash)
                                     : -1};
        if (ends[0] >= 0 && ends[1] >= 0) {
            LIST_APPEND(*nodes, ends, 2);
            return true;
        }
    }
    return whole >= 0;
}

static bool take_word(const Network *network, const char *word, Ints *nodes, Error *error) {
    if (take_names(network, word, strlen(word), nodes))
        return true;
    for (size_t length = 0; *word; word += length + (word[length] == ',')) {
        length = strcspn(word, ",");
        if (length == 0 || take_names(network, word, length, nodes) ||
            (length == strlen("and") && strncmp(word, "and", length) == 0))
            continue;
        char *name = string_clone(word);
        name[length] = '\0';
        network_find(network, name, &(int32_t){0}, error);
        free(name);
        return false;
    }
    return true;
}

static bool read_items(const Network *network, int32_t size, const Words *words, Links *items,
                       Error *error) {
    Ints nodes = {0};
    bool sound = true;
    for (int32_t i = 0; sound && i < words->count; i++)
        sound = take_word(network, words->items[i], &nodes, error);
    sound = sound && (nodes.count % size == 0 ||
                      FAIL(error, "a link has two ends: write links as in 'answer A-B C-D'"));
    for (int32_t i = 0; sound && i < nodes.count; i += size) {
        const Link item = {nodes.items[i], nodes.items[i + size - 1], 0, 0};
        sound = size == 1 || item.u != item.v || FAIL(error, "a link needs two different nodes");
        if (links_find(items, item.u, item.v) < 0)
            PUSH(*items, item);
    }
    LIST_FREE(nodes);
    return sound;
}

bool answer_read(const Network *network, AnswerKind kind, const Words *words, Answer *answer,
                 Error *error) {
    *answer = (Answer){0};
    if (kind == ANSWER_NUMBER)
        return (words->count == 1 && parse_number(words->items[0], &answer->number)) ||
               FAIL(error, "the answer is one number, as in 'answer 3'");
    if (words->count == 1 && strcmp(words->items[0], "none") == 0 &&
        names_find(&network->names, "none") < 0)
        return true;
    return read_items(network, kind == ANSWER_LINKS ? 2 : 1, words, &answer->items, error);
}

static bool is_plain_word(const char *name) {
    Text word = {0};
    text_add_word(&word, name);
    const bool plain = *word.bytes != '"' && !strpbrk(name, "-,");
    text_free(&word);
    return plain;
}

void add_answer(const Network *network, AnswerKind kind, const Answer *answer, Text *text) {
    if (kind == ANSWER_NUMBER || !answer->items.count)
        text_add(text, "%s", kind == ANSWER_NUMBER ? readable(answer->number).text : "none");
    for (int32_t i = 0; i < answer->items.count; i++) {
        const Link item = answer->items.items[i];
        const char *u = node_name(network, item.u), *v = node_name(network, item.v);
        text_add(text, "%s", i ? " " : "");
        text_add_word(text, u);
        if (item.u == item.v)
            continue;
        text_add(text, "%s", is_plain_word(u) && is_plain_word(v) ? "-" : " ");
        text_add_word(text, v);
    }
}
