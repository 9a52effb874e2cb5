#include "ui/screen/outcomes.h"

#include "ui/lessons/tutor.h"
#include "ui/records.h"
#include "ui/screen/lesson_panel.h"
#include "ui/screen/starters.h"

static ListKind weak_list(Problem problem) {
    return problem == PROBLEM_EDGE ? LIST_BRIDGES : LIST_CUTS;
}

static bool is_beyond(Link link, int32_t node_count) {
    return MAX(link.u, link.v) >= node_count;
}

/* Node, block and run numbers that the screen remembers must not outlive what they number. */
static void follow_workspace(Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    const Derived *derived = &explorer->derived;
    const int32_t node_count = workspace_network(workspace)->node_count;
    const bool loaded = explorer->loads != workspace->loads;
    if (loaded) {
        explorer->cameras[0] = explorer->cameras[1] = (Camera){0};
        explorer->other_run = -1;
    }
    if (!workspace->tutor && (loaded || explorer->view == &exercise_view))
        show_view(explorer, &network_view);
    if (loaded || node_count != explorer->node_count || is_beyond(explorer->selected, node_count) ||
        is_beyond(explorer->failed, node_count))
        select_link(explorer, NO_SELECTION);
    if (derived->revision != workspace->now.revision)
        explorer->block = explorer->watched = -1;
    if (derived->revision != workspace->now.revision)
        explorer->picks.count = 0;
    if (loaded || derived->problem != workspace->problem) {
        explorer->list_kind = weak_list(workspace->problem);
        explorer->block = -1;
    }
    if (loaded || derived->record != workspace->current)
        explorer->improvement = explorer->first_run = -1;
    explorer->loads = workspace->loads;
    explorer->node_count = node_count;
    derived_update(&explorer->derived, workspace);
}

static void show_failure(Explorer *explorer, Focus focus) {
    select_link(explorer, (Link){focus.first, focus.second, 0, 0});
    explorer->failed = explorer->selected;
    explorer->failed_with_solution = false;
    if (explorer->view != &tree_view)
        show_view(explorer, &network_view);
}

static void show_solution(Explorer *explorer, const Outcome *outcome) {
    if (outcome->watched)
        explorer->watched = explorer->workspace->current;
    if (explorer->view == &reduce_view || explorer->view == &start_view)
        show_view(explorer, &network_view);
    explorer->failed_with_solution = explorer->failed.u >= 0;
}

static bool follow_focus(Explorer *explorer, const Outcome *outcome);

/* As its last action would, unless it names a view. */
static void show_page(Explorer *explorer) {
    const Outcome action = {.result.focus = explorer->workspace->tutor->focus};
    select_link(explorer, NO_SELECTION);
    explorer->picks.count = explorer->list_top = 0;
    explorer->reduce_on_tree = false;
    show_view(explorer, &network_view);
    follow_focus(explorer, &action);
    if (lesson_view(explorer))
        show_view(explorer, lesson_view(explorer));
}

/* At a lesson's end, the focus has the number of the one to offer next. */
static bool follow_lesson(Explorer *explorer, Focus focus) {
    if (explorer->workspace->tutor) {
        show_page(explorer);
        return true;
    }
    starters_choose_lesson(explorer, focus.first);
    show_view(explorer, &start_view);
    return false;
}

/* Returns whether the view now says all that the result does. */
static bool follow_focus(Explorer *explorer, const Outcome *outcome) {
    const Focus focus = outcome->result.focus;
    if (focus.kind == FOCUS_SOLUTION)
        show_solution(explorer, outcome);
    if (focus.kind == FOCUS_NETWORK && explorer->view == &start_view)
        show_view(explorer, &network_view);
    if (focus.kind == FOCUS_LAYOUT)
        explorer->cameras[0] = (Camera){0};
    if (focus.kind == FOCUS_FAILURE)
        show_failure(explorer, focus);
    if (focus.kind == FOCUS_STEPS) {
        explorer->reduce_on_tree |= explorer->view == &tree_view;
        show_view(explorer, &reduce_view);
    }
    if (focus.kind == FOCUS_TRACE)
        show_view(explorer, &trace_view);
    if (focus.kind == FOCUS_LESSON)
        return follow_lesson(explorer, focus);
    if (focus.kind == FOCUS_REPLY && explorer->workspace->tutor)
        follow_reply(explorer);
    if (focus.kind == FOCUS_RUNS) {
        show_view(explorer, &runs_view);
        explorer->other_run = focus.first;
        explorer->first_run = focus.second;
    }
    if (focus.kind == FOCUS_PATHS) {
        show_view(explorer, &paths_view);
        explorer->path_stage = 0;
    }
    if (focus.kind == FOCUS_DESIGN) {
        show_view(explorer, &design_view);
        explorer->design_step = 0;
    }
    return focus.kind >= FOCUS_STEPS ||
           (focus.kind == FOCUS_SOLUTION && explorer->view == &runs_view);
}

/* The pane has the counts of the first line, so the room goes to what was taken for what. */
static void show_load_notes(Explorer *explorer, const Result *result) {
    const char *text = text_string(&result->text), *warnings = text_string(&result->warnings);
    if (*warnings)
        say(explorer, INK_MAGENTA | STYLE_BOLD, "Warning: %s", warnings);
    else
        say(explorer, INK_PLAIN, "%s", text + strcspn(text, "\n") + (strchr(text, '\n') != NULL));
    for (char *end = explorer->message.bytes; !*warnings && (end = strchr(end, '\n'));)
        *end = ' ';
}

static void show_words(Explorer *explorer, const Outcome *outcome, int32_t first_line) {
    const Result *result = &outcome->result;
    const char *text = text_string(&result->text), *warnings = text_string(&result->warnings);
    const int summary = (int)strcspn(text, "\n");
    const bool is_long = result->focus.kind == FOCUS_TEXT &&
                         (strlen(text) > 140 || explorer->output.lines.count - first_line > 2);
    const bool rest_is_drawn =
        result->focus.kind == FOCUS_SOLUTION ||
        (result->focus.kind == FOCUS_NETWORK && explorer->view == &network_view);
    if (outcome->loaded) {
        show_load_notes(explorer, result);
    } else if (is_long) {
        explorer->pager = &explorer->output;
        explorer->output.top = MAX(first_line - 1, 0);
    } else if (*warnings) {
        say(explorer, INK_MAGENTA | STYLE_BOLD, "%.*s Warning: %s", summary, text, warnings);
    } else {
        say(explorer, INK_PLAIN, "%.*s", rest_is_drawn ? summary : (int)strlen(text), text);
    }
}

static void take_outcome(Explorer *explorer, const Outcome *outcome) {
    const Result *result = &outcome->result;
    if (result->silent)
        return;
    if (result->failed) {
        pager_add(&explorer->output, "error: ", result->error.message);
        say(explorer, INK_RED | STYLE_BOLD, "error: %s", result->error.message);
        explorer->playing = false;
        return;
    }
    const int32_t first_line = pager_add(&explorer->output, "", text_string(&result->text));
    pager_add(&explorer->output, "warning: ", text_string(&result->warnings));
    text_clear(&explorer->message);
    if (!follow_focus(explorer, outcome))
        show_words(explorer, outcome, first_line);
}

void take_outcomes(Explorer *explorer) {
    Outcomes outcomes = worker_collect(&explorer->worker, &explorer->leaving);
    follow_workspace(explorer);
    for (int32_t i = 0; i < outcomes.count; i++) {
        take_outcome(explorer, &outcomes.items[i]);
        result_free(&outcomes.items[i].result);
    }
    LIST_FREE(outcomes);
    follow_workspace(explorer);
}
