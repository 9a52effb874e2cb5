#include "ui/screen/state.h"

#include "base/words.h"

static const View *const views[] = {&network_view, &tree_view,  &reduce_view, &evolve_view,
                                    &runs_view,    &paths_view, &design_view, NULL};

const View *view_at(int32_t index) {
    return views[index];
}

void say(Explorer *explorer, Style style, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_clear(&explorer->message);
    text_add_arguments(&explorer->message, format, arguments);
    va_end(arguments);
    explorer->message_style = style;
}

bool run_is_live(Explorer *explorer) {
    Live *live = &explorer->worker.live;
    live_lock(live);
    const bool running = live->running;
    live_unlock(live, false);
    return running;
}

void submit(Explorer *explorer, JobKind kind, const char *commands) {
    if (run_is_live(explorer)) {
        say(explorer, STYLE_BOLD,
            "A run is going on: Ctrl-C stops it and keeps its best solution.");
        return;
    }
    if (kind != JOB_STEPPER)
        pager_add(&explorer->output, ":", commands);
    worker_submit(&explorer->worker, kind, commands);
    explorer->busy = true;
}

void submit_on_selection(Explorer *explorer, const char *command) {
    const Link selected = explorer->selected;
    if (selected.u < 0) {
        say(explorer, STYLE_BOLD,
            "Select something first: with the arrows, [ and ], / or the mouse. Then c picks its "
            "links.");
        return;
    }
    Text line = {0};
    text_add(&line, "%s ", command);
    text_add_word(&line, node_name(workspace_network(explorer->workspace), selected.u));
    if (selected.v != selected.u) {
        text_add(&line, " ");
        text_add_word(&line, node_name(workspace_network(explorer->workspace), selected.v));
    }
    submit(explorer, JOB_KEY, line.bytes);
    text_free(&line);
}

void show_view(Explorer *explorer, const View *view) {
    if (view == explorer->view)
        return;
    explorer->view = view;
    explorer->list_top = 0;
    explorer->playing = false;
    explorer->follow = true;
}

void select_link(Explorer *explorer, Link link) {
    explorer->selected = link;
    explorer->follow = true;
    explorer->block = -1;
    explorer->failed = NO_SELECTION;
}

void compose_network(Explorer *explorer, const Blocks *left) {
    const Workspace *workspace = explorer->workspace;
    explorer->scene = scene_of_network(workspace_network(workspace), workspace->places,
                                       &workspace->analysis.blocks, left);
}

void compose_ground(Explorer *explorer) {
    compose_network(explorer, NULL);
    scene_hide_weak_points(&explorer->scene);
}

void compose_tree(Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    explorer->scene = scene_of_tree(workspace_network(workspace), &workspace->stepper->cover,
                                    derived_tree_places(&explorer->derived, workspace));
}

/* In the margin to the right of a list that does not fit. */
static void draw_scroll_bar(const Terminal *terminal, Rect list, int32_t top, int32_t count) {
    if (count <= list.height || !list.height)
        return;
    const int length = MAX(list.height * list.height / count, 1);
    const int start = (int)((int64_t)top * (list.height - length) / (count - list.height));
    const int x = list.x + list.width;
    fill_rect(terminal, (Rect){x, list.y, 1, list.height}, STYLE_DIM, L'│');
    fill_rect(terminal, (Rect){x, list.y + start, 1, length}, STYLE_DIM, L'█');
}

void draw_listing(Explorer *explorer, Pen *pen, int rows) {
    const Listing *listing = explorer->view->listing;
    const int32_t count = listing->count(explorer), cursor = listing->cursor(explorer);
    Pen list = {pen->terminal, explorer->list_area = pen_take(pen, rows)};
    rows = list.rest.height;
    const int32_t margin = rows > 4;
    if (cursor >= 0)
        explorer->list_top = CLAMP(explorer->list_top, cursor - rows + 1 + margin, cursor - margin);
    explorer->list_top = CLAMP(explorer->list_top, 0, count - rows);
    draw_scroll_bar(pen->terminal, list.rest, explorer->list_top, count);
    for (int32_t i = explorer->list_top; i < MIN(count, explorer->list_top + rows); i++) {
        Text left = {0}, right = {0};
        listing->row(explorer, i, &left, &right);
        pen_pair(&list, i == cursor ? STYLE_REVERSE : INK_PLAIN, text_string(&left),
                 text_string(&right));
        text_free(&left);
        text_free(&right);
    }
}
