/* What there is to open. */
#include "base/words.h"
#include "ui/screen/state.h"

static int32_t count(Explorer *explorer) {
    return explorer->samples.count;
}

static int32_t cursor(Explorer *explorer) {
    return explorer->sample;
}

static void choose(Explorer *explorer, int32_t index) {
    explorer->sample = index;
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    (void)right;
    const SampleFile *sample = &explorer->samples.items[index];
    text_add(left, " %-14s %s", path_name(sample->path), sample->summary);
}

static const Listing samples = {count, cursor, choose, row};

static int pane_rows(Explorer *explorer) {
    return explorer->terminal.height;
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    enum { WIDTH = 76, HEIGHT = 12 };
    pen->rest.x += MAX(pen->rest.width - WIDTH, 0) / 2;
    pen->rest.width = MIN(pen->rest.width, WIDTH);
    pen_take(pen, (pen->rest.height - HEIGHT - count(explorer)) / 2 + 1);
    pen_line(pen, STYLE_BOLD, "netaug-tui " VERSION);
    pen_wrap(pen, INK_PLAIN,
             "Which links, at least cost, make a network survive any single failure?");
    pen_take(pen, 1);
    if (count(explorer))
        pen_line(pen, STYLE_BOLD, "Samples");
    draw_listing(explorer, pen, MIN(count(explorer), pen->rest.height - 4));
    pen_take(pen, 1);
    pen_line(pen, STYLE_BOLD, "Your own");
    pen_line(pen, INK_PLAIN, " o  opens a file; Tab completes its name");
    pen_line(pen, INK_PLAIN, " a  starts from nothing, as in: add edge Home Work");
}

static void describe(Explorer *explorer, Text *sentence) {
    text_add(sentence, count(explorer) ? "New here? Press Enter for the first sample."
                                       : "Open a file to begin.");
}

static const char *hints(Explorer *explorer) {
    return explorer->workspace->name ? "↑↓ choose|Enter open|o open a file|1 back"
                                     : "↑↓ choose|Enter open|o open a file|a build";
}

static void move_cursor(Explorer *explorer, int key) {
    explorer->sample =
        CLAMP(explorer->sample + (key == PRESS_UP || key == 'k' ? -1 : 1), 0, count(explorer) - 1);
}

static void open_sample(Explorer *explorer, int key) {
    (void)key;
    if (!count(explorer))
        return;
    Text command = {0};
    text_add(&command, "load ");
    text_add_word(&command, explorer->samples.items[explorer->sample].path);
    if (workspace_has_unsaved_edits(explorer->workspace)) {
        prompt_open(&explorer->prompt, PROMPT_COMMAND, command.bytes);
        say(explorer, INK_RED | STYLE_BOLD,
            "There are unsaved edits: Enter drops them, Esc keeps them.");
    } else {
        submit(explorer, JOB_KEY, command.bytes);
    }
    text_free(&command);
}

static const Binding bindings[] = {
    {"↑ ↓", "choose a sample", {PRESS_UP, PRESS_DOWN, 'k', 'j'}, NULL, move_cursor},
    {"Enter", "open it", {PRESS_ENTER}, NULL, open_sample},
    {0},
};

const View start_view = {.name = "Start",
                         .pane_rows = pane_rows,
                         .draw_pane = draw_pane,
                         .describe = describe,
                         .hints = hints,
                         .listing = &samples,
                         .bindings = bindings};
