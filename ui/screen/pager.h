/* Lines of text to scroll through: the commands' output, or the list of keys. */
#pragma once

#include "ui/screen/terminal.h"

typedef struct {
    LIST(char *) lines;
    int32_t top;   /* the first line shown */
    int32_t shown; /* how many the last frame had room for */
} Pager;

void pager_free(Pager *pager);

/* Adds the text's lines, each after the prefix, and forgets the oldest of very many.
 * Returns the number of the first. */
int32_t pager_add(Pager *pager, const char *prefix, const char *text);

/* False if the key is not one that scrolls. */
bool pager_scroll(Pager *pager, int key);

/* At the bottom of the area, over as much of it as it needs. */
void pager_draw(Pager *pager, const Terminal *terminal, Rect area, const char *title);
