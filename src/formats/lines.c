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

bool is_escaped_quote(const char *quote) {
    const char *after = quote + 1 + strspn(quote + 1, " \t");
    if (quote[-1] != '\\' || !*after || strchr("\n]", *after))
        return false;
    size_t quotes = 0;
    for (; *after && *after != '\n' && after - quote < 1000; after++)
        quotes += *after == '"' && after[-1] != '\\';
    return quotes % 2;
}

/* Ends the text that follows an opening quote, and returns the rest; NULL if it is not closed. */
static char *cut_quoted(char *in) {
    char *out = in;
    for (; *in && *in != '"'; *out++ = *in++)
        in += *in == '\\' && in[1] == '"' && is_escaped_quote(in + 1);
    char *rest = *in ? in + 1 : NULL;
    *out = '\0';
    return rest;
}

bool lines_split_plain(Lines *lines, char *line, Error *error) {
    lines->words.count = 0;
    while (*(line += strspn(line, " \t"))) {
        if (*line == '"') {
            PUSH(lines->words, line + 1);
            if (!(line = cut_quoted(line + 1)))
                return FAIL(error, "a double quote is not closed");
            continue;
        }
        PUSH(lines->words, line);
        if (*(line += strcspn(line, " \t")))
            *line++ = '\0';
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
