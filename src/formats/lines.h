/* The tokenizer of the line-based formats. It cuts the text up in place. */
#pragma once

#include "base/words.h"

typedef struct {
    char *rest;
    int32_t number; /* of the line last read */
    Words words;
} Lines;

Lines lines_of(char *text);

/* The next line as it stands, or NULL at the end. */
char *lines_next(Lines *lines);

/* Reads on to the next line that has words; there are none at the end of the text. */
bool lines_next_words(Lines *lines, Error *error);

void lines_free(Lines *lines);
