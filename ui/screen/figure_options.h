/* The options with which `export` and `preview` draw what the explorer is showing. */
#pragma once

#include "ui/screen/state.h"

/* Adds each with a space after it. A view that is not listed here is exported by the figure view
 * of its own name, if there is one. */
void add_options_of_screen(const Explorer *explorer, Text *line);
