/* Moving about the picture and the list, by key and by mouse. It goes by the last frame. */
#pragma once

#include "ui/screen/state.h"

void move_selection(Explorer *explorer, int key);
void pan(Explorer *explorer, int key);
void zoom(Explorer *explorer, int key);
void move_in_list(Explorer *explorer, int key);
void handle_mouse(Explorer *explorer, Event event);
