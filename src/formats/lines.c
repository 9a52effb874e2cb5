#include "formats/lines.h"

#include <ctype.h>
#include <strings.h>

Lines lines_of(char *text) {
    Lines lines = {0};
    lines.rest = text;
    return lines;
}

char *lines_next(Lines *lines) {
    char *line = lines->rest;
    if (!*line)
        return NULL;
    char *end = line + strcspn(line, "\n");
    lines->rest = *end ? end + 1 : end;
    *end = '\0';
    lines->number++;
    return line;
}

bool lines_next_words(Lines *lines, Error *error) {
    lines->words.count = 0;
    for (char *line; !lines->words.count && (line = lines_next(lines));)
        if (!words_split(line, false, &lines->words, error))
            return false;
    return true;
}

bool lines_split_plain(Lines *lines, char *line, Error *error) {
    lines->words.count = 0;
    while (*(line += strspn(line, " \t"))) {
        const bool quoted = *line == '"';
        PUSH(lines->words, line += quoted);
        line += strcspn(line, quoted ? "\"" : " \t");
        if (*line)
            *line++ = '\0';
        else if (quoted)
            return FAIL(error, "a double quote is not closed");
    }
    return true;
}

bool lines_next_plain(Lines *lines, char comment, Error *error) {
    lines->words.count = 0;
    for (char *line; !lines->words.count && (line = lines_next(lines));)
        if (line[strspn(line, " \t")] != comment && !lines_split_plain(lines, line, error))
            return false;
    return true;
}

void lines_free(Lines *lines) {
    LIST_FREE(lines->words);
}

const char *skip_line(const char *text) {
    text = strchrnul(text, '\n');
    return *text ? text + 1 : text;
}

const char *skip_comments(const char *text, const char *comments) {
    while (*(text += strspn(text, " \t\n")) && strchr(comments, *text))
        text = skip_line(text);
    return text;
}

bool begins_with_word(const char *text, const char *word) {
    const size_t length = strlen(word);
    return strncasecmp(text, word, length) == 0 && !isalnum((unsigned char)text[length]) &&
           text[length] != '_';
}

int32_t count_line_ends(const char *text, size_t length) {
    int32_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += text[i] == '\n';
    return count;
}
