/* The words of a lesson below the picture, its keys, and its reasons in the picture. */
#pragma once

#include "ui/screen/state.h"

/* An open lesson steps aside for the start screen, with its keys. */
bool lesson_is_shown(const Explorer *explorer);

/* With its heading; 0 outside a lesson. */
int lesson_rows(const Explorer *explorer);
void draw_lesson(const Explorer *explorer, Rect area);

/* Adds the reason for the last reply to the scene. */
void compose_reply(Explorer *explorer);

/* Clears what would hide that reason, but keeps the picks that can still be built on. */
void follow_reply(Explorer *explorer);

/* The view that the page asks for; NULL if it leaves that to its actions. */
const View *lesson_view(const Explorer *explorer);

/* They come before the view's own. */
extern const Binding lesson_bindings[];
void add_lesson_hints(const Explorer *explorer, Text *hints);
