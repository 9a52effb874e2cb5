/* The one adapter to ncurses' output: styles, and text that is clipped to its place. */
#pragma once

#include "base/text.h"

typedef struct {
    int x, y, width, height;
} Rect;

static inline bool rect_holds(Rect rect, int x, int y) {
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* Only colours that read on a dark and on a light background. */
typedef enum { INK_PLAIN, INK_RED, INK_GREEN, INK_BLUE, INK_MAGENTA, INK_CYAN, INK_COUNT } Ink;

/* An ink, with any of these. */
typedef uint8_t Style;
enum { STYLE_INK = 7, STYLE_BOLD = 8, STYLE_DIM = 16, STYLE_REVERSE = 32 };

typedef struct {
    bool unicode;  /* the locale can show text beyond ASCII */
    bool graphics; /* and braille and box characters are wanted */
    bool colour;
    int width, height;
} Terminal;

/* Whether standard output is a terminal that can be drawn on. */
bool terminal_is_capable(void);
bool terminal_open(Terminal *terminal, bool ascii);
void terminal_close(void);

/* Stops the process, as Ctrl-Z asks, with the terminal handed back meanwhile. */
void terminal_suspend(Terminal *terminal);
void terminal_measure(Terminal *terminal);

void terminal_begin_frame(void);

/* A negative x hides the cursor. */
void terminal_end_frame(int cursor_x, int cursor_y);

void put_character(const Terminal *terminal, int x, int y, Style style, int32_t character);

/* Returns the columns used. What does not fit ends in an ellipsis. */
int put_text(const Terminal *terminal, int x, int y, int width, Style style, const char *text);
int text_width(const Terminal *terminal, const char *text);

/* How many bytes of the text make its first line, broken between words if it is too long. */
size_t line_break(const Terminal *terminal, const char *text, int width);

void fill_rect(const Terminal *terminal, Rect rect, Style style, int32_t character);

/* Writes lines downward from the top of a rectangle, and drops what does not fit. */
typedef struct {
    const Terminal *terminal;
    Rect rest;
} Pen;

void pen_line(Pen *pen, Style style, const char *format, ...) PRINTF_LIKE(3);
void pen_wrap(Pen *pen, Style style, const char *text);

/* A line with its two parts at the two sides. */
void pen_pair(Pen *pen, Style style, const char *left, const char *right);

/* Gives away the next rows. */
Rect pen_take(Pen *pen, int rows);
