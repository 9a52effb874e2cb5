#include "formats/lines.h"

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

void lines_free(Lines *lines) {
    LIST_FREE(lines->words);
}
