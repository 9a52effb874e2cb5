#include "ui/screen/gallery.h"

#include "ui/figures/kitty.h"

#include <stdio.h>

static void take(void *context, Print *print) {
    Gallery *gallery = context;
    pthread_mutex_lock(&gallery->lock);
    SWAP(Print, gallery->arrived, *print);
    pthread_mutex_unlock(&gallery->lock);
}

void gallery_init(Gallery *gallery, Shell *shell) {
    *gallery = (Gallery){.page = 0};
    pthread_mutex_init(&gallery->lock, NULL);
    shell->viewer = (Viewer){take, gallery};
}

void gallery_free(Gallery *gallery) {
    print_free(&gallery->arrived);
    print_free(&gallery->shown);
    pthread_mutex_destroy(&gallery->lock);
}

void gallery_catch_up(Gallery *gallery, Explorer *explorer) {
    Print print = {0};
    Error error;
    /* The command's outcome comes first, or it would replace the message below. */
    if (!explorer->busy)
        take(gallery, &print);
    if (print.files.count && kitty_is_supported(&error)) {
        SWAP(Print, gallery->shown, print);
        gallery->page = 0;
        gallery->sent = false;
    } else if (print.files.count) {
        terminal_measure(&explorer->terminal);
        pager_add(&explorer->output, "error: ", error.message);
        say(explorer, INK_RED | STYLE_BOLD, "error: %s", error.message);
    }
    print_free(&print);
}

void gallery_draw(Gallery *gallery, const Terminal *terminal) {
    const int32_t count = gallery->shown.files.count;
    Pen last_line = {terminal, {1, terminal->height - 1, terminal->width - 2, 1}};
    terminal_begin_frame();
    if (count > 1)
        pen_line(&last_line, STYLE_BOLD, "Frame %d of %d: n next, b back, any other key closes.",
                 gallery->page + 1, count);
    else
        pen_line(&last_line, STYLE_BOLD, "Any key closes the preview.");
    terminal_end_frame(-1, 0);
    if (gallery->sent)
        return;
    /* The cursor is saved and put back, since ncurses believes that it has not moved. */
    fputs("\0337\033[H", stdout);
    kitty_clear();
    kitty_show(&gallery->shown.files.items[gallery->page], gallery->shown.size);
    fputs("\0338", stdout);
    fflush(stdout);
    gallery->sent = true;
}

void gallery_close(Gallery *gallery, Terminal *terminal) {
    if (!gallery_is_open(gallery))
        return;
    kitty_clear();
    print_free(&gallery->shown);
    terminal_measure(terminal);
}

void gallery_handle(Gallery *gallery, Terminal *terminal, int key) {
    const int32_t count = gallery->shown.files.count;
    const int step = key == 'n' || key == ' ' || key == PRESS_RIGHT ? 1
                     : key == 'b' || key == PRESS_LEFT              ? -1
                                                                    : 0;
    if (step && count > 1) {
        gallery->page = CLAMP(gallery->page + step, 0, count - 1);
        gallery->sent = false;
    } else if (key != PRESS_OTHER && key != MOUSE_MOVED && key != MOUSE_UP) {
        gallery_close(gallery, terminal);
    }
}
