/* What there is to open. */
#include "ui/screen/state.h"

static int32_t count(Explorer *explorer) {
    return explorer->starters.count;
}

static int32_t cursor(Explorer *explorer) {
    return explorer->starter;
}

static void choose(Explorer *explorer, int32_t index) {
    explorer->starter = index;
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    (void)right;
    const Starter *starter = &explorer->starters.items[index];
    text_add(left, " %-17s %s", starter->name, starter->summary);
}

static const Listing starters = {count, cursor, choose, row};

static int pane_rows(Explorer *explorer) {
    return explorer->terminal.height;
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    enum { WIDTH = 78, OTHER_ROWS = 7 };
    pen->rest.x += MAX(pen->rest.width - WIDTH, 0) / 2;
    pen->rest.width = MIN(pen->rest.width, WIDTH);
    pen_take(pen, MAX((pen->rest.height - OTHER_ROWS - count(explorer)) / 2, 0));
    pen_wrap(pen, STYLE_BOLD,
             "Which links, at least cost, make a network survive any single failure?");
    pen_take(pen, 1);
    const int rows = MIN(count(explorer), pen->rest.height - 5);
    pen_pair(pen, STYLE_BOLD, "Samples and lessons",
             rows < count(explorer) && cursor(explorer) + 2 < count(explorer) ? "↓ more" : "");
    draw_listing(explorer, pen, rows);
    pen_take(pen, 1);
    pen_line(pen, STYLE_BOLD, "Your own");
    pen_line(pen, INK_PLAIN, " o  opens a file; Tab completes its name");
    pen_line(pen, INK_PLAIN, " a  starts from nothing, as in: add edge Home Work");
}

static void describe(Explorer *explorer, Text *sentence) {
    text_add(sentence, count(explorer) ? "New here? Press Enter for the first sample. New to the "
                                         "subject? Go down to the first lesson."
                                       : "Open a file to begin.");
}

static const char *hints(Explorer *explorer) {
    return explorer->workspace->name ? "↑↓ choose|Enter open|o open a file|1 back"
                                     : "↑↓ choose|Enter open|o open a file|a build";
}

static void move_cursor(Explorer *explorer, int key) {
    explorer->starter =
        CLAMP(explorer->starter + (key == PRESS_UP || key == 'k' ? -1 : 1), 0, count(explorer) - 1);
}

static void open_starter(Explorer *explorer, int key) {
    (void)key;
    if (!count(explorer))
        return;
    const Starter *starter = &explorer->starters.items[explorer->starter];
    if (workspace_has_unsaved_edits(explorer->workspace) && !starter->is_lesson) {
        prompt_open(&explorer->prompt, PROMPT_COMMAND, starter->command.bytes);
        say(explorer, INK_RED | STYLE_BOLD,
            "There are unsaved edits: Enter drops them, Esc keeps them.");
    } else {
        submit(explorer, JOB_KEY, starter->command.bytes);
    }
}

static const Binding bindings[] = {
    {"↑ ↓", "choose a sample or a lesson", {PRESS_UP, PRESS_DOWN, 'k', 'j'}, NULL, move_cursor},
    {"Enter", "open it", {PRESS_ENTER}, NULL, open_starter},
    {0},
};

const View start_view = {.name = "Start",
                         .pane_rows = pane_rows,
                         .draw_pane = draw_pane,
                         .describe = describe,
                         .hints = hints,
                         .listing = &starters,
                         .bindings = bindings};
