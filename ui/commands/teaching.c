/* lesson. */
#include "ui/commands/teaching.h"

#include "base/suggest.h"
#include "ui/lessons/tutor.h"

#include <math.h>
#include <unistd.h>

/* A larger network is not read out. */
enum { MOST_SPOKEN = 60 };

typedef void LinkWords(const Network *network, const Link *link, Text *text);

static void add_link_with_both_numbers(const Network *network, const Link *link, Text *text) {
    network_add_link_name(network, link, text);
    text_add(text, " (cost %s, length %s)", readable(link->cost).text, readable(link->length).text);
}

static void add_sites(const Network *network, Text *text) {
    Text line = {0};
    for (int32_t i = 0; i < MIN(network->demand.sites.count, MOST_SPOKEN); i++) {
        const Site *site = &network->demand.sites.items[i];
        const Label name = node_label(network, site->node);
        text_add(&line, "%s", i ? " " : "");
        if (site->kind == SITE_SOURCE)
            text_add(&line, "%s sends %s.", name.text, readable(site->amount).text);
        else
            text_add(&line, "%s is a %s.", name.text, site_kind_name(site->kind));
    }
    text_add_wrapped(text, text_string(&line));
    text_free(&line);
}

static void add_spoken(const Network *network, const char *heading, const Links *links,
                       LinkWords *add_link, Text *text) {
    Text line = {0};
    for (int32_t i = 0; i < MIN(links->count, MOST_SPOKEN); i++) {
        text_add(&line, "%s", i ? ", " : heading);
        add_link(network, &links->items[i], &line);
    }
    if (links->count)
        text_add(&line, links->count > MOST_SPOKEN ? ", and more." : ".");
    text_add_wrapped(text, text_string(&line));
    text_free(&line);
}

/* In words, all that the picture would show for the page. */
static void add_picture(const Network *network, const LessonPage *page, Text *text) {
    const Question *question = page->question;
    if (network->edges.count > MOST_SPOKEN && !question)
        return;
    const bool demand = question && question->weighs_demand;
    LinkWords *priced = demand ? add_link_with_both_numbers : network_add_priced_link;
    if (demand)
        add_sites(network, text);
    add_spoken(network, "Edges: ", &network->edges,
               demand || (question && question->weighs_edges) ? network_add_priced_link
                                                              : network_add_link_name,
               text);
    add_spoken(network, "New links: ", &network->forced, priced, text);
    if (!question || question_lists(question) != AMONG_CANDIDATES)
        return;
    Links offered = open_candidates(network);
    add_spoken(network, "Candidates: ", &offered, priced, text);
    LIST_FREE(offered);
}

static void show_page(const Workspace *workspace, const Text *said, Result *result) {
    static const char *const forms[] = {"answer NUMBER", "answer A B", "answer A-B C-D"};
    const Tutor *tutor = workspace->tutor;
    const LessonPage *page = tutor_page(tutor);
    text_add(&result->text, "%s, page %d of %d\n", tutor->lesson.title.bytes, tutor->page + 1,
             tutor->lesson.pages.count);
    text_add_wrapped(&result->text, text_string(&tutor->plain_words));
    if (page->loads || page->question)
        add_picture(workspace_network(workspace), page, &result->text);
    text_add(&result->text, "%s", text_string(said));
    text_add_wrapped(&result->text, text_string(&tutor->prompt));
    if (page->question)
        text_add(&result->text, "(Type '%s', 'hint' or 'reveal'.)\n",
                 !page->question->one                   ? forms[answer_kind(page->question)]
                 : page->question->among == AMONG_NODES ? "answer A"
                                                        : "answer A-B");
    else
        text_add(&result->text, "('lesson next' goes on.)\n");
    put_string(result, "lesson", tutor->lesson.name);
    put_number(result, "page", tutor->page + 1);
    put_number(result, "pages", tutor->lesson.pages.count);
    put_string(result, "text", text_string(&tutor->plain_words));
    put_string(result, "screen_text", text_string(&tutor->words));
    put_json(result, "question",
             page->question ? json_of_string(tutor->prompt.bytes) : json_null());
    put_bool(result, "done", false);
    result->focus.kind = FOCUS_LESSON;
}

bool may_replace_network(const Shell *shell, const Call *call, Error *error) {
    return !shell->front.interactive || !workspace_has_unsaved_edits(&shell->workspace) ||
           call_option(call, "discard") ||
           FAIL(error,
                "there are unsaved edits: 'save FILE' keeps them, and discard=yes drops them");
}

bool begin_lesson(Shell *shell, Lesson *lesson, Result *result) {
    Text said = {0};
    const bool begun = tutor_start(shell, lesson, &said, &result->error);
    if (begun)
        show_page(&shell->workspace, &said, result);
    text_free(&said);
    return begun;
}

/* `at` is the finished lesson's place among the shipped ones, or -1. */
static void add_next_lesson(const Names *paths, int32_t at, Text *text) {
    if (at < 0 || at + 1 == paths->offsets.count) {
        text_add(text, " 'quiz' has further exercises.\n");
        return;
    }
    char *name = lesson_name(names_at(paths, at + 1));
    text_add(text, " Next comes 'lesson %s'.\n", name);
    free(name);
}

static void finish(Workspace *workspace, const Names *paths, bool completed, Result *result) {
    const Tutor *tutor = workspace->tutor;
    const int32_t at = names_find(paths, tutor->lesson.path);
    double score = 0;
    int32_t questions = 0;
    for (int32_t i = 0; i < tutor->lesson.pages.count; i++) {
        questions += tutor->lesson.pages.items[i].question != NULL;
        score += round(100 * tutor->attempts[i].score);
    }
    text_add(&result->text, "%s: finished", tutor->lesson.title.bytes);
    text_add(&result->text, questions ? ", with %.0f of %d points." : ".", score, 100 * questions);
    add_next_lesson(paths, at, &result->text);
    put_string(result, "lesson", tutor->lesson.name);
    put_number(result, "score", score);
    put_number(result, "possible", 100 * questions);
    put_bool(result, "done", true);
    result->focus =
        completed && at >= 0 ? (Focus){FOCUS_LESSON, at + 1, 0} : (Focus){.kind = FOCUS_NETWORK};
    workspace_begin_change(workspace);
    tutor_clear(workspace);
    workspace_end_change(workspace);
}

typedef enum { TURN_BACK, TURN_AGAIN, TURN_NEXT, TURN_STOP } Turn;

static bool turn(Shell *shell, Turn how, const Names *paths, Result *result) {
    const Tutor *tutor = shell->workspace.tutor;
    if (!tutor)
        return FAIL(&result->error, "no lesson is open: 'lesson' lists them");
    const int32_t page = MAX(tutor->page + (int32_t)how - TURN_AGAIN, 0);
    if (how == TURN_STOP || page == tutor->lesson.pages.count) {
        finish(&shell->workspace, paths, how != TURN_STOP, result);
        return true;
    }
    Text said = {0};
    const bool turned = tutor_turn_to(shell, page, &said, &result->error);
    if (turned)
        show_page(&shell->workspace, &said, result);
    text_free(&said);
    return turned;
}

/* By its name or number, or else as a file. The caller frees it. */
static char *find_lesson(const Names *paths, const char *word, Error *error) {
    Suggestion suggestion = suggestion_for(word);
    for (int32_t i = 0; i < paths->offsets.count; i++) {
        char *name = lesson_name(names_at(paths, i));
        const bool meant = strcmp(name, word) == 0 || strcmp(readable(i + 1).text, word) == 0;
        suggestion_offer(&suggestion, name);
        free(name);
        if (meant)
            return string_clone(names_at(paths, i));
    }
    char *path = expand_path(word);
    if (strpbrk(path, "./") || access(path, F_OK) == 0)
        return path;
    free(path);
    error_set(error, "unknown lesson '%.60s'%s", word,
              *suggestion.hint ? suggestion.hint : "; 'lesson' lists them");
    return NULL;
}

static bool loads_a_network(const Lesson *lesson) {
    bool loads = false;
    for (int32_t i = 0; i < lesson->pages.count; i++)
        loads |= lesson->pages.items[i].loads;
    return loads;
}

static bool start(Shell *shell, const Call *call, const Names *paths, Result *result) {
    char *path = find_lesson(paths, call->arguments.items[0], &result->error);
    Lesson lesson = {0};
    const bool ready =
        path && lesson_read(path, &lesson, &result->error) &&
        (!loads_a_network(&lesson) || may_replace_network(shell, call, &result->error));
    free(path);
    if (!ready)
        lesson_free(&lesson);
    return ready && begin_lesson(shell, &lesson, result);
}

/* `text` may be NULL. */
static void list_lessons(const Names *paths, Text *text, Result *result) {
    json_t *names = json_array(), *titles = json_array();
    for (int32_t i = 0; i < paths->offsets.count; i++) {
        Lesson lesson;
        Error fault;
        if (!lesson_read(names_at(paths, i), &lesson, &fault)) {
            text_add(&result->warnings, "%s\n", fault.message);
            continue;
        }
        if (text)
            text_add(text, "  %2d  %-10s %s\n", i + 1, lesson.name, lesson.title.bytes);
        json_array_append_new(names, json_of_string(lesson.name));
        json_array_append_new(titles, json_of_string(lesson.title.bytes));
        lesson_free(&lesson);
    }
    put_json(result, "lessons", names);
    put_json(result, "titles", titles);
}

static bool lesson(Shell *shell, const Call *call, Result *result) {
    Names paths = shipped_lessons();
    const bool lists = !call->arguments.count;
    const int32_t how = lists ? -1 : choice_index("back|again|next|stop", call->arguments.items[0]);
    if (lists)
        text_add(&result->text,
                 "Lessons; 'lesson NAME' starts one, and 'lesson FILE' one of your own:\n");
    if (how < 0)
        list_lessons(&paths, lists ? &result->text : NULL, result);
    const bool done = lists || (how < 0 ? start(shell, call, &paths, result)
                                        : turn(shell, (Turn)how, &paths, result));
    names_free(&paths);
    return done;
}

const Command lesson_command = {
    .name = "lesson",
    .usage = "[NAME|FILE]",
    .summary = "List the lessons, or start one",
    .details =
        "'lesson next', 'lesson back', 'lesson again' and 'lesson stop' move through a lesson or a "
        "quiz. All other commands keep working meanwhile; turning a page undoes what they changed.",
    .most = 1,
    .values = "LESSON|next|back|again|stop|FILE",
    .options = (const Option[]){DISCARD_OPTION, {0}},
    .run = lesson};
