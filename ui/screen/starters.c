#include "ui/screen/starters.h"

#include "base/file.h"
#include "ui/folders.h"
#include "ui/lessons/lesson.h"

static void add_starter(Explorer *explorer, const char *name, const char *summary,
                        const char *command, const char *word) {
    Starter starter = {string_clone(name), string_clone(summary),
                       .is_lesson = strcmp(command, "load") != 0};
    text_add(&starter.command, "%s%s", command, word ? " " : "");
    if (word)
        text_add_word(&starter.command, word);
    PUSH(explorer->starters, starter);
}

/* A sample's first line is a comment that sums it up. */
static void add_samples(Explorer *explorer, const char *folder) {
    Names paths = shipped_files(folder, "txt");
    for (int32_t i = 0; i < paths.offsets.count; i++) {
        const char *path = names_at(&paths, i);
        Text content = {0};
        if (file_read(path, &content, &(Error){0}) && content.length) {
            content.bytes[strcspn(content.bytes, "\n")] = '\0';
            add_starter(explorer, path_name(path), content.bytes + strspn(content.bytes, "# "),
                        "load", path);
        }
        text_free(&content);
    }
    names_free(&paths);
}

static void add_lessons(Explorer *explorer) {
    Names paths = shipped_lessons();
    for (int32_t i = 0; i < paths.offsets.count; i++) {
        Lesson lesson;
        Text name = {0};
        text_add(&name, "lesson %d", i + 1);
        if (lesson_read(names_at(&paths, i), &lesson, &(Error){0}))
            add_starter(explorer, name.bytes, lesson.title.bytes, "lesson", lesson.name);
        text_free(&name);
        lesson_free(&lesson);
    }
    names_free(&paths);
}

void starters_find(Explorer *explorer) {
    add_samples(explorer, "samples");
    add_lessons(explorer);
    add_starter(explorer, "quiz", "Find the weak points, and protect a network yourself", "quiz",
                NULL);
    add_samples(explorer, "samples/design");
}

void starters_choose_lesson(Explorer *explorer, int32_t index) {
    for (int32_t i = 0; i < explorer->starters.count; i++)
        if (explorer->starters.items[i].is_lesson && index-- == 0)
            explorer->starter = i;
}

void starters_free(Explorer *explorer) {
    while (explorer->starters.count) {
        Starter starter = POP(explorer->starters);
        free(starter.name);
        free(starter.summary);
        text_free(&starter.command);
    }
    LIST_FREE(explorer->starters);
}
