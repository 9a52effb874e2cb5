/* layout. */
#include "base/suggest.h"
#include "ui/commands/command.h"
#include "ui/places.h"

static bool read_layout(const Call *call, const Network *network, Layout *layout, Error *error) {
    const char *seed = call_option(call, "seed");
    if (call->arguments.count) {
        const char *name = call->arguments.items[0];
        const int32_t index = choice_index(LAYOUT_NAMES, name);
        Suggestion suggestion = suggestion_for(name);
        for (LayoutKind kind = 0; kind < LAYOUT_KINDS; kind++)
            suggestion_offer(&suggestion, layout_name(kind));
        if (index < 0)
            return FAIL(error, "unknown layout '%.60s'%s", name,
                        *suggestion.hint ? suggestion.hint : "; there are " LAYOUT_NAMES);
        *layout = (Layout){(LayoutKind)index, USUAL_LAYOUT.seed};
    }
    if (layout->kind == LAYOUT_COORDINATES && !network->located)
        return FAIL(error, "this network has no coordinates");
    const LayoutKind kind = layout_used(network, layout->kind);
    if (seed && !layout_is_seeded(kind))
        return FAIL(error, "the %s layout takes no seed: only stress and force do",
                    layout_name(kind));
    return !seed || read_count(seed, "seed", 0, INT32_MAX, &layout->seed, error);
}

static bool choose_layout(Shell *shell, const Call *call, Result *result) {
    Workspace *workspace = &shell->workspace;
    const Network *network = workspace_network(workspace);
    const bool changes = call->arguments.count || call->settings.count;
    Layout layout = workspace->layout;
    if (changes &&
        (!read_layout(call, network, &layout, &result->error) ||
         !workspace_set_layout(workspace, layout, &(Stop){shell->interrupt, 0}, &result->error)))
        return false;
    const LayoutKind kind = layout_used(network, layout.kind);
    text_add(&result->text, "The layout is %s", layout_name(kind));
    if (layout_is_seeded(kind))
        text_add(&result->text, ", with seed %d", layout.seed);
    text_add(&result->text, changes ? ".\n" : "; there are " LAYOUT_NAMES ".\n");
    put_string(result, "layout", layout_name(kind));
    put_json(result, "seed", layout_is_seeded(kind) ? json_integer(layout.seed) : json_null());
    result->focus.kind = changes ? FOCUS_LAYOUT : FOCUS_TEXT;
    return true;
}

static const Option options[] = {
    {"seed", "N", "for stress and force: another seed gives another picture"},
    {0},
};

const Command layout_command = {
    .name = "layout",
    .usage = "[NAME]",
    .summary = "Choose where the nodes are drawn",
    .details =
        "For the explorer and the figures alike; costs do not change. coordinates: the "
        "file's. stress: distances follow the edges. force: nodes push each other apart. "
        "layers, radial: a spanning tree. circle. auto: the file's coordinates if it has any.",
    .most = 1,
    .values = LAYOUT_NAMES,
    .options = options,
    .needs_network = true,
    .run = choose_layout};
