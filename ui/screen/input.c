#include "ui/screen/input.h"

#include "base/memory.h"

#include <curses.h>

static Event mouse_event(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK)
        return (Event){PRESS_OTHER, 0, 0};
    const int key = mouse.bstate & BUTTON1_PRESSED    ? MOUSE_DOWN
                    : mouse.bstate & BUTTON1_RELEASED ? MOUSE_UP
                    : mouse.bstate & BUTTON4_PRESSED  ? MOUSE_WHEEL_UP
                    : mouse.bstate & BUTTON5_PRESSED  ? MOUSE_WHEEL_DOWN
                                                      : MOUSE_MOVED;
    return (Event){key, mouse.x, mouse.y};
}

/* The parameters of a mouse report in xterm's SGR form: the button, the column and the row. */
static Event reported_mouse(const char *parameters, bool released) {
    enum { BUTTON = 3, MOTION = 32, WHEEL = 64 };
    int value[3] = {0};
    for (int i = 0; i < COUNT_OF(value) && *parameters; i++) {
        char *end = NULL;
        value[i] = (int)strtol(parameters + 1, &end, 10);
        parameters = end;
    }
    const int button = value[0] & BUTTON;
    const int key = value[0] & WHEEL    ? (button > 1 ? PRESS_OTHER
                                           : button   ? MOUSE_WHEEL_DOWN
                                                      : MOUSE_WHEEL_UP)
                    : button            ? PRESS_OTHER
                    : value[0] & MOTION ? MOUSE_MOVED
                    : released          ? MOUSE_UP
                                        : MOUSE_DOWN;
    return (Event){key, value[1] - 1, value[2] - 1};
}

/* A slow line may deliver a sequence in parts. */
static int await_byte(void) {
    enum { MILLISECONDS = 200 };
    timeout(MILLISECONDS);
    const int byte = getch();
    nodelay(stdscr, true);
    return byte;
}

/* After Escape and [. A sequence that terminfo lacks must not act as the keys that spell it. */
static Event control_sequence(void) {
    char parameters[24] = "";
    int byte = getch();
    if (byte == ERR) {
        ungetch('[');
        return (Event){PRESS_ESCAPE, 0, 0};
    }
    for (size_t length = 0; byte >= ' ' && byte < '@'; byte = await_byte())
        if (length + 1 < sizeof parameters)
            parameters[length++] = (char)byte;
    if (*parameters == '<' && (byte == 'M' || byte == 'm'))
        return reported_mouse(parameters, byte == 'm');
    return (Event){PRESS_OTHER, 0, 0};
}

Event input_read(void) {
    static const int names[][2] = {
        {ERR, PRESS_NONE},
        {0, PRESS_OTHER},
        {'\n', PRESS_ENTER},
        {KEY_ENTER, PRESS_ENTER},
        {KEY_BACKSPACE, PRESS_BACKSPACE},
        {KEY_UP, PRESS_UP},
        {KEY_DOWN, PRESS_DOWN},
        {KEY_LEFT, PRESS_LEFT},
        {KEY_RIGHT, PRESS_RIGHT},
        {KEY_SR, PRESS_SHIFT_UP},
        {KEY_SF, PRESS_SHIFT_DOWN},
        {KEY_SLEFT, PRESS_SHIFT_LEFT},
        {KEY_SRIGHT, PRESS_SHIFT_RIGHT},
        {KEY_HOME, PRESS_HOME},
        {KEY_END, PRESS_END},
        {KEY_PPAGE, PRESS_PAGE_UP},
        {KEY_NPAGE, PRESS_PAGE_DOWN},
        {KEY_DC, PRESS_DELETE},
        {KEY_BTAB, PRESS_BACK_TAB},
    };
    const int key = getch();
    if (key == KEY_MOUSE)
        return mouse_event();
    if (key == PRESS_ESCAPE && input_take_if("["))
        return control_sequence();
    for (int32_t i = 0; i < COUNT_OF(names); i++)
        if (names[i][0] == key)
            return (Event){names[i][1], 0, 0};
    return (Event){key < PRESS_UP ? key : PRESS_OTHER, 0, 0};
}

int input_take_if(const char *bytes) {
    const int got = getch(), key = got == KEY_BACKSPACE ? PRESS_BACKSPACE : got;
    if (key > 0 && key < PRESS_UP && strchr(bytes, key))
        return key;
    if (key != ERR)
        ungetch(got);
    return 0;
}
