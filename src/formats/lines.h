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

/* GML and Pajek have no escapes, but some writers put \" inside a string. It is one where the
 * string is closed later on its line. */
bool is_escaped_quote(const char *quote);

/* Splits a line of a format without escapes or comments, in place. Double quotes hold spaces. */
bool lines_split_plain(Lines *lines, char *line, Error *error);

/* lines_next_words for such formats, passing over the lines that begin with `comment`. */
bool lines_next_plain(Lines *lines, char comment, Error *error);

void lines_free(Lines *lines);

/* These look at a text without cutting it. */
const char *skip_line(const char *text);

/* The first word that is not on a line beginning with one of `comments`. */
const char *skip_comments(const char *text, const char *comments);

/* Whether the text begins with the word, in any letter case, and no letter or digit follows. */
bool begins_with_word(const char *text, const char *word);
int32_t count_line_ends(const char *text, size_t length);
