/* The sample networks that the start screen offers. */
#pragma once

#include "ui/screen/state.h"

/* The smallest first, each with the comment on its first line. */
void samples_find(Explorer *explorer);
void samples_free(Explorer *explorer);
