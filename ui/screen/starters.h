/* What the start screen offers: the samples, the lessons and the quiz. */
#pragma once

#include "ui/screen/state.h"

void starters_find(Explorer *explorer);
void starters_free(Explorer *explorer);
