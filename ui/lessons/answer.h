/* What a student types in reply to a question. */
#pragma once

#include "base/words.h"
#include "graph/network.h"

typedef enum { ANSWER_NUMBER, ANSWER_NODES, ANSWER_LINKS } AnswerKind;

typedef struct {
    double number;
    Links items; /* each once; a node has both ends on it */
} Answer;

/* Names may differ in case, commas may part them, and a link is "U V" or "U-V". "none" is the
 * empty list. The answer's items need freeing either way. */
bool answer_read(const Network *network, AnswerKind kind, const Words *words, Answer *answer,
                 Error *error);

/* In words that answer_read reads back. */
void add_answer(const Network *network, AnswerKind kind, const Answer *answer, Text *text);
