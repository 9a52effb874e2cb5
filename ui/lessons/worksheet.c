#include "ui/lessons/worksheet.h"

#include "base/file.h"
#include "render/print.h"
#include "ui/places.h"

enum { MOST_CANDIDATES = 60, BLANK_WIDTH = 90 };

/* In points; it fits both A4 and letter paper. */
static const Point PAGE = {540, 700};
static const double FONT_SIZE = 11;

static void add_prompt(const Question *question, Problem problem, Text *text) {
    const char *blank = strstr(question->prompt, "{failure}");
    if (blank)
        text_add(text, "%.*s%s failure%s", (int)(blank - question->prompt), question->prompt,
                 problem == PROBLEM_EDGE ? "link" : "node", blank + strlen("{failure}"));
    else
        text_add(text, "%s", question->prompt);
}

static void add_blank_line(Text *text) {
    text_add(text, "\n\n");
    for (int32_t i = 0; i < BLANK_WIDTH; i++)
        text_add(text, "_");
}

static void add_key(const Question *question, const Network *network, const Answer *answer,
                    Text *text) {
    text_add(text, "\n%s", answer->items.count ? "" : "none");
    for (int32_t i = 0; i < answer->items.count; i++) {
        text_add(text, "%s", i ? ", " : "");
        network_add_link_name(network, &answer->items.items[i], text);
    }
    if (question->among == AMONG_CANDIDATES)
        text_add(text, ", at cost %s; others may cost the same",
                 readable(links_cost(&answer->items)).text);
}

/* A sheet's questions are solved too, so that it asks nothing without an answer. */
static bool add_question(const Question *question, const Query *query, bool answered, Panel *panel,
                         Error *error) {
    Answer answer;
    Reason reason = NO_REASON;
    const bool solved = question_solve(question, query, &answer, &reason, error);
    add_prompt(question, query->workspace->problem, &panel->caption);
    if (answered)
        add_key(question, query->network, &answer, &panel->caption);
    else
        add_blank_line(&panel->caption);
    if (question->among == AMONG_CANDIDATES) {
        Links offered = open_candidates(query->network);
        for (int32_t i = 0; i < MIN(offered.count, MOST_CANDIDATES); i++) {
            const Link *link = &offered.items[i];
            const bool chosen = answered && links_find(&answer.items, link->u, link->v) >= 0;
            scene_add_link(&panel->scene, link, chosen ? ROLE_CHOSEN : ROLE_CANDIDATE);
        }
        LIST_FREE(offered);
    }
    LIST_FREE(answer.items);
    reason_free(&reason);
    return solved;
}

static bool add_page(const Worksheet *sheet, const Exercise *exercise, bool answered,
                     const Stop *stop, Figure *figure, Error *error) {
    Workspace workspace;
    Network copy = network_clone(&exercise->network);
    workspace_init(&workspace);
    workspace_load(&workspace, &copy, "quiz");
    workspace_set_problem(&workspace, sheet->problem);
    bool done = workspace_set_layout(&workspace, workspace.layout, stop, error);
    if (done) {
        const Query query = {&workspace, workspace_network(&workspace), node_item(0), stop};
        Panel *panel =
            figure_add_panel(figure, scene_of_network(&exercise->network, workspace.places,
                                                      &workspace.analysis.blocks, NULL));
        panel->scene.all_named = true;
        if (!answered)
            scene_hide_weak_points(&panel->scene);
        text_add(&panel->caption, "%s", text_string(&exercise->heading));
        for (int32_t i = 0; done && i < sheet->question_count; i++) {
            text_add(&panel->caption, "\n\n%c) ", 'a' + i);
            done = add_question(sheet->questions[i], &query, answered, panel, error);
        }
    }
    workspace_free(&workspace);
    return done;
}

bool worksheet_write(const Worksheet *sheet, bool answered, const char *path, const Stop *stop,
                     Error *error) {
    const Look look = {.type = FILE_PDF,
                       .theme = theme_at(0),
                       .size = PAGE,
                       .font = USUAL_FONT,
                       .font_size = FONT_SIZE,
                       .labels = LABELS_ALL,
                       .costs = COSTS_ADDED,
                       .legend = true};
    Figure figure = figure_new();
    figure.frames = figure.in_lines = true;
    figure.role_words[ROLE_CANDIDATE] = "candidate, with its cost";
    text_add(&figure.title, "Single points of failure%s", answered ? ": answer key" : "");
    bool done = true;
    for (int32_t i = 0; done && i < sheet->exercises.count; i++)
        done = add_page(sheet, &sheet->exercises.items[i], answered, stop, &figure, error);
    Print print = {0};
    done = done && print_figure(&figure, &look, stop, &print, error) &&
           file_replace(path, &print.files.items[0], error);
    print_free(&print);
    figure_free(&figure);
    return done;
}

void worksheet_free(Worksheet *sheet) {
    for (int32_t i = 0; i < sheet->exercises.count; i++) {
        network_free(&sheet->exercises.items[i].network);
        text_free(&sheet->exercises.items[i].heading);
    }
    LIST_FREE(sheet->exercises);
}
