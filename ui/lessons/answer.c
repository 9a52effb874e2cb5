#include "ui/lessons/answer.h"

#include <ctype.h>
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

static size_t dash_length(const char *at) {
    return *at == '-' ? 1 : strncmp(at, "–", strlen("–")) == 0 ? strlen("–") : 0;
}

/* The length of the longest name that the word starts with, up to a dash or its end; or 0. */
static size_t first_name(const Network *network, const char *word, size_t length, int32_t *node) {
    for (size_t end = length; end > 0; end--)
        if ((end == length || dash_length(word + end)) &&
            (*node = node_called(network, word, end)) >= 0)
            return end;
    return 0;
}

/* Names with dashes between them. As links, the path A-B-C is A-B B-C. */
static bool take_path(const Network *network, const char *word, size_t length, Ints *nodes) {
    const int32_t before = nodes->count;
    for (size_t at = 0; at < length; at += dash_length(word + at)) {
        int32_t node = -1;
        const size_t name = first_name(network, word + at, length - at, &node);
        if (!name) {
            nodes->count = before;
            return false;
        }
        if (nodes->count - before >= 2) {
            const int32_t reached = LAST(*nodes);
            PUSH(*nodes, reached);
        }
        PUSH(*nodes, node);
        at += name;
    }
    return true;
}

/* AB for A-B, as on a blackboard. */
static bool take_letters(const Network *network, const char *word, size_t length, Ints *nodes) {
    if (length != 2 || !isalpha((unsigned char)word[0]) || !isalpha((unsigned char)word[1]))
        return false;
    const int32_t ends[] = {node_called(network, word, 1), node_called(network, word + 1, 1)};
    if (ends[0] < 0 || ends[1] < 0)
        return false;
    LIST_APPEND(*nodes, ends, 2);
    return true;
}

static bool is_filler(const char *word, size_t length) {
    return length == 0 || length == dash_length(word) ||
           (length == strlen("and") && strncasecmp(word, "and", length) == 0);
}

static bool take_word(const Network *network, const char *word, Ints *nodes, Error *error) {
    if (take_path(network, word, strlen(word), nodes))
        return true;
    for (size_t length = 0; *word; word += length + (word[length] == ',')) {
        length = strcspn(word, ",");
        if (take_path(network, word, length, nodes) || is_filler(word, length) ||
            take_letters(network, word, length, nodes))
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
    if (words->count == 1 && strcasecmp(words->items[0], "none") == 0 &&
        names_find(&network->names, words->items[0]) < 0)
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
