/* The table of runs, and the difference between the current one and another. */
#include "ui/records.h"
#include "ui/screen/state.h"

#include <stdio.h>

static int32_t first_run(const Explorer *explorer) {
    const bool named =
        explorer->first_run >= 0 && explorer->first_run < explorer->workspace->records.count;
    return named ? explorer->first_run : explorer->workspace->current;
}

/* The one that was marked; otherwise the one before, or after. -1 if there is no second run. */
static int32_t other_run(const Explorer *explorer) {
    const int32_t current = first_run(explorer), count = explorer->workspace->records.count;
    if (explorer->other_run >= 0 && explorer->other_run != current && explorer->other_run < count)
        return explorer->other_run;
    return count < 2 ? -1 : current > 0 ? current - 1 : 1;
}

static void compose(Explorer *explorer) {
    compose_ground(explorer);
    if (other_run(explorer) < 0) {
        scene_add_links(&explorer->scene, &explorer->derived.solution, ROLE_CHOSEN);
        return;
    }
    Difference difference =
        records_differ(explorer->workspace, other_run(explorer), first_run(explorer));
    scene_add_links(&explorer->scene, &difference.both, ROLE_CHOSEN);
    scene_add_links(&explorer->scene, &difference.only[0], ROLE_REMOVED);
    scene_add_links(&explorer->scene, &difference.only[1], ROLE_NEW);
    explorer->legend[ROLE_CHOSEN] = "in both";
    explorer->legend[ROLE_REMOVED] = "only in the run with *";
    explorer->legend[ROLE_NEW] = "only in the highlighted run";
    difference_free(&difference);
}

static int32_t count(Explorer *explorer) {
    return explorer->workspace->records.count;
}

static int32_t cursor(Explorer *explorer) {
    return first_run(explorer);
}

static void choose(Explorer *explorer, int32_t index) {
    char command[32];
    snprintf(command, sizeof command, "use %d", index + 1);
    explorer->first_run = -1;
    submit(explorer, JOB_KEY, command);
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    (void)right;
    add_run_row(explorer->workspace, index, left);
    if (index == other_run(explorer))
        left->bytes[0] = '*';
}

static const Listing runs = {count, cursor, choose, row};

static int pane_rows(Explorer *explorer) {
    return 1 + CLAMP(count(explorer), 1, explorer->terminal.height / 5);
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    pen_line(pen, STYLE_BOLD, RUN_HEADINGS);
    draw_listing(explorer, pen, pen->rest.height);
}

static void describe(Explorer *explorer, Text *sentence) {
    const int32_t other = other_run(explorer), current = cursor(explorer);
    if (other < 0) {
        text_add(sentence, "%s r and s make runs, and the difference between two is drawn here.",
                 count(explorer) ? "One run so far." : "No runs yet.");
        return;
    }
    Difference difference = records_differ(explorer->workspace, other, current);
    text_add(sentence, "Runs %d and %d share %d link%s.", current + 1, other + 1,
             difference.both.count, plural(difference.both.count));
    if (difference.only[0].count || difference.only[1].count)
        text_add(sentence, " Run %d has %d of its own, at cost %s; run %d has %d, at cost %s.",
                 current + 1, difference.only[1].count,
                 readable(links_cost(&difference.only[1])).text, other + 1,
                 difference.only[0].count, readable(links_cost(&difference.only[0])).text);
    else
        text_add(sentence, " They are the same solution.");
    difference_free(&difference);
}

static const char *hints(Explorer *explorer) {
    return count(explorer) < 2 ? "r run|R run tuned|s solve"
                               : "↑↓ choose|c compare with this|r run|s solve|e export";
}

static void move_cursor(Explorer *explorer, int key) {
    const int32_t index = cursor(explorer) + (key == PRESS_UP || key == 'k' ? -1 : 1);
    if (index >= 0 && index < count(explorer))
        choose(explorer, index);
}

static void mark(Explorer *explorer, int key) {
    (void)key;
    explorer->other_run = cursor(explorer);
    if (count(explorer))
        say(explorer, INK_PLAIN, "Run %d is marked: choose another to see the difference.",
            cursor(explorer) + 1);
}

static const Binding bindings[] = {
    {"↑ ↓", "make another run current", {PRESS_UP, PRESS_DOWN, 'k', 'j'}, NULL, move_cursor},
    {"c", "compare others with this", {'c', ' ', PRESS_ENTER}, NULL, mark},
    {0},
};

const View runs_view = {.name = "Runs",
                        .pane_rows = pane_rows,
                        .compose = compose,
                        .draw_pane = draw_pane,
                        .describe = describe,
                        .hints = hints,
                        .listing = &runs,
                        .bindings = bindings};
