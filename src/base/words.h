/* The word rules that files and commands share. Spaces part words, and `#` at the start of a word
 * begins a comment. Double quotes hold anything, with \" \\ \n \r \t and \xHH as escapes. */
#pragma once

#include "base/text.h"

typedef LIST(char *) Words;

/* Splits a line in place. In a command, quotes may also open inside a word: title="a b". */
bool words_split(char *line, bool is_command, Words *words, Error *error);

/* Adds a word so that words_split reads it back, in a file or in a command. */
void text_add_word(Text *text, const char *word);

/* The word's place in a list such as "edge|vertex", or -1. */
int32_t choice_index(const char *choices, const char *word);
