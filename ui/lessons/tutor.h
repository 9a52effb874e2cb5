/* A lesson or a quiz in progress. It changes under the workspace's lock, like all else there. */
#pragma once

#include "ui/lessons/lesson.h"
#include "ui/shell.h"

typedef struct {
    int32_t hints, tries;
    double score; /* from 0 to 1 */
    bool settled; /* answered rightly, or revealed */
} Attempt;

typedef enum { REPLY_NONE, REPLY_HINT, REPLY_WRONG, REPLY_RIGHT } ReplyKind;

typedef struct Tutor {
    Lesson lesson;
    Attempt *attempts; /* by page */
    int32_t page;
    bool turning; /* a page is setting its scene, so that loading does not end the lesson */
    Text words, plain_words, prompt;
    Focus focus; /* of the page's last action */

    /* The workspace at the start, to which pages without a network of their own go back. */
    int64_t first_loads, first_revision;
    Problem first_problem;

    /* To the student's last answer. Its nodes are those of the network at that revision. */
    ReplyKind reply;
    Reason reason;
    int64_t revision;
} Tutor;

/* Plays the lesson through on a copy first, so that a faulty one changes nothing. It takes over
 * the lesson either way. `said` receives what the first page's last action prints. */
bool tutor_start(Shell *shell, Lesson *lesson, Text *said, Error *error);
bool tutor_turn_to(Shell *shell, int32_t page, Text *said, Error *error);

/* The caller holds the lock. */
void tutor_clear(Workspace *workspace);

static inline const LessonPage *tutor_page(const Tutor *tutor) {
    return &tutor->lesson.pages.items[tutor->page];
}

static inline bool tutor_waits(const Tutor *tutor) {
    return tutor_page(tutor)->question && !tutor->attempts[tutor->page].settled;
}

/* Fails if an edit has removed a node that the question names. */
bool page_query(Shell *shell, const LessonPage *page, const Stop *stop, Query *query, Error *error);

/* Takes over the reason. */
void tutor_reply(Workspace *workspace, ReplyKind kind, Reason *reason, Attempt attempt);
