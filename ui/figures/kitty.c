#include "ui/figures/kitty.h"

#include "base/stop.h"

#include <fcntl.h>
#include <glib.h>
#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#define NO_GRAPHICS "this terminal cannot show images: preview needs the kitty graphics protocol"
#define INSTEAD "; 'export FILE' writes the same figure"

enum { CHUNK = 4096, CELL_WIDTH = 10, CELL_HEIGHT = 20 };
static const double PATIENCE = 1.5;

/* Every terminal answers the second question, so no answer to the first by then is a no. */
static const char QUESTIONS[] = "\033_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\033\\\033[c";

static bool terminal_is(const char *start) {
    const char *name = getenv("TERM");
    return g_str_has_prefix(name ? name : "dumb", start);
}

bool kitty_is_possible(Error *error) {
    if (!isatty(STDOUT_FILENO))
        return FAIL(error, "the output is not a terminal: preview needs one with the kitty "
                           "graphics protocol" INSTEAD);
    if (terminal_is("tmux") || terminal_is("screen"))
        return FAIL(error, NO_GRAPHICS ", which tmux and screen lack" INSTEAD);
    return !(terminal_is("dumb") || terminal_is("linux")) || FAIL(error, NO_GRAPHICS INSTEAD);
}

static bool has_last_answer(const char *answers) {
    const char *start = strstr(answers, "\033[?");
    return start && strchr(start, 'c');
}

static bool read_answers(int terminal) {
    char answers[1024] = "";
    const double deadline = clock_seconds() + PATIENCE;
    for (size_t length = 0; length + 1 < sizeof answers && !has_last_answer(answers); length++) {
        const int wait = (int)(1000 * fmax(deadline - clock_seconds(), 0));
        if (poll(&(struct pollfd){terminal, POLLIN, 0}, 1, wait) <= 0 ||
            read(terminal, &answers[length], 1) != 1)
            break;
    }
    return strstr(answers, "\033_Gi=31;OK") != NULL;
}

static bool ask(int terminal) {
    struct termios before;
    if (tcgetattr(terminal, &before) != 0)
        return false;
    struct termios quiet = before;
    quiet.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ISIG);
    quiet.c_cc[VMIN] = 1;
    quiet.c_cc[VTIME] = 0;
    tcsetattr(terminal, TCSANOW, &quiet);
    printf("%s\r\033[K", QUESTIONS); /* some terminals print what they do not know */
    fflush(stdout);
    const bool supported = read_answers(terminal);
    tcsetattr(terminal, TCSANOW, &before);
    return supported;
}

bool kitty_is_supported(Error *error) {
    if (terminal_is("xterm-kitty") || terminal_is("xterm-ghostty"))
        return true;
    const int terminal =
        isatty(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDONLY | O_CLOEXEC);
    const bool supported = terminal >= 0 && ask(terminal);
    if (terminal >= 0)
        close(terminal);
    return supported || FAIL(error, NO_GRAPHICS INSTEAD);
}

static struct winsize window_size(void) {
    struct winsize size;
    const bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row && size.ws_col;
    return known ? size : (struct winsize){.ws_row = 24, .ws_col = 80};
}

Point kitty_window(int rows_kept) {
    const struct winsize size = window_size();
    const Point cell =
        size.ws_xpixel && size.ws_ypixel
            ? (Point){(double)size.ws_xpixel / size.ws_col, (double)size.ws_ypixel / size.ws_row}
            : (Point){CELL_WIDTH, CELL_HEIGHT};
    return (Point){fmax(cell.x * size.ws_col, 1),
                   fmax(cell.y * MAX(size.ws_row - rows_kept, 1), 1)};
}

void kitty_show(const Text *png, Point size) {
    char *code = g_base64_encode((const guchar *)png->bytes, png->length);
    const size_t length = strlen(code);
    const struct winsize window = window_size();
    fputs("\033_Ga=T,f=100,q=2,", stdout);
    /* A terminal that does not tell its pixels is asked to fit the image to cells. */
    if (!window.ws_xpixel || !window.ws_ypixel)
        printf("c=%.0f,r=%.0f,", ceil(size.x / CELL_WIDTH), ceil(size.y / CELL_HEIGHT));
    for (size_t done = 0; done < length; done += CHUNK)
        printf("%sm=%d;%.*s\033\\", done ? "\033_G" : "", done + CHUNK < length, CHUNK,
               code + done);
    fflush(stdout);
    g_free(code);
}

void kitty_clear(void) {
    fputs("\033_Ga=d,d=A,q=2\033\\", stdout);
    fflush(stdout);
}
