/* quiz. */
#include "base/utf8.h"
#include "generate/exercise.h"
#include "ui/commands/teaching.h"
#include "ui/lessons/worksheet.h"

#include <strings.h>

#define QUIZ_PARTS "cut-points|bridges|protect"

static const char *const QUESTIONS[] = {"cut-points", "bridges", "cheapest"};

enum { MOST_EXERCISES = 100 };

typedef struct {
    int32_t level, seed;
    int32_t part; /* its place in QUIZ_PARTS; -1 for all */
    bool on_loaded;
} Quiz;

static bool read_quiz(const Shell *shell, const Call *call, Quiz *quiz, Error *error) {
    const char *level = call_option(call, "level"), *seed = call_option(call, "seed"),
               *on = call_option(call, "on");
    *quiz = (Quiz){1, (int32_t)(shell->workspace.loads % INT32_MAX) + 1, -1,
                   on && strcmp(on, "loaded") == 0};
    if (call->arguments.count &&
        (quiz->part = choice_index(QUIZ_PARTS, call->arguments.items[0])) < 0)
        return FAIL(error, "the quiz has the parts " QUIZ_PARTS ", not '%.60s'",
                    call->arguments.items[0]);
    if (quiz->on_loaded && !shell->workspace.name)
        return FAIL(error, "no network is loaded: use 'load FILE' first");
    return (!level || read_count(level, "level", 1, EXERCISE_LEVELS, &quiz->level, error)) &&
           (!seed || read_count(seed, "seed", 0, INT32_MAX / 2, &quiz->seed, error));
}

/* A quiz is a lesson on the loaded network. */
static bool write_lesson(const Quiz *quiz, Lesson *lesson, Error *error) {
    Text text = {0};
    text_add(&text, quiz->on_loaded ? "title Quiz\n" : "title Quiz, level %d, seed %d\n",
             quiz->level, quiz->seed);
    for (int32_t i = 0; i < COUNT_OF(QUESTIONS); i++)
        if (quiz->part < 0 || quiz->part == i)
            text_add(&text, "page\nask %s\n", QUESTIONS[i]);
    const bool written = lesson_parse(text.bytes, "quiz", lesson, error);
    text_free(&text);
    return written;
}

static Worksheet worksheet_of(const Workspace *workspace, const Quiz *quiz, int32_t count) {
    Worksheet sheet = {.problem = workspace->problem};
    for (int32_t i = 0; i < COUNT_OF(QUESTIONS); i++)
        if (quiz->part < 0 || quiz->part == i)
            sheet.questions[sheet.question_count++] = question_named(QUESTIONS[i], &(Error){0});
    for (int32_t i = 0; i < count; i++) {
        Exercise exercise = {.network = quiz->on_loaded
                                            ? network_clone(workspace_network(workspace))
                                            : exercise_network(quiz->level, quiz->seed + i)};
        if (quiz->on_loaded)
            utf8_add_printable(&exercise.heading, workspace->name);
        else
            text_add(&exercise.heading, "Exercise %d (on the screen: %squiz level=%d seed=%d)",
                     i + 1, sheet.problem == PROBLEM_EDGE ? "problem edge; " : "", quiz->level,
                     quiz->seed + i);
        PUSH(sheet.exercises, exercise);
    }
    return sheet;
}

static bool check_pdf(const char *path, Error *error) {
    return !path || strcasecmp(path_extension(path), "pdf") == 0 ||
           FAIL(error, "a sheet or a key is a PDF: end the name '%.200s' in .pdf", path);
}

/* `option` is "sheet" or "key". */
static bool write_pdf(Shell *shell, const Call *call, const Worksheet *sheet, const char *option,
                      Result *result) {
    if (!call_option(call, option))
        return true;
    char *path = expand_path(call_option(call, option));
    const bool written = worksheet_write(sheet, strcmp(option, "key") == 0, path,
                                         &(Stop){shell->interrupt, 0}, &result->error);
    text_add(&result->text, "Wrote the %s to %s: %d exercise%s.\n", option, path,
             sheet->exercises.count, plural(sheet->exercises.count));
    put_string(result, option, path);
    free(path);
    return written;
}

static bool print_quiz(Shell *shell, const Call *call, const Quiz *quiz, Result *result) {
    const char *word = call_option(call, "count"), *questions = call_option(call, "sheet"),
               *key = call_option(call, "key");
    int32_t count = 1;
    if ((word && !read_count(word, "count", 1, quiz->on_loaded ? 1 : MOST_EXERCISES, &count,
                             &result->error)) ||
        !check_pdf(questions, &result->error) || !check_pdf(key, &result->error))
        return false;
    if (questions && key && strcmp(questions, key) == 0)
        return FAIL(&result->error, "the sheet and the key need different names");
    Worksheet sheet = worksheet_of(&shell->workspace, quiz, count);
    const bool written = write_pdf(shell, call, &sheet, "sheet", result) &&
                         write_pdf(shell, call, &sheet, "key", result);
    worksheet_free(&sheet);
    return written;
}

static bool quiz(Shell *shell, const Call *call, Result *result) {
    Quiz quiz;
    if (!read_quiz(shell, call, &quiz, &result->error))
        return false;
    if (call_option(call, "sheet") || call_option(call, "key"))
        return print_quiz(shell, call, &quiz, result);
    if (call_option(call, "count"))
        return FAIL(&result->error, "count= is for exercises on paper: add sheet=FILE.pdf");
    if (!quiz.on_loaded) {
        if (!may_replace_network(shell, call, &result->error))
            return false;
        Network network = exercise_network(quiz.level, quiz.seed);
        workspace_load(&shell->workspace, &network, "quiz");
        put_number(result, "level", quiz.level);
        put_number(result, "seed", quiz.seed);
    }
    Lesson lesson;
    return write_lesson(&quiz, &lesson, &result->error) && begin_lesson(shell, &lesson, result);
}

static const Option options[] = {
    {"level", "1|2|3", "8, 15 or 24 nodes"},
    {"seed", "N", "the same seed gives the same network; a new one each time by default"},
    {"on", "new|loaded", "loaded: ask about the network that is open"},
    {"sheet", "FILE", "write the exercises to a PDF, in place of asking them"},
    {"key", "FILE", "write their answers to a PDF"},
    {"count", "N", "how many exercises those have, with seeds counting up; 1"},
    DISCARD_OPTION,
    {0},
};

const Command quiz_command = {
    .name = "quiz",
    .usage = "[PART]",
    .summary = "Find the weak points and protect a network yourself",
    .details = "The parts are cut-points, bridges and protect; all three by default. Each is worth "
               "100 points, less a quarter for each hint or wrong answer. Links that are safe but "
               "dearer than the optimum score in proportion.",
    .most = 1,
    .values = QUIZ_PARTS,
    .options = options,
    .run = quiz};
