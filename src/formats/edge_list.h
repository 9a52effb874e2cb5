/* Lines of U V [LENGTH]. */
#pragma once

#include <stdbool.h>

/* Whether every line is such a line, with equally many words and no `delimiter` in a name. */
bool is_plain_edge_list(const char *text, char delimiter);
