/* Preprocessing, a decision at a time. */
#include "render/stage_scene.h"
#include "ui/screen/state.h"

#include <stdio.h>

enum { MOST_CANDIDATES = 60, FASTEST_PLAY = 8 };

static void compose(Explorer *explorer) {
    const Stepper *stepper = explorer->workspace->stepper;
    Scene *scene = &explorer->scene;
    if (explorer->reduce_on_tree) {
        compose_tree(explorer);
    } else {
        compose_ground(explorer);
        for (int32_t node = 0; node < scene->marks.count; node++)
            if (stepper->cover.is_cut[stepper->cover.home[node]])
                scene->marks.items[node].shape = SHAPE_CUT;
    }
    scene_add_open_links(scene, &stepper->reduction, stepper->position, MOST_CANDIDATES);
    scene_add_decision(scene, &stepper->reduction, stepper->position, &stepper->cover);
    explorer->legend[ROLE_CANDIDATE] = "open";
    explorer->legend[ROLE_SUBJECT] = "decided";
}

static int32_t count(Explorer *explorer) {
    return explorer->workspace->stepper->reduction.log.count;
}

static int32_t cursor(Explorer *explorer) {
    return explorer->workspace->stepper->position - 1;
}

static void choose(Explorer *explorer, int32_t index) {
    char command[32];
    const int32_t change = index - cursor(explorer);
    snprintf(command, sizeof command, "%s %d", change < 0 ? "back" : "step", abs(change));
    submit(explorer, JOB_KEY, command);
}

static void row(Explorer *explorer, int32_t index, Text *left, Text *right) {
    (void)right;
    const Reduction *reduction = &explorer->workspace->stepper->reduction;
    text_add(left, "%2d ", index + 1);
    add_decision_summary(reduction, &reduction->log.items[index], left);
}

static const Listing decisions = {count, cursor, choose, row};

static void draw_change(Pen *pen, const char *what, int32_t from, int32_t to) {
    char figures[40];
    snprintf(figures, sizeof figures, from == to ? "%d" : "%d → %d", from, to);
    pen_pair(pen, INK_PLAIN, what, figures);
}

static void draw_stages(Pen *pen, const Decision *last) {
    const Rect line = pen_take(pen, 1);
    int x = line.x;
    for (Stage stage = STAGE_SHRINK; stage < STAGE_COUNT; stage++) {
        const Stage now = last ? decision_stage(last->kind) : STAGE_PREPARE;
        x += put_text(pen->terminal, x, line.y, line.x + line.width - x, STYLE_BOLD,
                      stage < now    ? "✓"
                      : stage == now ? "▸"
                                     : " ");
        x += 1 + put_text(pen->terminal, x, line.y, line.x + line.width - x,
                          stage == now ? STYLE_BOLD : STYLE_DIM, stage_name(stage));
    }
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    const Stepper *stepper = explorer->workspace->stepper;
    const Reduction *reduction = &stepper->reduction;
    const Decision *last = stepper->position ? &reduction->log.items[stepper->position - 1] : NULL;
    const Tally tally = tally_at(reduction, stepper->position);
    pen_line(pen, STYLE_BOLD, "Round %d, step %d of %d", last ? last->round : 1, stepper->position,
             reduction->log.count);
    draw_stages(pen, last);
    draw_change(pen, "tree nodes",
                derived_first_tree(&explorer->derived, explorer->workspace)->tree.count,
                stepper->cover.tree.count);
    draw_change(pen, "candidates", tally_at(reduction, 0).candidates, tally.candidates);
    draw_change(pen, "fixed", tally.fixed, tally.fixed);
    if (explorer->playing)
        pen_line(pen, INK_GREEN, "playing, %s a second",
                 readable(pace_rate(explorer->play_pace)).text);
    else if (reduction->nearest)
        pen_line(pen, STYLE_DIM, "of each node's %d nearest", reduction->nearest);
    else
        pen_take(pen, 1);
    draw_listing(explorer, pen, pen->rest.height);
}

static void describe(Explorer *explorer, Text *sentence) {
    const Stepper *stepper = explorer->workspace->stepper;
    const Reduction *reduction = &stepper->reduction;
    if (stepper->position)
        add_decision_sentence(reduction, &reduction->log.items[stepper->position - 1], sentence);
    else if (reduction->log.count)
        text_add(sentence, "Preprocessing makes the problem smaller without changing its optimum. "
                           "n makes the first decision.");
    if (stepper->position == reduction->log.count)
        text_add(sentence, stepper->position ? " That was the last."
                                             : "Preprocessing finds nothing to decide here.");
}

static const char *hints(Explorer *explorer) {
    if (explorer->playing)
        return "Space pause|< > pace|t tree/network";
    return "n step|b back|N stage|r run|s solve|t tree|Space play|e export|End all";
}

static void toggle(Explorer *explorer, int key) {
    bool *flag = key == 't' ? &explorer->reduce_on_tree : &explorer->playing;
    *flag = !*flag;
}

static void change_pace(Explorer *explorer, int key) {
    explorer->play_pace = CLAMP(explorer->play_pace + (key == '>' ? 1 : -1), 0, FASTEST_PLAY);
    explorer->playing = true;
}

static const Binding bindings[] = {
    {"t", "show the tree or the network", {'t'}, NULL, toggle},
    {"Space", "play or pause", {' '}, NULL, toggle},
    {"< >", "play slower, faster", {'<', '>'}, NULL, change_pace},
    {"Home", "go to the start", {PRESS_HOME, 'g'}, "reset", NULL},
    {"End", "go to the end", {PRESS_END, 'G'}, "reduce", NULL},
    {NULL, NULL, {PRESS_DOWN, 'j', ']'}, "step", NULL},
    {NULL, NULL, {PRESS_UP, 'k', '['}, "back", NULL},
    {0},
};

const View reduce_view = {.name = "Reduce",
                          .needs_stepper = true,
                          .compose = compose,
                          .draw_pane = draw_pane,
                          .describe = describe,
                          .hints = hints,
                          .listing = &decisions,
                          .bindings = bindings};
