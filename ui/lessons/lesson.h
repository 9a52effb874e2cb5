/* A lesson as its file describes it; man/netaug-teaching.7.md has the format. */
#pragma once

#include "ui/lessons/question.h"

#define LESSON_VIEWS "exercise|network|tree|reduce|evolve|runs|paths|design|trace"

typedef struct {
    char *command;
    int32_t line;
} Action;

typedef struct {
    int32_t line;
    LIST(Action) actions;
    bool loads;              /* its first action loads a network */
    char *view;              /* may be NULL */
    Text words, plain_words; /* for the screen, and for the line prompt */
    Text hint, afterword;

    const Question *question; /* may be NULL */
    char *about[2];           /* the names of its nodes; the second may be NULL, or both */
    int32_t question_line;
} LessonPage;

typedef struct {
    char *name, *path;
    Text title;
    LIST(LessonPage) pages;
} Lesson;

/* The text is cut up. `path` is for errors and for finding the networks. On failure the lesson is
 * empty, and the error has the path and the line. */
bool lesson_parse(char *text, const char *path, Lesson *lesson, Error *error);
bool lesson_read(const char *path, Lesson *lesson, Error *error);
void lesson_free(Lesson *lesson);

/* The file's name without its number and extension, for the caller to free. */
char *lesson_name(const char *path);

/* The paths of the lessons that come with the program, in their order. */
Names shipped_lessons(void);
