/* The tokens of Graphviz's DOT language. */
#pragma once

#include "base/text.h"

/* Any other token is a single character, such as '{', and is its own kind. */
enum { DOT_END = 0, DOT_ID = 256, DOT_EDGE, DOT_ARC };

typedef struct {
    const char *at;
    int32_t line;
    int kind;
    bool bare; /* an id without quotes, which may be a keyword */
    Text text; /* backslashes stand as in the file, but for those before a quote or a line end */
} DotLexer;

bool dot_next(DotLexer *lexer, Error *error);
bool dot_at_keyword(const DotLexer *lexer, const char *keyword);

/* Adds the text that a label shows, on one line. */
void dot_add_label(Text *text, const char *label, const char *id);
