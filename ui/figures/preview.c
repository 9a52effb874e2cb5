/* preview. */
#include "ui/figures/kitty.h"
#include "ui/figures/options.h"
#include "ui/figures/view.h"

#include <stdio.h>

/* For the command, the result and the next prompt. */
enum { ROWS_KEPT = 3 };

static void show_in_lines(const Print *print, const char *view, Result *result) {
    for (int32_t i = 0; i < print->files.count; i++) {
        kitty_show(&print->files.items[i], print->size);
        putchar('\n');
    }
    text_add(&result->text, "That is the %s view; 'export FILE' writes it.\n", view);
    put_string(result, "view", view);
    put_number(result, "pages", print->pages);
}

static bool preview(Shell *shell, const Call *call, Result *result) {
    Look look;
    if (!read_look(call, FILE_PNG, &look, &result->error) || !kitty_is_possible(&result->error) ||
        (!shell->viewer.take && !kitty_is_supported(&result->error)))
        return false;
    look.window = kitty_window(ROWS_KEPT);
    Print print;
    const bool printed = print_view(shell, call, &look, &print, result);
    if (printed && shell->viewer.take)
        shell->viewer.take(shell->viewer.context, &print);
    else if (printed)
        show_in_lines(&print, view_name(&shell->workspace, call), result);
    print_free(&print);
    return printed;
}

const Command preview_command = {
    .name = "preview",
    .usage = "",
    .summary = "Show the figure in the terminal",
    .details = "It takes the options of export, and needs a terminal with the kitty graphics "
               "protocol, such as kitty, Ghostty, WezTerm or Konsole.",
    .more_options = add_figure_options,
    .needs_network = true,
    .run = preview};
