/* What the start screen offers: the samples, the lessons and the quiz. */
#pragma once

#include "ui/screen/state.h"

void starters_find(Explorer *explorer);

/* Puts the start screen's cursor on it. The quiz follows the last lesson. */
void starters_choose_lesson(Explorer *explorer, int32_t index);

void starters_free(Explorer *explorer);
