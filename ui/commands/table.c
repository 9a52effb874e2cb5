#include "base/suggest.h"
#include "ui/commands/command.h"

/* In the order in which `help` lists them. */
// clang-format off
static const Command *const commands[] = {
    &load_command, &problem_command, &info_command, &cuts_command, &bridges_command,
    &blocks_command, &fail_command,
    &step_command, &back_command, &reduce_command, &reset_command, &why_command,
    &trace_command, &lesson_command, &quiz_command, &answer_command, &hint_command, &reveal_command,
    &solve_command, &verify_command, &runs_command, &use_command,
    &add_command, &remove_command, &force_command, &forbid_command, &allow_command,
    &undo_command, &redo_command,
    &generate_command, &experiment_command,
    &paths_command,
    &design_command, &adopt_command,
    &save_command, &export_command, &preview_command, &layout_command,
    &help_command, &source_command, &quit_command,
    NULL,
};
// clang-format on

const Command *command_at(int32_t index) {
    return commands[index];
}

const Command *command_named(const char *name, Error *error) {
    if (strcmp(name, "exit") == 0 || strcmp(name, "q") == 0)
        return &quit_command;
    Suggestion suggestion = suggestion_for(name);
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0)
            return *command;
        suggestion_offer(&suggestion, (*command)->name);
    }
    error_set(error, "unknown command '%.60s'%s", name,
              *suggestion.hint ? suggestion.hint : "; 'help' lists them");
    return NULL;
}
