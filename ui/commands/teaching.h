/* What `lesson` and `quiz` share. */
#pragma once

#include "ui/commands/command.h"
#include "ui/lessons/lesson.h"

#define DISCARD_OPTION                                                                             \
    { "discard", "yes", "start even if that drops unsaved edits" }

/* At a prompt, it fails if there are unsaved edits that the call does not give up. */
bool may_replace_network(const Shell *shell, const Call *call, Error *error);

/* Takes over the lesson, and shows its first page. */
bool begin_lesson(Shell *shell, Lesson *lesson, Result *result);
