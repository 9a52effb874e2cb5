/* Exercises on paper: a sheet with the questions and a key with the answers, a page for each. */
#pragma once

#include "ui/lessons/question.h"

typedef struct {
    Network network;
    Text heading;
} Exercise;

typedef struct {
    LIST(Exercise) exercises;
    const Question *questions[3];
    int32_t question_count;
    Problem problem;
} Worksheet;

/* Writes a PDF; with `answered`, the key. */
bool worksheet_write(const Worksheet *sheet, bool answered, const char *path, const Stop *stop,
                     Error *error);
void worksheet_free(Worksheet *sheet);
