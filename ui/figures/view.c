#include "ui/figures/view.h"

#include "ui/figures/options.h"
#include "ui/places.h"

enum { USUAL_CANDIDATES = 2000, MOST_CANDIDATES = 200000 };

#define VIEW_ADDRESS(name) &name##_figure,
#define VIEW_CHOICE(name) "|" #name

static const FigureView *const views[] = {FIGURE_VIEWS(VIEW_ADDRESS)};
static const char *const VIEW_NAMES = &FIGURE_VIEWS(VIEW_CHOICE)[1];

static bool has_option(const Options *options, const char *name) {
    for (int32_t i = 0; i < options->count; i++)
        if (strcmp(options->items[i].name, name) == 0)
            return true;
    return false;
}

static void add_own_options(const FigureView *view, Options *options) {
    for (const Option *option = view->options; option && option->name; option++)
        if (!has_option(options, option->name))
            PUSH(*options, *option);
}

void add_view_options(Options *options) {
    PUSH(*options,
         (Option){"view", VIEW_NAMES, "what to show: the solution or the design, if there is one"});
    for (int32_t i = 0; i < COUNT_OF(views); i++)
        add_own_options(views[i], options);
}

const char *view_name(const Workspace *workspace, const Call *call) {
    const char *name = call_option(call, "view");
    if (name)
        return name;
    return current_solution(workspace) ? "solution" : workspace->plan ? "design" : "network";
}

bool view_exists(const char *name) {
    return choice_index(VIEW_NAMES, name) >= 0;
}

/* An option of another view would be ignored, which the user should know. */
static bool check_own_options(const Call *call, const char *name, Error *error) {
    Options all = {0}, own = {0};
    for (int32_t i = 0; i < COUNT_OF(views); i++)
        add_own_options(views[i], &all);
    add_own_options(views[choice_index(VIEW_NAMES, name)], &own);
    bool sound = true;
    for (int32_t i = 0; sound && i < all.count; i++)
        sound = !call_option(call, all.items[i].name) || has_option(&own, all.items[i].name) ||
                FAIL(error, "view=%s has no option '%s'", name, all.items[i].name);
    LIST_FREE(all);
    LIST_FREE(own);
    return sound;
}

static bool read_candidates(const char *word, int32_t *count, Error *error) {
    const int32_t choice = word ? choice_index("no|yes", word) : -1;
    *count = word ? choice * USUAL_CANDIDATES : -1;
    return !word || choice >= 0 || read_count(word, "N", 0, MOST_CANDIDATES, count, error) ||
           FAIL(error, "candidates must be yes, no or a number up to %d, not '%.60s'",
                MOST_CANDIDATES, word);
}

static void take_words(const Call *call, Figure *figure) {
    const char *title = call_option(call, "title"), *caption = call_option(call, "caption");
    if (title) {
        text_clear(&figure->title);
        text_add(&figure->title, "%s", title);
    }
    if (!caption || strcmp(caption, "yes") == 0)
        return;
    text_clear(&figure->caption);
    if (choice_index("no|none", caption) < 0)
        text_add(&figure->caption, "%s", caption);
    else
        for (int32_t i = 0; i < figure->panels.count; i++)
            text_clear(&figure->panels.items[i].caption);
}

static bool compose_figure(Shell *shell, const Call *call, Figure *figure, Result *result) {
    Workspace *workspace = &shell->workspace;
    const char *name = view_name(workspace, call);
    const FigureView *view = views[choice_index(VIEW_NAMES, name)];
    const Stop stop = {shell->interrupt, 0};
    Subject subject = {
        workspace,     workspace_network(workspace), call, &stop, -1, &result->warnings,
        &result->error};
    *figure = figure_new();
    figure->frames = call_flag(call, "frames", view->frames);
    if (!check_own_options(call, name, subject.error) ||
        !read_candidates(call_option(call, "candidates"), &subject.candidates, subject.error))
        return false;
    if (!subject.network->node_count)
        return FAIL(subject.error, "the network has no nodes to draw");
    if (!workspace->places &&
        !workspace_set_layout(workspace, workspace->layout, &stop, subject.error))
        return false;
    if (!view->compose(&subject, figure))
        return false;
    if (!call_option(call, "view") && current_record(workspace) && view == &network_figure)
        text_add(subject.warnings, "the solution is older than the last edit, and is not shown\n");
    if (!call_option(call, "view") && workspace->plan && view != &design_figure)
        text_add(subject.warnings, "the design is not shown: view=design draws it\n");
    for (int32_t i = 0; i < figure->panels.count; i++) {
        Panel *panel = &figure->panels.items[i];
        panel->shaded = call_flag(call, "shade", panel->shaded);
    }
    take_words(call, figure);
    return true;
}

bool print_view(Shell *shell, const Call *call, const Look *look, Print *print, Result *result) {
    Figure figure;
    *print = (Print){0};
    const bool printed =
        compose_figure(shell, call, &figure, result) &&
        print_figure(&figure, look, &(Stop){shell->interrupt, 0}, print, &result->error);
    if (printed)
        text_add(&result->warnings, "%s", text_string(&print->warnings));
    else
        text_clear(&result->warnings);
    figure_free(&figure);
    return printed;
}
