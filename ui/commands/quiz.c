/* quiz. */
#include "generate/exercise.h"
#include "ui/commands/teaching.h"

#define QUIZ_PARTS "cut-points|bridges|protect"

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
    static const char *const questions[] = {"cut-points", "bridges", "cheapest"};
    Text text = {0};
    text_add(&text, quiz->on_loaded ? "title Quiz\n" : "title Quiz, level %d, seed %d\n",
             quiz->level, quiz->seed);
    for (int32_t i = 0; i < COUNT_OF(questions); i++)
        if (quiz->part < 0 || quiz->part == i)
            text_add(&text, "page\nask %s\n", questions[i]);
    const bool written = lesson_parse(text.bytes, "quiz", lesson, error);
    text_free(&text);
    return written;
}

static bool quiz(Shell *shell, const Call *call, Result *result) {
    Quiz quiz;
    if (!read_quiz(shell, call, &quiz, &result->error))
        return false;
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
