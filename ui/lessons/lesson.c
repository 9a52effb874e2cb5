#include "ui/lessons/lesson.h"

#include "base/suggest.h"
#include "formats/lines.h"
#include "ui/commands/command.h"
#include "ui/folders.h"

#include <strings.h>

typedef struct {
    Lesson *lesson;
    LessonPage *page; /* NULL before the first */
    int32_t line;
    Error *error;
} Parser;

static void add_words(Text *text, const char *rest) {
    text_add(text, "%s%s", text->length ? " " : "", rest);
}

static bool read_title(Parser *parser, char *rest) {
    add_words(&parser->lesson->title, rest);
    return true;
}

static bool read_screen(Parser *parser, char *rest) {
    add_words(&parser->page->words, rest);
    return true;
}

static bool read_plain(Parser *parser, char *rest) {
    add_words(&parser->page->plain_words, rest);
    return true;
}

static bool read_say(Parser *parser, char *rest) {
    return read_screen(parser, rest) && read_plain(parser, rest);
}

static bool read_hint(Parser *parser, char *rest) {
    add_words(&parser->page->hint, rest);
    return parser->page->question || FAIL(parser->error, "'hint' must follow 'ask'");
}

static bool read_then(Parser *parser, char *rest) {
    add_words(&parser->page->afterword, rest);
    return parser->page->question || FAIL(parser->error, "'then' must follow 'ask'");
}

static bool read_show(Parser *parser, char *rest) {
    free(parser->page->view);
    parser->page->view = string_clone(rest);
    return choice_index(LESSON_VIEWS, rest) >= 0 ||
           FAIL(parser->error, "the view must be " LESSON_VIEWS ", not '%.60s'", rest);
}

static bool read_ask(Parser *parser, char *rest) {
    LessonPage *page = parser->page;
    if (page->question)
        return FAIL(parser->error, "a page has one question: start another with 'page'");
    Words words = {0};
    if (words_split(rest, false, &words, parser->error))
        page->question = question_named(words.count ? words.items[0] : "", parser->error);
    const int32_t count = words.count - 1;
    const bool sound =
        page->question &&
        ((count >= page->question->least && count <= page->question->most) ||
         FAIL(parser->error, "'ask %s' takes %d node%s, not %d", page->question->name,
              page->question->most, plural(page->question->most), count));
    for (int32_t i = 0; sound && i < count; i++)
        page->about[i] = string_clone(words.items[i + 1]);
    page->question_line = parser->line;
    LIST_FREE(words);
    return sound;
}

static bool names_a_file(const Call *call) {
    Options options = call_options(call);
    bool named = false;
    for (int32_t i = 0; i < options.count; i++)
        named |=
            strstr(options.items[i].values, "FILE") && call_option(call, options.items[i].name);
    LIST_FREE(options);
    return named;
}

/* A lesson may come from anyone, so it gets no command that could write a file. */
static bool read_do(Parser *parser, char *rest) {
    static const char allowed[] =
        "problem|info|cuts|bridges|blocks|fail|why|step|back|reduce|reset|trace|solve|runs|use|add|"
        "remove|force|forbid|allow|paths|design|adopt|layout";
    if (rest[command_length(rest)])
        return FAIL(parser->error, "'do' takes one command: give each its own line");
    Call call;
    bool sound = call_parse(rest, strlen(rest), &call, parser->error);
    sound = sound && ((choice_index(allowed, call.name) >= 0 && !names_a_file(&call)) ||
                      FAIL(parser->error,
                           "a lesson cannot do '%.60s': it may only look, edit and solve", rest));
    sound = sound && call_check(&call, parser->error);
    PUSH(parser->page->actions, (Action){string_clone(rest), parser->line});
    call_free(&call);
    return sound;
}

/* The words after the file are options of `load`. */
static bool read_network(Parser *parser, char *rest) {
    if (parser->page->actions.count)
        return FAIL(parser->error, "'network' comes once on a page, before any 'do'");
    Words words = {0};
    Text file = {0}, command = {0};
    const char *path = parser->lesson->path;
    bool sound = words_split(rest, true, &words, parser->error) &&
                 (words.count || FAIL(parser->error, "'network' needs a file"));
    if (sound) {
        text_add(&file, "%.*s%s", *words.items[0] == '/' ? 0 : (int)(path_name(path) - path), path,
                 words.items[0]);
        text_add(&command, "load ");
        text_add_word(&command, file.bytes);
    }
    for (int32_t i = 1; sound && i < words.count; i++) {
        const size_t name = strspn(words.items[i], "abcdefghijklmnopqrstuvwxyz_");
        sound = (name && words.items[i][name] == '=') ||
                FAIL(parser->error, "expected an option of 'load' after the file, not '%.60s'",
                     words.items[i]);
        text_add(&command, " %.*s=", (int)name, words.items[i]);
        text_add_word(&command, words.items[i] + name + sound);
    }
    PUSH(parser->page->actions, (Action){command.bytes, parser->line});
    parser->page->loads = true;
    text_free(&file);
    LIST_FREE(words);
    return sound;
}

static bool read_statement(Parser *parser, const char *keyword, char *rest) {
    static const struct {
        const char *keyword;
        bool (*read)(Parser *parser, char *rest);
    } statements[] = {{"title", read_title},   {"network", read_network}, {"do", read_do},
                      {"show", read_show},     {"say", read_say},         {"ask", read_ask},
                      {"screen", read_screen}, {"plain", read_plain},     {"hint", read_hint},
                      {"then", read_then}};
    Suggestion suggestion = suggestion_for(keyword);
    suggestion_offer(&suggestion, "page");
    for (int32_t i = 0; i < COUNT_OF(statements); i++) {
        suggestion_offer(&suggestion, statements[i].keyword);
        if (strcasecmp(keyword, statements[i].keyword) != 0)
            continue;
        if (!*rest)
            return FAIL(parser->error, "'%s' needs something after it", keyword);
        if (!parser->page && statements[i].read != read_title)
            return FAIL(parser->error, "'%s' belongs on a page: put 'page' before it", keyword);
        return statements[i].read(parser, rest);
    }
    return FAIL(parser->error, "unknown keyword '%.60s'%s", keyword,
                *suggestion.hint ? suggestion.hint : "; a line of text starts with 'say'");
}

/* Text pasted from a web page or a word processor brings them along. */
static void replace_no_break_spaces(char *line) {
    static const char space[] = "\u00A0";
    char *to = line;
    for (const char *from = line; *from; from++) {
        const bool is_space = strncmp(from, space, strlen(space)) == 0;
        *to++ = (char)(is_space ? ' ' : *from);
        from += is_space;
    }
    *to = '\0';
}

static bool read_line(Parser *parser, char *line) {
    static const char blanks[] = " \t";
    replace_no_break_spaces(line);
    char *keyword = line + strspn(line, blanks), *rest = keyword + strcspn(keyword, blanks);
    for (char *end = rest + strlen(rest); end > rest && strchr(blanks, end[-1]);)
        *--end = '\0';
    if (*rest)
        *rest++ = '\0';
    rest += strspn(rest, blanks);
    if (!*keyword || *keyword == '#')
        return true;
    if (strcasecmp(keyword, "page") != 0)
        return read_statement(parser, keyword, rest);
    PUSH(parser->lesson->pages, (LessonPage){.line = parser->line});
    parser->page = &LAST(parser->lesson->pages);
    return !*rest || *rest == '#' || FAIL(parser->error, "'page' stands alone on its line");
}

static bool is_complete(Parser *parser) {
    const Lesson *lesson = parser->lesson;
    parser->line = 1;
    if (!lesson->title.length || !lesson->pages.count)
        return FAIL(parser->error, "a lesson needs a 'title' and at least one 'page'");
    for (int32_t i = 0; i < lesson->pages.count; i++) {
        const LessonPage *page = &lesson->pages.items[i];
        parser->line = page->line;
        if (!(page->words.length && page->plain_words.length) && !page->question)
            return FAIL(parser->error, "this page has neither 'say' nor 'ask'");
    }
    return true;
}

bool lesson_parse(char *text, const char *path, Lesson *lesson, Error *error) {
    *lesson = (Lesson){.name = lesson_name(path), .path = string_clone(path)};
    Parser parser = {.lesson = lesson, .error = error};
    Lines lines = lines_of(text);
    bool sound = true;
    for (char *line; sound && (line = lines_next(&lines));) {
        parser.line = lines.number;
        sound = read_line(&parser, line);
    }
    lines_free(&lines);
    if (sound && is_complete(&parser))
        return true;
    error_prefix(error, "%s:%d: ", path, parser.line);
    lesson_free(lesson);
    return false;
}

bool lesson_read(const char *path, Lesson *lesson, Error *error) {
    Text text = {0};
    *lesson = (Lesson){0};
    const bool read =
        read_script(path, &text, error) && lesson_parse(text.bytes, path, lesson, error);
    text_free(&text);
    return read;
}

static void page_free(LessonPage *page) {
    while (page->actions.count)
        free(POP(page->actions).command);
    LIST_FREE(page->actions);
    free(page->view);
    text_free(&page->words);
    text_free(&page->plain_words);
    text_free(&page->hint);
    text_free(&page->afterword);
    free(page->about[0]);
    free(page->about[1]);
}

void lesson_free(Lesson *lesson) {
    while (lesson->pages.count)
        page_free(&POP(lesson->pages));
    LIST_FREE(lesson->pages);
    text_free(&lesson->title);
    free(lesson->name);
    free(lesson->path);
    *lesson = (Lesson){0};
}

char *lesson_name(const char *path) {
    const char *file = path_name(path);
    const size_t digits = strspn(file, "0123456789");
    char *name = string_clone(digits && file[digits] == '-' ? file + digits + 1 : file);
    name[strcspn(name, ".")] = '\0';
    return name;
}

Names shipped_lessons(void) {
    return shipped_files("samples/lessons", "lesson");
}
