#include "ui/screen/lesson_panel.h"

#include "ui/lessons/tutor.h"
#include "ui/screen/selection.h"

#include <strings.h>

static int wrapped_rows(const Terminal *terminal, const char *text) {
    int rows = 0;
    for (; *text; rows++) {
        text += line_break(terminal, text, terminal->width - 2);
        text += *text == ' ' || *text == '\n';
    }
    return rows;
}

/* A reply takes the place of the page's words, and a right one of its question too. */
static const char *words_of(const Tutor *tutor) {
    return text_string(tutor->reply == REPLY_NONE ? &tutor->words : &tutor->reason.words);
}

static const char *prompt_of(const Tutor *tutor) {
    return tutor->reply == REPLY_RIGHT ? "" : text_string(&tutor->prompt);
}

bool lesson_is_shown(const Explorer *explorer) {
    return explorer->workspace->tutor && explorer->view != &start_view;
}

int lesson_rows(const Explorer *explorer) {
    const Tutor *tutor = explorer->workspace->tutor;
    if (!lesson_is_shown(explorer))
        return 0;
    const Terminal *terminal = &explorer->terminal;
    const int own = wrapped_rows(terminal, text_string(&tutor->words)) +
                    wrapped_rows(terminal, text_string(&tutor->prompt));
    const int shown =
        wrapped_rows(terminal, words_of(tutor)) + wrapped_rows(terminal, prompt_of(tutor));
    return MIN(1 + MAX(3, MAX(own, shown)), terminal->height / 2);
}

void draw_lesson(const Explorer *explorer, Rect area) {
    static const Style styles[] = {[REPLY_NONE] = INK_PLAIN,
                                   [REPLY_HINT] = INK_CYAN,
                                   [REPLY_WRONG] = INK_RED,
                                   [REPLY_RIGHT] = INK_GREEN};
    const Tutor *tutor = explorer->workspace->tutor;
    const Terminal *terminal = &explorer->terminal;
    Text heading = {0};
    text_add(&heading, " %s · %d of %d ", tutor->lesson.title.bytes, tutor->page + 1,
             tutor->lesson.pages.count);
    fill_rect(terminal, (Rect){area.x, area.y, area.width, 1}, STYLE_DIM, L'─');
    put_text(terminal, area.x + 1, area.y, area.width - 2, STYLE_BOLD, heading.bytes);
    text_free(&heading);
    Pen pen = {terminal, {area.x + 1, area.y + 1, area.width - 2, area.height - 1}};
    Pen words = {terminal,
                 pen_take(&pen, MIN(wrapped_rows(terminal, words_of(tutor)),
                                    pen.rest.height - wrapped_rows(terminal, prompt_of(tutor))))};
    pen_wrap(&words, styles[tutor->reply], words_of(tutor));
    pen_wrap(&pen, STYLE_BOLD, prompt_of(tutor));
}

void compose_reply(Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    const Tutor *tutor = workspace->tutor;
    if (!tutor || tutor->reply == REPLY_NONE || tutor->revision != workspace->now.revision)
        return;
    const Network *network = workspace_network(workspace);
    const Reason *reason = &tutor->reason;
    explorer->scene.all_named = true;
    scene_add_links(&explorer->scene, &reason->built, ROLE_CHOSEN);
    if (reason->failed.u >= 0) {
        Pieces pieces =
            pieces_after(&network->edges, &reason->built, network->node_count, reason->failed);
        compose_pieces(explorer, reason->failed, &pieces);
        pieces_free(&pieces);
    }
    scene_add_links(&explorer->scene, &reason->marked, ROLE_REASON);
}

const View *lesson_view(const Explorer *explorer) {
    const LessonPage *page = tutor_page(explorer->workspace->tutor);
    const char *name = page->view ? page->view : page->question ? exercise_view.name : "";
    for (int32_t i = 0; view_at(i); i++)
        if (strcasecmp(view_at(i)->name, name) == 0)
            return view_at(i);
    return strcasecmp(name, trace_view.name) == 0 ? &trace_view : *name ? &exercise_view : NULL;
}

void follow_reply(Explorer *explorer) {
    const Question *question = tutor_page(explorer->workspace->tutor)->question;
    select_link(explorer, NO_SELECTION);
    if (!question || question->one || !tutor_waits(explorer->workspace->tutor))
        explorer->picks.count = 0;
}

/* With the picks filled in, or else with the selection if that is the kind of answer wanted. */
static void answer_or_go_on(Explorer *explorer, int key) {
    (void)key;
    const Tutor *tutor = explorer->workspace->tutor;
    if (!tutor_waits(tutor)) {
        submit(explorer, JOB_KEY, "lesson next");
        return;
    }
    const AnswerKind kind = answer_kind(tutor_page(tutor)->question);
    Link selected = explorer->selected;
    const bool fits =
        selected.u >= 0 && kind == (selected.u == selected.v ? ANSWER_NODES : ANSWER_LINKS);
    const Answer answer = {.items = explorer->picks.count ? explorer->picks
                                                          : (Links){&selected, fits, 0}};
    Text line = {0};
    text_add(&line, "answer ");
    if (answer.items.count) {
        add_answer(workspace_network(explorer->workspace), kind, &answer, &line);
        text_add(&line, " ");
    }
    prompt_open(&explorer->prompt, PROMPT_COMMAND, line.bytes);
    say(explorer, INK_PLAIN, "%s, then Enter. Esc goes back.",
        answer.items.count      ? "Change it if you like"
        : kind == ANSWER_NUMBER ? "Type a number"
        : kind == ANSWER_NODES  ? "Type names with spaces between them"
                                : "Type links as in A-B C-D");
    text_free(&line);
}

const Binding lesson_bindings[] = {
    {"Enter", "answer; go to the next page", {PRESS_ENTER}, NULL, answer_or_go_on},
    {"Backspace", "go back a page", {PRESS_BACKSPACE}, "lesson back", NULL},
    {"i I", "get a hint; see the answer", {'i'}, "hint", NULL},
    {NULL, NULL, {'I'}, "reveal", NULL},
    {"P", "show this page again", {'P'}, "lesson again", NULL},
    {"Q", "leave the lesson", {'Q'}, "lesson stop", NULL},
    {0},
};

void add_lesson_hints(const Explorer *explorer, Text *hints) {
    const Tutor *tutor = explorer->workspace->tutor;
    if (!lesson_is_shown(explorer))
        return;
    if (tutor_waits(tutor))
        text_add(hints, tutor->attempts[tutor->page].hints < 2 ? "Enter answer|i hint|"
                                                               : "Enter answer|I reveal|");
    else
        text_add(hints, "Enter next|Q leave|");
}
