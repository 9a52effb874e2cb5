#include "ui/screen/keys.h"

#include "base/words.h"
#include "ui/screen/figure_options.h"
#include "ui/screen/frame.h"
#include "ui/screen/lesson_panel.h"
#include "ui/screen/navigation.h"
#include "ui/screen/selection.h"

#include <stdio.h>

static void switch_view(Explorer *explorer, int key) {
    int32_t count = 1, current = 0;
    for (; view_at(count); count++)
        current = view_at(count) == explorer->view ? count : current;
    const int32_t wanted = key == PRESS_TAB        ? (current + 1) % count
                           : key == PRESS_BACK_TAB ? (current + count - 1) % count
                                                   : key - '1';
    if (wanted < count)
        show_view(explorer, view_at(wanted));
}

static void run_algorithm(Explorer *explorer, int key) {
    const Workspace *workspace = explorer->workspace;
    const char *name = evolutionary_algorithm(workspace->problem)->name;
    int32_t seed = 1;
    for (int32_t i = 0; i < workspace->records.count; i++)
        seed += strcmp(workspace->records.items[i].run.solution.algorithm, name) == 0;
    char command[64];
    snprintf(command, sizeof command, "solve %s seed=%d%s", name, seed,
             key == 'R' ? " preset=tuned" : "");
    show_view(explorer, &evolve_view);
    submit(explorer, JOB_PACED, command);
}

static void switch_problem(Explorer *explorer, int key) {
    (void)key;
    submit(explorer, JOB_KEY,
           explorer->workspace->problem == PROBLEM_EDGE ? "problem vertex" : "problem edge");
}

/* Pressed again, it goes from before augmentation to after, and then off. */
static void fail_selection(Explorer *explorer, int key) {
    (void)key;
    if (explorer->failed.u < 0)
        submit_on_selection(explorer, "fail");
    else if (explorer->derived.solution.count && !explorer->failed_with_solution)
        explorer->failed_with_solution = true;
    else
        explorer->failed = NO_SELECTION;
}

static void explain_selection(Explorer *explorer, int key) {
    (void)key;
    submit_on_selection(explorer, "why");
}

/* While a command is typed that would replace the network. */
static void warn_of_loss(Explorer *explorer) {
    const char *line = prompt_line() + strspn(prompt_line(), " ");
    if (explorer->prompt.kind == PROMPT_COMMAND &&
        workspace_has_unsaved_edits(explorer->workspace) &&
        (strstr(line, "load ") == line || strstr(line, "generate ") == line))
        say(explorer, INK_RED | STYLE_BOLD,
            "There are unsaved edits: Enter drops them, Esc keeps them.");
}

static void open_prompt(Explorer *explorer, int key) {
    prompt_open(&explorer->prompt, key == '/' ? PROMPT_SEARCH : PROMPT_COMMAND,
                key == 'a'   ? "add "
                : key == 'o' ? "load "
                             : "");
    if (key == 'a')
        say(explorer, INK_PLAIN,
            "add node NAME [X Y] · add edge U V [LENGTH] · add candidate U V [COST]");
    warn_of_loss(explorer);
}

/* Offers a name made from the network's, to accept or change. */
static void offer_file(Explorer *explorer, int key) {
    const char *name = explorer->workspace->name, *dot = strrchr(name, '.');
    Text file = {0}, line = {0};
    text_add(&file, "%.*s%s", dot ? (int)(dot - name) : (int)strlen(name), name,
             key == 'e' ? ".png" : "-saved.txt");
    text_add(&line, key == 'e' ? "export " : "save ");
    if (key == 'e')
        add_options_of_screen(explorer, &line);
    text_add_word(&line, file.bytes);
    prompt_open(&explorer->prompt, PROMPT_COMMAND, line.bytes);
    say(explorer, INK_PLAIN,
        key == 'e' ? "Enter writes the figure. End the name in .png, .svg or .pdf; a space and Tab "
                     "show the options."
                   : "Enter saves the network with its solution.");
    text_free(&file);
    text_free(&line);
}

static void preview_view(Explorer *explorer, int key) {
    (void)key;
    Text line = {0};
    text_add(&line, "preview ");
    add_options_of_screen(explorer, &line);
    submit(explorer, JOB_KEY, line.bytes);
    text_free(&line);
}

static void back_out(Explorer *explorer, int key) {
    (void)key;
    if (explorer->failed.u >= 0)
        explorer->failed = NO_SELECTION;
    else if (explorer->selected.u >= 0 || explorer->block >= 0)
        select_link(explorer, NO_SELECTION);
    else
        show_view(explorer, &network_view);
}

static void show_output(Explorer *explorer, int key) {
    (void)key;
    explorer->pager = &explorer->output;
    explorer->output.top = MAX(explorer->output.lines.count - (explorer->terminal.height - 8), 0);
}

static void show_samples(Explorer *explorer, int key) {
    (void)key;
    show_view(explorer, &start_view);
}

static void quit(Explorer *explorer, int key) {
    (void)key;
    explorer->asking_to_quit = workspace_has_unsaved_edits(explorer->workspace);
    explorer->leaving = !explorer->asking_to_quit;
    if (explorer->asking_to_quit)
        say(explorer, INK_RED | STYLE_BOLD, "There are unsaved edits. Quit without saving? (y/n)");
}

/* The keys of a run work in every view. */
static void pass_to_run(Explorer *explorer, int key);
static void show_keys(Explorer *explorer, int key);

// clang-format off
static const Binding with_network[] = {
    {"digit Tab", "switch views", {'1', '2', '3', '4', '5', '6', '7', '8', '9', PRESS_TAB, PRESS_BACK_TAB}, NULL, switch_view},
    {"←↓↑→ hjkl", "select a node", {PRESS_LEFT, PRESS_DOWN, PRESS_UP, PRESS_RIGHT, 'h', 'j', 'k', 'l'}, NULL, move_selection},
    {"HJKL", "pan; so do Shift-arrows", {PRESS_SHIFT_LEFT, PRESS_SHIFT_DOWN, PRESS_SHIFT_UP, PRESS_SHIFT_RIGHT, 'H', 'J', 'K', 'L'}, NULL, pan},
    {"+ - 0", "zoom in, out; fit", {'+', '=', '-', '0'}, NULL, zoom},
    {"[ ]", "go through the list", {'[', ']', PRESS_PAGE_UP, PRESS_PAGE_DOWN}, NULL, move_in_list},
    {"/", "find a node", {'/'}, NULL, open_prompt},
    {"x", "fail the selection", {'x'}, NULL, fail_selection},
    {"y", "why: explain the selection", {'y', PRESS_ENTER}, NULL, explain_selection},
    {"n b", "preprocess: step, back", {'n'}, "step", NULL},
    {NULL, NULL, {'b'}, "back", NULL},
    {"N B", "the same by whole stages", {'N'}, "step stage", NULL},
    {NULL, NULL, {'B'}, "back stage", NULL},
    {"r R", "run evolution; tuned", {'r', 'R'}, NULL, run_algorithm},
    {NULL, NULL, {' ', '<', '>'}, NULL, pass_to_run},
    {"s", "solve exactly", {'s'}, "solve", NULL},
    {"T", "trace the search", {'T'}, "trace", NULL},
    {"p", "edge or vertex problem", {'p'}, NULL, switch_problem},
    {"u U", "undo, redo", {'u'}, "undo", NULL},
    {NULL, NULL, {'U', PRESS_REDO}, "redo", NULL},
    {"O", "the samples and lessons", {'O'}, NULL, show_samples},
    {"e E S", "export, preview; save", {'e', 'S'}, NULL, offer_file},
    {NULL, NULL, {'E'}, NULL, preview_view},
    {"Esc", "back out", {PRESS_ESCAPE}, NULL, back_out},
    {0},
};

static const Binding always[] = {
    {"a o", "add something; open a file", {'a', 'o'}, NULL, open_prompt},
    {":", "type a command; try help", {':'}, NULL, open_prompt},
    {"v", "see all output so far", {'v'}, NULL, show_output},
    {"?", "these keys", {'?'}, NULL, show_keys},
    {"q", "quit", {'q'}, NULL, quit},
    {0},
};
// clang-format on

static const Binding *find_binding(const Binding *bindings, int key) {
    for (; bindings->keys[0]; bindings++)
        for (int32_t i = 0; i < COUNT_OF(bindings->keys); i++)
            if (bindings->keys[i] == key)
                return bindings;
    return NULL;
}

static void pass_to_run(Explorer *explorer, int key) {
    if (run_is_live(explorer))
        find_binding(evolve_view.bindings, key)->act(explorer, key);
}

typedef LIST(Binding) Bindings;

/* Without those that the view's own keys hide. */
static void list_bindings(const Binding *bindings, const Binding *own, Bindings *listed) {
    for (; bindings->keys[0]; bindings++)
        if (bindings->label && !(own && find_binding(own, bindings->keys[0])))
            PUSH(*listed, *bindings);
}

static void show_keys(Explorer *explorer, int key) {
    enum { LABEL_WIDTH = 10, COLUMN_WIDTH = 39 };
    (void)key;
    Bindings listed = {0};
    if (lesson_is_shown(explorer))
        list_bindings(lesson_bindings, NULL, &listed);
    list_bindings(explorer->view->bindings, NULL, &listed);
    if (explorer->workspace->name)
        list_bindings(with_network, explorer->view->bindings, &listed);
    list_bindings(always, NULL, &listed);
    PUSH(listed, (Binding){.label = "mouse", .help = "select, drag, wheel to zoom"});
    const int32_t columns = explorer->terminal.width >= 2 * COLUMN_WIDTH + 2 ? 2 : 1,
                  rows = (listed.count + columns - 1) / columns;
    pager_free(&explorer->keys);
    for (int32_t row = 0; row < rows; row++) {
        Text line = {0};
        for (int32_t at = row; at < listed.count; at += rows) {
            const Binding *binding = &listed.items[at];
            text_add(&line, "%s%s%*s%-*s", at > row ? " " : "", binding->label,
                     LABEL_WIDTH - text_width(&explorer->terminal, binding->label), "",
                     at + rows < listed.count ? COLUMN_WIDTH - LABEL_WIDTH - 1 : 0, binding->help);
        }
        pager_add(&explorer->keys, "", line.bytes);
        text_free(&line);
    }
    LIST_FREE(listed);
    explorer->pager = &explorer->keys;
}

static void handle_prompt(Explorer *explorer, int key) {
    const PromptKind kind = explorer->prompt.kind;
    char *line = prompt_feed(&explorer->prompt, key);
    if (explorer->prompt.kind == PROMPT_CLOSED)
        text_clear(&explorer->message);
    warn_of_loss(explorer);
    if (kind == PROMPT_SEARCH && (line || explorer->prompt.kind != PROMPT_CLOSED)) {
        const char *typed = line ? line : prompt_line();
        text_clear(&explorer->message);
        if (*typed && !select_by_name(explorer, typed))
            say(explorer, INK_RED | STYLE_BOLD, "No node has '%s' in its name.", typed);
    } else if (line && *line) {
        explorer->pager = NULL;
        submit(explorer, JOB_KEY, line);
    }
    free(line);
}

/* Returns whether the key is used up. */
static bool handle_overlay(Explorer *explorer, int key) {
    if (explorer->asking_to_quit) {
        explorer->asking_to_quit = false;
        explorer->leaving = key == 'y' || key == 'Y';
        return key != 'S';
    }
    if (!explorer->pager || key == ':')
        return false;
    if (pager_scroll(explorer->pager, key))
        return true;
    const bool on_keys = explorer->pager == &explorer->keys;
    explorer->pager = NULL;
    return key == PRESS_ESCAPE || key == PRESS_ENTER || key == 'q' ||
           key == (on_keys ? '?' : 'v') || key >= MOUSE_DOWN;
}

void handle_event(Explorer *explorer, Event event) {
    const bool passing =
        event.key == PRESS_OTHER || event.key == MOUSE_MOVED || event.key == MOUSE_UP;
    if (event.key == PRESS_REDRAW) {
        terminal_measure(&explorer->terminal);
        return;
    }
    if (explorer->prompt.kind != PROMPT_CLOSED) {
        if (!(explorer->pager && event.key >= PRESS_PAGE_UP &&
              pager_scroll(explorer->pager, event.key)))
            handle_prompt(explorer, event.key);
        return;
    }
    if (!passing)
        text_clear(&explorer->message);
    if (!passing && handle_overlay(explorer, event.key))
        return;
    if (event.key >= MOUSE_DOWN) {
        handle_mouse(explorer, event);
        return;
    }
    const Binding *binding =
        lesson_is_shown(explorer) ? find_binding(lesson_bindings, event.key) : NULL;
    if (!binding && view_is_ready(explorer))
        binding = find_binding(explorer->view->bindings, event.key);
    if (!binding && explorer->workspace->name)
        binding = find_binding(with_network, event.key);
    binding = binding ? binding : find_binding(always, event.key);
    if (binding && binding->command)
        submit(explorer, JOB_KEY, binding->command);
    else if (binding)
        binding->act(explorer, event.key);
}
