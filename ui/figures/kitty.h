/* Images in the terminal, by the kitty graphics protocol. */
#pragma once

#include "base/text.h"
#include "graph/metric.h"

/* False where it is plain without asking that no image can be shown. */
bool kitty_is_possible(Error *error);

/* Asks the terminal, unless its name tells. Only the thread that reads the keys may call it. */
bool kitty_is_supported(Error *error);

/* The window in pixels, less so many rows of text. */
Point kitty_window(int rows_kept);

/* At the cursor, which moves to the image's end. `size` is in pixels. */
void kitty_show(const Text *png, Point size);

/* Takes the images off the screen. */
void kitty_clear(void);
