/* Keys and the mouse, as ncurses reports them. */
#pragma once

#include <stdbool.h>

/* A byte, or one of these. */
enum {
    PRESS_NONE = 0,
    PRESS_TAB = '\t',
    PRESS_REDRAW = 'L' - '@',
    PRESS_ENTER = '\r',
    PRESS_REDO = 'R' - '@',
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_UP = 256,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_SHIFT_UP,
    PRESS_SHIFT_DOWN,
    PRESS_SHIFT_LEFT,
    PRESS_SHIFT_RIGHT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_BACK_TAB,
    PRESS_OTHER,
    MOUSE_DOWN,
    MOUSE_MOVED,
    MOUSE_UP,
    MOUSE_WHEEL_UP,
    MOUSE_WHEEL_DOWN
};

typedef struct {
    int key;
    int x, y; /* of the mouse */
} Event;

/* PRESS_NONE if nothing is waiting. */
Event input_read(void);

/* Takes the next byte only if it is waiting already and is one of these; otherwise 0. */
int input_take_if(const char *bytes);
