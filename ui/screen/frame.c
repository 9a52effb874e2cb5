#include "ui/screen/frame.h"

#include "ui/screen/lesson_panel.h"

#include <stdio.h>

enum { LEAST_WIDTH = 60, LEAST_HEIGHT = 16, SENTENCE_ROWS = 2, MOST_CHOICE_ROWS = 8 };

bool view_is_ready(const Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    return !explorer->view->compose ||
           (workspace->places && (!explorer->view->needs_stepper || workspace->stepper));
}

/* The problem follows the name where both fit before `end`, and otherwise stands on the rule. */
static void draw_subject(const Explorer *explorer, int end, int rule) {
    const Terminal *terminal = &explorer->terminal;
    const Workspace *workspace = explorer->workspace;
    const char *edited = workspace_has_unsaved_edits(workspace) ? "*" : "";
    int x = 1 + put_text(terminal, 1, 0, end - 1 - (int)strlen(edited), STYLE_REVERSE | STYLE_BOLD,
                         workspace->name);
    x += put_text(terminal, x, 0, 1, STYLE_REVERSE, edited);
    char problem[32];
    const int width =
        snprintf(problem, sizeof problem, " %s problem ", problem_name(workspace->problem));
    if (x + 2 + width > end) {
        put_text(terminal, terminal->width - width - 1, rule, width, INK_PLAIN, problem);
        return;
    }
    x += put_text(terminal, x, 0, 2, STYLE_REVERSE, " ·");
    put_text(terminal, x, 0, width, STYLE_REVERSE, problem);
}

static void draw_title(Explorer *explorer, int rule) {
    const Terminal *terminal = &explorer->terminal;
    const Workspace *workspace = explorer->workspace;
    fill_rect(terminal, (Rect){0, 0, terminal->width, 1}, STYLE_REVERSE, ' ');
    if (!workspace->name) {
        put_text(terminal, 1, 0, terminal->width, STYLE_REVERSE | STYLE_BOLD, "netaug-tui");
        return;
    }
    int x = terminal->width, count = 0;
    while (view_at(count))
        count++;
    for (int i = count - 1; i >= 0; i--) {
        char tab[32];
        const bool current = view_at(i) == explorer->view, named = current || terminal->width >= 80;
        const int width = snprintf(tab, sizeof tab,
                                   current ? " [%d %s]"
                                   : named ? " %d %s"
                                           : " %d",
                                   i + 1, view_at(i)->name);
        x -= width + (i == count - 1);
        explorer->tabs[i] = (Rect){x, 0, width, 1};
        put_text(terminal, x + 1, 0, width - 1, current ? STYLE_BOLD : STYLE_REVERSE, tab + 1);
    }
    draw_subject(explorer, x, rule);
}

static void draw_legend(const Explorer *explorer, Rect row) {
    const char *const *shape_names = explorer->shape_legend;
    const Terminal *terminal = &explorer->terminal;
    const Scene *scene = &explorer->scene;
    bool has_shape[SHAPE_COUNT] = {0}, has_role[ROLE_COUNT] = {0};
    for (int32_t i = 0; i < scene->marks.count; i++)
        has_shape[scene->marks.items[i].shape] = true;
    for (int32_t i = 0; i < scene->strokes.count; i++)
        has_role[scene->strokes.items[i].role] = true;
    int x = row.x + 1;
    const int end = row.x + row.width;
    for (int role = ROLE_COUNT - 1; role >= 0; role--) {
        const char *name = explorer->legend[role];
        if (!has_role[role] || !name || x + 4 + text_width(terminal, name) > end)
            continue;
        const Brush brush = role_brush((Role)role);
        show_brush(terminal, x, row.y, 3, &brush);
        x += 6 + put_text(terminal, x + 4, row.y, end - x, STYLE_DIM, name);
    }
    for (int shape = SHAPE_COUNT - 1; shape >= 0; shape--) {
        if (!has_shape[shape] || !shape_names[shape] ||
            x + 2 + (int)strlen(shape_names[shape]) > end)
            continue;
        put_character(terminal, x, row.y, shape_style((Shape)shape), shape_character((Shape)shape));
        x += 4 + put_text(terminal, x + 2, row.y, end - x, STYLE_DIM, shape_names[shape]);
    }
}

static void aim_camera(Explorer *explorer, Rect area) {
    const Scene *scene = &explorer->scene;
    const Bounds bounds = scene_bounds(scene);
    Camera *camera = current_camera(explorer);
    explorer->lens = lens_new(camera, bounds, area, scene->cover);
    if (explorer->follow && explorer->selected.u >= 0) {
        const Point dots = lens_project(
            &explorer->lens, scene->marks.items[scene_mark(scene, explorer->selected.u)].at);
        if (dots.x < 2 || dots.y < 2 || dots.x > area.width * DOTS_ACROSS - 2 ||
            dots.y > area.height * DOTS_DOWN - 2)
            camera_pan(camera, &explorer->lens,
                       (Point){dots.x - area.width, dots.y - 2 * area.height});
        explorer->lens = lens_new(camera, bounds, area, scene->cover);
    }
    explorer->follow = false;
}

static void draw_scene(Explorer *explorer, Rect area) {
    static const char *const names[ROLE_COUNT] = {
        [ROLE_CANDIDATE] = "candidate", [ROLE_BRIDGE] = "bridge",   [ROLE_COVERED] = "it covers",
        [ROLE_FIXED] = "fixed",         [ROLE_CHOSEN] = "new link", [ROLE_REMOVED] = "removed",
        [ROLE_REASON] = "the reason",   [ROLE_SUBJECT] = "selected"};
    static const char *const shape_names[SHAPE_COUNT] = {
        [SHAPE_BLOCK] = "block", [SHAPE_COVERED_CUT] = "covered", [SHAPE_CUT] = "cut-point"};
    memcpy(explorer->legend, names, sizeof names);
    memcpy(explorer->shape_legend, shape_names, sizeof shape_names);
    explorer->view->compose(explorer);
    compose_reply(explorer);
    area.height--;
    aim_camera(explorer, area);
    const Link selected = explorer->selected;
    draw_picture(&explorer->terminal, &explorer->scene, &explorer->lens,
                 selected.u >= 0 && selected.u == selected.v
                     ? scene_mark(&explorer->scene, selected.u)
                     : -1);
    draw_legend(explorer, (Rect){area.x, area.y + area.height, area.width, 1});
}

static void draw_body(Explorer *explorer, Rect body) {
    const Terminal *terminal = &explorer->terminal;
    const View *view = explorer->view;
    Rect picture = body, pane = {body.x + 1, body.y, body.width - 2, body.height};
    if (view->pane_rows) {
        pane.height = MIN(view->pane_rows(explorer), body.height);
        picture = (Rect){body.x, body.y + pane.height, body.width, body.height - pane.height};
    } else {
        pane.width = CLAMP(body.width * 3 / 10, MAX(view->pane_width, 26), 56);
        pane.x = body.width - pane.width - 1;
        picture.width = pane.x - 2;
        fill_rect(terminal, (Rect){picture.width, body.y, 1, body.height}, STYLE_DIM, L'│');
        if (!explorer->workspace->tutor)
            put_character(terminal, picture.width, body.y + body.height, STYLE_DIM, L'┴');
    }
    if (view->compose)
        draw_scene(explorer, picture);
    view->draw_pane(explorer, &(Pen){terminal, pane});
}

static void draw_sentence(Explorer *explorer, Rect area) {
    Pen pen = {&explorer->terminal, area};
    Text sentence = {0};
    if (!explorer->message.length && view_is_ready(explorer))
        explorer->view->describe(explorer, &sentence);
    if (explorer->message.length)
        pen_wrap(&pen, explorer->message_style, explorer->message.bytes);
    else
        pen_wrap(&pen, INK_PLAIN, text_string(&sentence));
    text_free(&sentence);
}

static void draw_choices(const Explorer *explorer) {
    const Terminal *terminal = &explorer->terminal;
    const char *choices = explorer->prompt.choices.bytes;
    const int rows = CLAMP(text_width(terminal, choices) / (terminal->width * 3 / 4) + 1,
                           SENTENCE_ROWS, MOST_CHOICE_ROWS);
    const Rect area = {0, terminal->height - 1 - rows, terminal->width, rows};
    fill_rect(terminal, area, INK_PLAIN, ' ');
    fill_rect(terminal, (Rect){0, area.y - 1, area.width, 1}, STYLE_DIM, L'─');
    pen_wrap(&(Pen){terminal, {1, area.y, area.width - 2, rows}}, INK_PLAIN, choices);
}

/* Draws those that fit before `end`, and returns the column after them. A hint's key is its first
 * word, with any single signs that follow. */
static int draw_hints(const Terminal *terminal, int x, int end, const char *hints) {
    char *copy = string_clone(hints), *rest = NULL;
    for (char *hint = strtok_r(copy, "|", &rest); hint && x + text_width(terminal, hint) <= end;
         hint = strtok_r(NULL, "|", &rest)) {
        char *action = strchr(hint, ' ');
        action += action[2] == ' ' ? 2 : 0;
        *action++ = '\0';
        x += 1 + put_text(terminal, x, terminal->height - 1, end - x, INK_CYAN | STYLE_BOLD, hint);
        x += 2 + put_text(terminal, x, terminal->height - 1, end - x, INK_PLAIN, action);
    }
    free(copy);
    return x;
}

static void draw_last_line(Explorer *explorer) {
    const Terminal *terminal = &explorer->terminal;
    Text hints = {0};
    if (!explorer->asking_to_quit && !explorer->pager)
        add_lesson_hints(explorer, &hints);
    text_add(&hints, "%s",
             explorer->asking_to_quit  ? "y quit without saving|S save|Esc stay"
             : explorer->pager         ? "↑↓ scroll|Esc close"
             : view_is_ready(explorer) ? explorer->view->hints(explorer)
                                       : "Ctrl-C stop");
    const char *always =
        explorer->asking_to_quit || explorer->pager ? "" : ": command|? help|q quit";
    const int x =
        draw_hints(terminal, 1, terminal->width - 2 - (int)strlen(always) - 3, hints.bytes);
    text_free(&hints);
    draw_hints(terminal, x, terminal->width, always);
}

/* The Evolve view has its own words for a run. */
static void draw_progress(Explorer *explorer, int y) {
    Live *live = &explorer->worker.live;
    Text words = {0};
    live_lock(live);
    if (!live->running)
        text_add(&words, " %s ", *live->progress ? live->progress : "working…");
    else if (explorer->view != &evolve_view)
        text_add(&words, " %s is %s: 4 shows it, Ctrl-C stops it ", live->snapshot.algorithm,
                 live->paused ? "paused" : "running");
    live_unlock(live, false);
    put_text(&explorer->terminal, 1, y, explorer->terminal.width, STYLE_BOLD, text_string(&words));
    text_free(&words);
}

int draw_frame(Explorer *explorer) {
    const Terminal *terminal = &explorer->terminal;
    scene_free(&explorer->scene);
    explorer->drawn_changes = explorer->workspace->changes;
    explorer->list_area = explorer->lens.area = (Rect){0};
    if (terminal->width < LEAST_WIDTH || terminal->height < LEAST_HEIGHT) {
        pen_wrap(&(Pen){terminal, {0, 0, terminal->width, terminal->height}}, STYLE_BOLD,
                 "The terminal is too small: make it at least 60x16, or press q to quit.");
        return -1;
    }
    const Rect middle = {0, 1, terminal->width, terminal->height - SENTENCE_ROWS - 3};
    const Rect body = {0, 1, middle.width, middle.height - lesson_rows(explorer)};
    const int rule = middle.y + middle.height;
    fill_rect(terminal, (Rect){0, rule, body.width, 1}, STYLE_DIM, L'─');
    draw_title(explorer, rule);
    if (body.height < middle.height)
        draw_lesson(explorer,
                    (Rect){0, body.y + body.height, body.width, middle.height - body.height});
    if (view_is_ready(explorer))
        draw_body(explorer, body);
    else
        put_text(terminal, 2, body.height / 2, body.width, INK_PLAIN,
                 !explorer->workspace->places ? "Laying out the network…"
                 : run_is_live(explorer)      ? "This view waits for the run to end."
                                              : "Preprocessing…");
    if (explorer->busy)
        draw_progress(explorer, rule);
    if (explorer->pager)
        pager_draw(explorer->pager, terminal, middle,
                   explorer->pager == &explorer->keys ? "Keys" : "Output");
    draw_sentence(explorer, (Rect){1, rule + 1, body.width - 2, SENTENCE_ROWS});
    if (explorer->prompt.choices.length)
        draw_choices(explorer);
    if (explorer->prompt.kind != PROMPT_CLOSED)
        return prompt_draw(terminal, terminal->height - 1);
    draw_last_line(explorer);
    return -1;
}
