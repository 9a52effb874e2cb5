#include "ui/lessons/tutor.h"

#include "ui/records.h"

/* What a page's actions report. */
typedef struct {
    Text *said; /* by the last of them; may be NULL */
    Focus focus;
    Error *error;
} Ear;

static void hear(void *context, const Result *result) {
    Ear *ear = context;
    ear->focus = result->focus;
    if (result->failed)
        *ear->error = result->error;
    if (!ear->said)
        return;
    text_clear(ear->said);
    text_add(ear->said, "%s",
             result->focus.kind == FOCUS_NETWORK ? "" : text_string(&result->text));
}

static void ignore_progress(void *context, const char *what, double share) {
    (void)context, (void)what, (void)share;
}

static bool act(Shell *shell, const Lesson *lesson, const LessonPage *page, Ear *ear) {
    const Front front = shell->front;
    shell->front = (Front){.report = hear,
                           .progress = ignore_progress,
                           .context = ear,
                           .interactive = front.interactive};
    error_set(ear->error, "the lesson was interrupted");
    ExitCode code = EXIT_DONE;
    for (int32_t i = 0; i < page->actions.count && !ends_run(code); i++)
        code = shell_run_script(shell, page->actions.items[i].command, lesson->path,
                                page->actions.items[i].line);
    shell->front = front;
    return !ends_run(code);
}

bool page_query(Shell *shell, const LessonPage *page, const Stop *stop, Query *query,
                Error *error) {
    const Network *network = workspace_network(&shell->workspace);
    *query = (Query){&shell->workspace, network, node_item(0), stop};
    return !page->about[0] ||
           (network_find(network, page->about[0], &query->about.u, error) &&
            network_find(network, page->about[page->about[1] != NULL], &query->about.v, error));
}

static bool has_answer(Shell *shell, const Lesson *lesson, const LessonPage *page, Error *error) {
    Query query;
    Answer answer = {0};
    Reason reason = NO_REASON;
    const Stop stop = {shell->interrupt, 0};
    const bool answered = page_query(shell, page, &stop, &query, error) &&
                          question_solve(page->question, &query, &answer, &reason, error);
    if (!answered)
        error_prefix(error, "%s:%d: ", lesson->path, page->question_line);
    LIST_FREE(answer.items);
    reason_free(&reason);
    return answered;
}

static bool has_cost(const Shell *shell, const Lesson *lesson, const LessonPage *page,
                     Error *error) {
    return current_record(&shell->workspace) ||
           !(strstr(text_string(&page->words), "{cost}") ||
             strstr(text_string(&page->plain_words), "{cost}")) ||
           FAIL(error, "%s:%d: {cost} needs a run: put 'do solve' on this page", lesson->path,
                page->line);
}

static bool rehearse(const Shell *real, const Lesson *lesson, Error *error) {
    if (!lesson->pages.items[0].loads && !real->workspace.name)
        return FAIL(error, "%s has no network of its own: load one first", lesson->path);
    Shell shell = {.interrupt = real->interrupt};
    workspace_init(&shell.workspace);
    if (!lesson->pages.items[0].loads) {
        Network copy = network_clone(workspace_network(&real->workspace));
        workspace_load(&shell.workspace, &copy, real->workspace.name);
        workspace_set_problem(&shell.workspace, real->workspace.problem);
    }
    bool sound = true;
    for (int32_t i = 0; sound && i < lesson->pages.count; i++) {
        const LessonPage *page = &lesson->pages.items[i];
        if (page->loads)
            workspace_set_problem(&shell.workspace, PROBLEM_VERTEX);
        sound = act(&shell, lesson, page, &(Ear){.error = error}) &&
                has_cost(&shell, lesson, page, error) &&
                (!page->question || has_answer(&shell, lesson, page, error));
    }
    workspace_free(&shell.workspace);
    return sound;
}

bool tutor_start(Shell *shell, Lesson *lesson, Text *said, Error *error) {
    if (!rehearse(shell, lesson, error)) {
        lesson_free(lesson);
        return false;
    }
    Tutor *tutor = NEW(Tutor, 1);
    *tutor = (Tutor){.lesson = *lesson,
                     .attempts = NEW(Attempt, lesson->pages.count),
                     .first_loads = shell->workspace.loads,
                     .first_revision = shell->workspace.now.revision,
                     .first_problem = shell->workspace.problem,
                     .reason = NO_REASON};
    workspace_begin_change(&shell->workspace);
    tutor_clear(&shell->workspace);
    shell->workspace.tutor = tutor;
    workspace_end_change(&shell->workspace);
    return tutor_turn_to(shell, 0, said, error);
}

void tutor_clear(Workspace *workspace) {
    Tutor *tutor = workspace->tutor;
    if (!tutor)
        return;
    lesson_free(&tutor->lesson);
    free(tutor->attempts);
    text_free(&tutor->words);
    text_free(&tutor->plain_words);
    text_free(&tutor->prompt);
    reason_free(&tutor->reason);
    free(tutor);
    workspace->tutor = NULL;
}

/* False if the word in braces stands for nothing here. */
static bool add_blank(const Workspace *workspace, const LessonPage *page, const char *blank,
                      Text *text) {
    const Record *record = current_record(workspace);
    const char *first = page->about[0], *second = page->about[1];
    const bool is_first = strncmp(blank, "{1}", 3) == 0, is_both = strncmp(blank, "{both}", 6) == 0;
    if (first && (is_first || is_both))
        text_add(text, "%s%s%s", first, is_both && second ? "–" : "",
                 is_both && second ? second : "");
    else if (second && strncmp(blank, "{2}", 3) == 0)
        text_add(text, "%s", second);
    else if (strncmp(blank, "{failure}", 9) == 0)
        text_add(text, "%s failure", workspace->problem == PROBLEM_EDGE ? "link" : "node");
    else if (record && strncmp(blank, "{cost}", 6) == 0)
        text_add(text, "%s", readable(record->run.solution.cost).text);
    else
        return false;
    return true;
}

static Text filled_in(const Workspace *workspace, const LessonPage *page, const char *words) {
    Text text = {0};
    for (; *words; words++)
        if (*words == '{' && add_blank(workspace, page, words, &text))
            words = strchr(words, '}');
        else
            text_add_bytes(&text, words, 1);
    return text;
}

/* The page that loads this page's network, or else the first. */
static int32_t scene_start(const Lesson *lesson, int32_t page) {
    while (page > 0 && !lesson->pages.items[page].loads)
        page--;
    return page;
}

static void rewind_workspace(Workspace *workspace, const Tutor *tutor) {
    while (workspace->now.revision > tutor->first_revision && workspace_undo(workspace))
        continue;
    if (workspace->stepper)
        workspace_step_to(workspace, 0);
    if (workspace->trace)
        workspace_trace_from(workspace, 0);
}

/* A page looks the same however it is reached: all since its network is done again. */
static bool set_scene(Shell *shell, const Tutor *tutor, int32_t page, Ear *ear) {
    const Lesson *lesson = &tutor->lesson;
    Text *said = ear->said;
    const int32_t first = scene_start(lesson, page);
    const bool reloads = lesson->pages.items[first].loads;
    workspace_set_problem(&shell->workspace, reloads ? PROBLEM_VERTEX : tutor->first_problem);
    if (!reloads)
        rewind_workspace(&shell->workspace, tutor);
    bool done = true;
    for (int32_t i = first; done && i <= page; i++) {
        *ear = (Ear){.said = i == page ? said : NULL, .error = ear->error};
        done = act(shell, lesson, &lesson->pages.items[i], ear);
    }
    if (reloads)
        workspace_mark_saved(&shell->workspace);
    return done;
}

bool tutor_turn_to(Shell *shell, int32_t page, Text *said, Error *error) {
    Workspace *workspace = &shell->workspace;
    Tutor *tutor = workspace->tutor;
    if (!tutor->lesson.pages.items[scene_start(&tutor->lesson, page)].loads &&
        workspace->loads != tutor->first_loads)
        return FAIL(error, "page %d is about a network that is no longer loaded", page + 1);
    workspace_begin_change(workspace);
    tutor->turning = true;
    tutor->reply = REPLY_NONE;
    workspace_end_change(workspace);
    Ear ear = {.said = said, .error = error};
    const bool done = set_scene(shell, tutor, page, &ear);
    const LessonPage *shown = &tutor->lesson.pages.items[page];
    workspace_begin_change(workspace);
    text_free(&tutor->words);
    text_free(&tutor->plain_words);
    text_free(&tutor->prompt);
    tutor->words = filled_in(workspace, shown, text_string(&shown->words));
    tutor->plain_words = filled_in(workspace, shown, text_string(&shown->plain_words));
    tutor->prompt = filled_in(workspace, shown, shown->question ? shown->question->prompt : "");
    tutor->page = page;
    tutor->focus = ear.focus;
    tutor->turning = false;
    if (!done)
        tutor_clear(workspace);
    workspace_end_change(workspace);
    return done;
}

void tutor_reply(Workspace *workspace, ReplyKind kind, Reason *reason, Attempt attempt) {
    Tutor *tutor = workspace->tutor;
    workspace_begin_change(workspace);
    reason_free(&tutor->reason);
    tutor->reason = *reason;
    tutor->reply = kind;
    tutor->revision = workspace->now.revision;
    tutor->attempts[tutor->page] = attempt;
    workspace_end_change(workspace);
}
