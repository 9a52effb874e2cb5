#include "base/words.h"

#include <ctype.h>

static bool is_blank(char letter) {
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
}

/* Reads what follows a backslash. One that starts no escape stands for itself. */
static char unescape(char **cursor) {
    static const char letters[] = "\"\\nrt", meanings[] = "\"\\\n\r\t";
    const char *at = *cursor, *found = *at ? strchr(letters, *at) : NULL;
    if (found) {
        ++*cursor;
        return meanings[found - letters];
    }
    if (at[0] != 'x' || !isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]))
        return '\\';
    const long code = strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
    if (code == 0 || code > 127)
        return '\\';
    *cursor += 3;
    return (char)code;
}

static bool read_word(char **cursor, bool is_command, Error *error) {
    char *const start = *cursor, *in = start, *out = start;
    bool quoted = false;
    while (*in && (quoted || !is_blank(*in))) {
        const char letter = *in++;
        if (letter == '"' && (quoted || is_command || in == start + 1))
            quoted = !quoted;
        else if (letter == '\\' && quoted)
            *out++ = unescape(&in);
        else
            *out++ = letter;
    }
    *cursor = *in ? in + 1 : in;
    *out = '\0';
    return !quoted || FAIL(error, "a double quote is not closed");
}

bool words_split(char *line, bool is_command, Words *words, Error *error) {
    words->count = 0;
    for (;;) {
        while (is_blank(*line))
            line++;
        if (!*line || *line == '#')
            return true;
        PUSH(*words, line);
        if (!read_word(&line, is_command, error))
            return false;
    }
}

static bool is_bare(const char *word) {
    for (const char *at = word; *at; at++)
        if ((unsigned char)*at <= ' ' || strchr("\"#;=\x7f", *at))
            return false;
    return *word;
}

void text_add_word(Text *text, const char *word) {
    if (is_bare(word)) {
        text_add_bytes(text, word, strlen(word));
        return;
    }
    text_add(text, "\"");
    for (const char *at = word; *at; at++)
        if ((unsigned char)*at < ' ' || *at == 0x7f)
            text_add(text, "\\x%02x", (unsigned)*at);
        else
            text_add(text, strchr("\"\\", *at) ? "\\%c" : "%c", *at);
    text_add(text, "\"");
}

int32_t choice_index(const char *choices, const char *word) {
    for (int32_t index = 0; *choices; index++) {
        const size_t length = strcspn(choices, "|");
        if (strlen(word) == length && strncmp(choices, word, length) == 0)
            return index;
        choices += length + (choices[length] == '|');
    }
    return -1;
}
