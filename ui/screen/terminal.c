#include "ui/screen/terminal.h"

#include "base/utf8.h"
#include "ui/ascii.h"
#include "ui/signals.h"

#include <langinfo.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <term.h>

/* ncurses asks for clicks. Dragging needs the first mode besides, and wide screens the second. */
static const char DRAG_ON[] = "\033[?1002h\033[?1006h",
                  DRAG_OFF[] = "\033[?1002l\033[?1006l\033[?1000l";

static const char *capability(const char *name) {
    const char *value = tigetstr(name);
    return (intptr_t)value == -1 || !value ? "" : value;
}

bool terminal_is_capable(void) {
    int status = 0;
    if (!isatty(STDOUT_FILENO) || setupterm(NULL, STDOUT_FILENO, &status) != OK)
        return false;
    const bool capable = *capability("cup");
    del_curterm(cur_term);
    return capable;
}

static void send_mouse_mode(const char *mode) {
    if (has_mouse())
        fputs(mode, stdout);
    fflush(stdout);
}

/* Of reports that arrive together, as those of a tap do, ncurses makes one event. So it is kept
 * from reading the SGR form, which input_read takes one by one. */
static void start_mouse(void) {
    mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION, NULL);
    mouseinterval(0);
    if (strcmp(capability("kmous"), "\033[<") == 0)
        keyok(KEY_MOUSE, false);
}

/* Terminfo's padding marks, such as $<2>, are for tputs and must not be sent. */
static void guard(void) {
    static const char *const names[] = {"sgr0", "cnorm", "rmkx", "rmcup"};
    Text farewell = {0};
    text_add(&farewell, "%s", has_mouse() ? DRAG_OFF : "");
    for (int32_t i = 0; i < COUNT_OF(names); i++)
        text_add(&farewell, "%.*s", (int)strcspn(capability(names[i]), "$"), capability(names[i]));
    signals_guard_terminal(farewell.bytes);
    text_free(&farewell);
}

static bool start_colours(void) {
    static const short colours[INK_COUNT] = {-1,         COLOR_RED,     COLOR_GREEN,
                                             COLOR_BLUE, COLOR_MAGENTA, COLOR_CYAN};
    enum { BRIGHTER_BLUE = 33 };
    const char *unwanted = getenv("NO_COLOR");
    if ((unwanted && *unwanted) || !has_colors() || start_color() != OK)
        return false;
    const short background = use_default_colors() == OK ? -1 : COLOR_BLACK;
    for (int ink = 1; ink < INK_COUNT; ink++)
        init_pair((short)ink,
                  (short)(ink == INK_BLUE && COLORS == 256 ? BRIGHTER_BLUE : colours[ink]),
                  background);
    return true;
}

bool terminal_open(Terminal *terminal, bool ascii) {
    signals_guard_terminal("");
    signals_defer_suspend(true);
    if (!newterm(NULL, stdout, stdin))
        return false;
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, true);
    nodelay(stdscr, true);
    set_escdelay(25);
    start_mouse();
    terminal->unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    terminal->graphics = terminal->unicode && !ascii;
    terminal->colour = start_colours();
    guard();
    refresh();
    send_mouse_mode(DRAG_ON);
    terminal_measure(terminal);
    return true;
}

void terminal_close(void) {
    send_mouse_mode(DRAG_OFF);
    endwin();
    signals_guard_terminal(NULL);
    signals_defer_suspend(false);
}

void terminal_suspend(Terminal *terminal) {
    send_mouse_mode(DRAG_OFF);
    endwin();
    signals_suspend();
    refresh();
    send_mouse_mode(DRAG_ON);
    terminal_measure(terminal);
}

void terminal_measure(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row && size.ws_col)
        resize_term(size.ws_row, size.ws_col);
    getmaxyx(stdscr, terminal->height, terminal->width);
    clearok(curscr, true);
}

void terminal_begin_frame(void) {
    erase();
}

void terminal_end_frame(int cursor_x, int cursor_y) {
    curs_set(cursor_x >= 0);
    if (cursor_x >= 0)
        move(cursor_y, cursor_x);
    refresh();
}

static void use_style(const Terminal *terminal, Style style) {
    const attr_t attributes = (style & STYLE_BOLD ? A_BOLD : 0) | (style & STYLE_DIM ? A_DIM : 0) |
                              (style & STYLE_REVERSE ? A_REVERSE : 0);
    wattr_set(stdscr, attributes, (short)(terminal->colour ? style & STYLE_INK : 0), NULL);
}

/* What the terminal is sent for one character. */
typedef struct {
    wchar_t wide[4];
    int width;
} Glyph;

static Glyph glyph_of(const Terminal *terminal, int32_t character) {
    if (character >= ' ' && character < 0x7F)
        return (Glyph){{character}, 1};
    const char *stand_in = terminal->graphics ? NULL : ascii_stand_in(character);
    Glyph glyph = {{character},
                   terminal->unicode && !utf8_is_control(character) ? wcwidth(character) : -1};
    if (!stand_in)
        return glyph.width < 0 ? (Glyph){{(unsigned char)ascii_letter(character)}, 1} : glyph;
    for (glyph.width = 0; stand_in[glyph.width]; glyph.width++)
        glyph.wide[glyph.width] = (unsigned char)stand_in[glyph.width];
    return glyph;
}

void put_character(const Terminal *terminal, int x, int y, Style style, int32_t character) {
    use_style(terminal, style);
    mvaddwstr(y, x, glyph_of(terminal, character).wide);
}

int text_width(const Terminal *terminal, const char *text) {
    int width = 0;
    while (*text)
        width += glyph_of(terminal, utf8_next(&text)).width;
    return width;
}

int put_text(const Terminal *terminal, int x, int y, int width, Style style, const char *text) {
    if (width <= 0 || move(y, x) != OK)
        return 0;
    const bool cut = text_width(terminal, text) > width;
    use_style(terminal, style);
    int used = 0;
    while (*text) {
        const Glyph glyph = glyph_of(terminal, utf8_next(&text));
        if (used + glyph.width > width - cut)
            break;
        if (used || glyph.width)
            addwstr(glyph.wide);
        used += glyph.width;
    }
    if (cut)
        addwstr(terminal->graphics ? L"…" : L"~");
    return used + cut;
}

size_t line_break(const Terminal *terminal, const char *text, int width) {
    const char *at = text, *space = NULL;
    for (int used = 0; *at && *at != '\n';) {
        const char *start = at;
        space = *at == ' ' && at > text && at[-1] != ' ' ? at : space;
        used += glyph_of(terminal, utf8_next(&at)).width;
        if (used > width && start > text)
            return (size_t)((space ? space : start) - text);
    }
    return (size_t)(at - text);
}

void fill_rect(const Terminal *terminal, Rect rect, Style style, int32_t character) {
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            put_character(terminal, x, y, style, character);
}

Rect pen_take(Pen *pen, int rows) {
    Rect taken = pen->rest;
    taken.height = CLAMP(rows, 0, pen->rest.height);
    pen->rest.y += taken.height;
    pen->rest.height -= taken.height;
    return taken;
}

void pen_line(Pen *pen, Style style, const char *format, ...) {
    const Rect row = pen_take(pen, 1);
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_arguments(&line, format, arguments);
    va_end(arguments);
    if (row.height)
        put_text(pen->terminal, row.x, row.y, row.width, style, text_string(&line));
    text_free(&line);
}

void pen_wrap(Pen *pen, Style style, const char *text) {
    while (*text && pen->rest.height) {
        /* The last row gets the rest of its line, so that a cut shows. */
        const size_t length = pen->rest.height == 1
                                  ? strcspn(text, "\n")
                                  : line_break(pen->terminal, text, pen->rest.width);
        pen_line(pen, style, "%.*s", (int)length, text);
        text += length + (text[length] == ' ' || text[length] == '\n');
    }
}

void pen_pair(Pen *pen, Style style, const char *left, const char *right) {
    const Rect row = pen_take(pen, 1);
    const int width = MIN(text_width(pen->terminal, right), row.width);
    if (!row.height)
        return;
    fill_rect(pen->terminal, row, style, ' ');
    put_text(pen->terminal, row.x, row.y, row.width - width - (width > 0), style, left);
    put_text(pen->terminal, row.x + row.width - width, row.y, width, style, right);
}
