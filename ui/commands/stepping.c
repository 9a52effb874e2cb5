/* step, back, reduce and reset. */
#include "ui/commands/command.h"

enum { MOST_SENTENCES = 20 };

static void add_passed(const Reduction *reduction, int32_t from, int32_t to, Text *text) {
    const int32_t count = abs(to - from);
    if (count == 0) {
        text_add(text, to == reduction->log.count ? "Preprocessing has nothing more to decide.\n"
                       : to                       ? ""
                                                  : "This is the start.\n");
    } else if (to < from) {
        text_add(text, "Took back %d decision%s.\n", count, plural(count));
    } else if (count <= MOST_SENTENCES) {
        for (int32_t at = from; at < to; at++) {
            add_decision_sentence(reduction, &reduction->log.items[at], text);
            text_add(text, "\n");
        }
    } else {
        const Tally before = tally_at(reduction, from), after = tally_at(reduction, to);
        const int32_t fixed = after.fixed - before.fixed,
                      dropped = before.candidates - after.candidates - fixed;
        text_add(text, "Made %d decisions: %d link%s dropped, %d fixed.\n", count, dropped,
                 plural(dropped), fixed);
    }
}

static void describe_last(const Stepper *stepper, Result *result) {
    const Decision *decision = &stepper->reduction.log.items[stepper->position - 1];
    const char *stage = stage_name(decision_stage(decision->kind));
    Text sentence = {0};
    add_decision_sentence(&stepper->reduction, decision, &sentence);
    text_add(&result->text, " (round %d, %s)", decision->round, stage);
    put_number(result, "round", decision->round);
    put_string(result, "stage", stage);
    put_string(result, "decision", sentence.bytes);
    text_free(&sentence);
}

static void describe_position(const Stepper *stepper, Result *result) {
    const Reduction *reduction = &stepper->reduction;
    const Tally tally = tally_at(reduction, stepper->position);
    const int32_t nodes = stepper->cover.tree.count;
    const bool done = stepper->position == reduction->log.count;
    put_number(result, "tree_nodes", nodes);
    put_number(result, "candidates", tally.candidates);
    put_number(result, "fixed", tally.fixed);
    put_bool(result, "done", done);
    put_number(result, "step", stepper->position);
    put_number(result, "steps", reduction->log.count);
    text_add(&result->text, "Step %d of %d", stepper->position, reduction->log.count);
    if (stepper->position > 0)
        describe_last(stepper, result);
    text_add(&result->text, ": %d tree node%s, %d of %d candidates open, %d fixed.%s\n", nodes,
             plural(nodes), tally.candidates, tally_at(reduction, 0).candidates, tally.fixed,
             done ? " Done." : "");
}

static bool prepare(Shell *shell, Result *result) {
    Workspace *workspace = &shell->workspace;
    const bool fresh = !workspace->stepper;
    if (!workspace_need_stepper(workspace, &(Stop){shell->interrupt, 0}, &result->error))
        return false;
    if (fresh && workspace->stepper->reduction.nearest)
        text_add(&result->warnings,
                 "all pairs are too many to list: stepping uses each node's %d nearest\n",
                 workspace->stepper->reduction.nearest);
    return true;
}

static bool go_to(Shell *shell, int64_t wanted, Result *result) {
    const Stepper *stepper = shell->workspace.stepper;
    const int32_t position = (int32_t)CLAMP(wanted, 0, stepper->reduction.log.count);
    add_passed(&stepper->reduction, stepper->position, position, &result->text);
    workspace_step_to(&shell->workspace, position);
    describe_position(stepper, result);
    result->focus.kind = FOCUS_STEPS;
    return true;
}

static bool move(Shell *shell, const Call *call, int64_t direction, Result *result) {
    const char *how = call->arguments.count ? call->arguments.items[0] : "1";
    const bool by_stage = strcmp(how, "stage") == 0;
    int32_t count = 0;
    if (!by_stage && !read_count(how, "N", 0, INT32_MAX, &count, &result->error))
        return FAIL(&result->error, "%s takes a number of decisions or 'stage', not '%.60s'",
                    call->name, how);
    if (!prepare(shell, result))
        return false;
    const Stepper *stepper = shell->workspace.stepper;
    if (by_stage)
        return go_to(
            shell,
            (direction > 0 ? stage_end : stage_start)(&stepper->reduction, stepper->position),
            result);
    return go_to(shell, stepper->position + direction * count, result);
}

static bool step(Shell *shell, const Call *call, Result *result) {
    return move(shell, call, 1, result);
}

static bool back(Shell *shell, const Call *call, Result *result) {
    return move(shell, call, -1, result);
}

static bool reduce(Shell *shell, const Call *call, Result *result) {
    (void)call;
    return prepare(shell, result) && go_to(shell, INT32_MAX, result);
}

static bool reset(Shell *shell, const Call *call, Result *result) {
    (void)call;
    return prepare(shell, result) && go_to(shell, 0, result);
}

const Command step_command = {
    .name = "step",
    .usage = "[N|stage]",
    .summary = "Make the next decisions of preprocessing",
    .details =
        "Each round shrinks what is already safe, eliminates links that others make needless, and "
        "fixes "
        "links that nothing can replace. Stepping is for looking: solve preprocesses by itself.",
    .most = 1,
    .values = "stage",
    .needs_network = true,
    .run = step};

const Command back_command = {.name = "back",
                              .usage = "[N|stage]",
                              .summary = "Take decisions back",
                              .most = 1,
                              .values = "stage",
                              .needs_network = true,
                              .run = back};

const Command reduce_command = {.name = "reduce",
                                .usage = "",
                                .summary = "Preprocess to the end",
                                .needs_network = true,
                                .run = reduce};

const Command reset_command = {.name = "reset",
                               .usage = "",
                               .summary = "Go back to the start of preprocessing",
                               .needs_network = true,
                               .run = reset};
