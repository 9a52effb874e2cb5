/* answer, hint and reveal. */
#include "ui/commands/command.h"
#include "ui/lessons/tutor.h"

#include <math.h>

/* What a hint or a wrong answer takes off the score of the answers after it. */
static const double PENALTY = 0.25;

static bool open_query(Shell *shell, const Stop *stop, Query *query, Error *error) {
    const Tutor *tutor = shell->workspace.tutor;
    if (!tutor)
        return FAIL(error, "no question is open: 'lesson' and 'quiz' ask some");
    if (!tutor_page(tutor)->question)
        return FAIL(error, "this page has no question: 'lesson next' goes on");
    return page_query(shell, tutor_page(tutor), stop, query, error);
}

static void reply(Workspace *workspace, ReplyKind kind, const char *opening, Reason *reason,
                  Attempt attempt, Result *result) {
    const Text *afterword = &tutor_page(workspace->tutor)->afterword;
    Text words = {0};
    text_add(&words, "%s%s%s", opening, *opening && reason->words.length ? " " : "",
             text_string(&reason->words));
    if (kind == REPLY_RIGHT && afterword->length)
        text_add(&words, " %s", afterword->bytes);
    SWAP(Text, words, reason->words);
    text_free(&words);
    text_add_wrapped(&result->text, reason->words.bytes);
    if (kind == REPLY_RIGHT)
        text_add(&result->text, "('lesson next' goes on.)\n");
    put_string(result, "text", reason->words.bytes);
    put_number(result, "score", round(100 * attempt.score));
    result->focus.kind = FOCUS_REPLY;
    tutor_reply(workspace, kind, reason, attempt);
}

static void take_merit(Workspace *workspace, double merit, Reason *reason, Result *result) {
    Attempt attempt = workspace->tutor->attempts[workspace->tutor->page];
    if (!attempt.settled)
        attempt.score = fmax(attempt.score,
                             merit * fmax(1 - PENALTY * (attempt.hints + attempt.tries), PENALTY));
    attempt.tries++;
    attempt.settled |= merit == 1;
    put_bool(result, "right", merit == 1);
    result->code = merit == 1 ? EXIT_DONE : EXIT_NO;
    reply(workspace, merit == 1 ? REPLY_RIGHT : REPLY_WRONG,
          merit == 1  ? "Right."
          : merit > 0 ? "Not quite."
                      : "No.",
          reason, attempt, result);
}

static bool answer(Shell *shell, const Call *call, Result *result) {
    const Stop stop = {shell->interrupt, 0};
    Query query;
    if (!open_query(shell, &stop, &query, &result->error))
        return false;
    const Question *question = tutor_page(shell->workspace.tutor)->question;
    Answer given;
    Reason reason = NO_REASON;
    double merit = 0;
    const bool judged = answer_read(query.network, answer_kind(question), &call->arguments, &given,
                                    &result->error) &&
                        question_judge(question, &query, &given, &merit, &reason, &result->error);
    if (judged)
        take_merit(&shell->workspace, merit, &reason, result);
    LIST_FREE(given.items);
    return judged;
}

const Command answer_command = {.name = "answer",
                                .usage = "WHAT",
                                .summary = "Answer the question of a lesson or a quiz",
                                .details = "A number, nodes as in 'answer A B', links as in "
                                           "'answer A-B C-D' or 'answer A-B-C', or 'none'. A "
                                           "wrong answer gets its reason, and exit status 3.",
                                .least = 1,
                                .most = INT32_MAX,
                                .values = "NODE",
                                .run = answer};

/* The second hint is about this network: how many there are, and the first of them. */
static void give_away_part(const Question *question, const Query *query, const Answer *right,
                           Reason *reason) {
    if (question->measure)
        return;
    reason_free(reason);
    if (!right->items.count) {
        text_add(&reason->words, "There may be none at all: 'answer none' says so.");
        return;
    }
    const Link first = right->items.items[0];
    if (question->weighs_demand)
        text_add(&reason->words, "The best has %d link%s. ", right->items.count,
                 plural(right->items.count));
    else if (question->solve)
        text_add(&reason->words, "It can be done for %s, with %d link%s. ",
                 readable(links_cost(&right->items)).text, right->items.count,
                 plural(right->items.count));
    else if (!question->one)
        text_add(&reason->words, "There %s %d. ", right->items.count == 1 ? "is" : "are",
                 right->items.count);
    text_add(&reason->words, "Look at ");
    say_of(query, first, reason, ".");
    PUSH(reason->marked, first);
}

/* Works out the right answer, and has `tell` say something of it. */
static bool help_out(Shell *shell, Result *result,
                     void (*tell)(const Query *, const Answer *, Reason *, Result *)) {
    const Stop stop = {shell->interrupt, 0};
    Query query;
    Answer right = {0};
    Reason reason = NO_REASON;
    const bool solved = open_query(shell, &stop, &query, &result->error) &&
                        question_solve(tutor_page(shell->workspace.tutor)->question, &query, &right,
                                       &reason, &result->error);
    if (solved)
        tell(&query, &right, &reason, result);
    else
        reason_free(&reason);
    LIST_FREE(right.items);
    return solved;
}

static void tell_hint(const Query *query, const Answer *right, Reason *reason, Result *result) {
    const Tutor *tutor = query->workspace->tutor;
    const LessonPage *page = tutor_page(tutor);
    Attempt attempt = tutor->attempts[tutor->page];
    if (attempt.hints) {
        give_away_part(page->question, query, right, reason);
    } else {
        reason_free(reason);
        text_add(&reason->words, "%s", page->hint.length ? page->hint.bytes : page->question->hint);
    }
    attempt.hints = MIN(attempt.hints + 1, 2);
    reply(query->workspace, REPLY_HINT, "Hint:", reason, attempt, result);
}

static bool hint(Shell *shell, const Call *call, Result *result) {
    (void)call;
    return help_out(shell, result, tell_hint);
}

const Command hint_command = {
    .name = "hint", .usage = "", .summary = "Get a hint; a second one says more", .run = hint};

static void tell_answer(const Query *query, const Answer *right, Reason *reason, Result *result) {
    const Tutor *tutor = query->workspace->tutor;
    Attempt attempt = tutor->attempts[tutor->page];
    Text typed = {0}, opening = {0};
    add_answer(query->network, answer_kind(tutor_page(tutor)->question), right, &typed);
    put_string(result, "answer", typed.bytes);
    text_add(&opening, tutor_page(tutor)->question->one ? "One answer:" : "Answer: %s.",
             typed.bytes);
    attempt.settled = true;
    reply(query->workspace, REPLY_RIGHT, opening.bytes, reason, attempt, result);
    text_free(&opening);
    text_free(&typed);
}

static bool reveal(Shell *shell, const Call *call, Result *result) {
    (void)call;
    return help_out(shell, result, tell_answer);
}

const Command reveal_command = {.name = "reveal",
                                .usage = "",
                                .summary = "Give up on the question, and see its answer",
                                .run = reveal};
