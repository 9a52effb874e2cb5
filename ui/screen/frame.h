/* One frame: the title, the view's picture and pane, a sentence, and the hints or the prompt. */
#pragma once

#include "ui/screen/state.h"

/* Whether the workspace has all that the current view draws. */
bool view_is_ready(const Explorer *explorer);

/* Returns the cursor's column on the last row, or -1. */
int draw_frame(Explorer *explorer);
