#include "ui/workspace.h"

#include "ui/design_plan.h"
#include "ui/lessons/tutor.h"
#include "ui/path_answer.h"
#include "ui/records.h"

/* The undo list keeps whole networks, so its length depends on their size. */
enum { MOST_UNDOS = 1000, FEWEST_UNDOS = 5, MOST_ITEMS_IN_UNDOS = 20000000 };

/* A layout of up to this many nodes is made anew when an edge changes. */
enum { SMALL_LAYOUT = 30 };

void workspace_init(Workspace *workspace) {
    *workspace = (Workspace){.layout = USUAL_LAYOUT, .current = -1};
    pthread_mutex_init(&workspace->lock, NULL);
}

void workspace_begin_change(Workspace *workspace) {
    pthread_mutex_lock(&workspace->lock);
}

void workspace_end_change(Workspace *workspace) {
    workspace->changes++;
    pthread_mutex_unlock(&workspace->lock);
}

static void version_free(Version *version) {
    network_free(&version->network);
    free(version->edit);
}

static void forget(Versions *versions) {
    while (versions->count)
        version_free(&POP(*versions));
    LIST_FREE(*versions);
}

static Analysis analyse(const Network *network) {
    Analysis analysis = {.blocks = blocks_find(&network->edges, network->node_count),
                         .candidate_count = network_candidate_count(network)};
    analysis.cuts = ranked_cut_points(&analysis.blocks);
    analysis.bridges = ranked_bridges(&analysis.blocks);
    return analysis;
}

static void analysis_free(Analysis *analysis) {
    blocks_free(&analysis->blocks);
    LIST_FREE(analysis->cuts);
    LIST_FREE(analysis->bridges);
}

static void stepper_free(Stepper *stepper) {
    if (!stepper)
        return;
    cover_tree_free(&stepper->cover);
    reduction_free(&stepper->reduction);
    instance_free(&stepper->instance);
    free(stepper);
}

static void drop_stepper(Workspace *workspace) {
    stepper_free(workspace->stepper);
    workspace->stepper = NULL;
}

static void drop_trace(Workspace *workspace) {
    if (workspace->trace)
        trace_free(workspace->trace);
    free(workspace->trace);
    workspace->trace = NULL;
    trace_state_free(&workspace->traced);
}

static void clear(Workspace *workspace) {
    if (workspace->tutor && !workspace->tutor->turning)
        tutor_clear(workspace);
    drop_trace(workspace);
    drop_stepper(workspace);
    records_clear(workspace);
    path_answer_clear(workspace);
    plan_clear(workspace);
    version_free(&workspace->now);
    analysis_free(&workspace->analysis);
    forget(&workspace->past);
    forget(&workspace->future);
    free(workspace->places);
    workspace->places = NULL;
    free(workspace->name);
}

void workspace_free(Workspace *workspace) {
    clear(workspace);
    pthread_mutex_destroy(&workspace->lock);
}

void workspace_load(Workspace *workspace, Network *network, const char *name) {
    const Analysis analysis = analyse(network);
    workspace_begin_change(workspace);
    clear(workspace);
    workspace->name = string_clone(name);
    workspace->now = (Version){*network, ++workspace->revisions, NULL};
    workspace->saved_revision = workspace->now.revision;
    workspace->analysis = analysis;
    workspace->layout = USUAL_LAYOUT;
    workspace->loads++;
    workspace_end_change(workspace);
    *network = (Network){0};
}

static bool layout_survives(const Network *before, const Network *after) {
    return before->node_count == after->node_count &&
           (before->edges.count == after->edges.count || after->node_count > SMALL_LAYOUT);
}

/* Goes to the last version of `from`, and leaves the present one in `to`. */
static bool travel(Workspace *workspace, Versions *from, Versions *to) {
    if (!from->count)
        return false;
    const Analysis analysis = analyse(&LAST(*from).network);
    workspace_begin_change(workspace);
    drop_stepper(workspace);
    path_answer_clear(workspace);
    plan_clear(workspace);
    drop_trace(workspace);
    if (!layout_survives(&workspace->now.network, &LAST(*from).network)) {
        free(workspace->places);
        workspace->places = NULL;
    }
    PUSH(*to, workspace->now);
    workspace->now = POP(*from);
    analysis_free(&workspace->analysis);
    workspace->analysis = analysis;
    workspace_end_change(workspace);
    return true;
}

void workspace_edit(Workspace *workspace, Network *network, const char *edit) {
    const int32_t size = 1 + network->node_count + network->edges.count +
                         network->candidates.count +
                         (network->matrix ? (int32_t)matrix_index(network->node_count, 0) : 0);
    forget(&workspace->future);
    PUSH(workspace->future, (Version){*network, ++workspace->revisions, string_clone(edit)});
    *network = (Network){0};
    workspace_redo(workspace);
    Versions *past = &workspace->past;
    if (past->count > CLAMP(MOST_ITEMS_IN_UNDOS / size, FEWEST_UNDOS, MOST_UNDOS)) {
        version_free(&past->items[0]);
        COPY(past->items, past->items + 1, --past->count);
    }
}

bool workspace_undo(Workspace *workspace) {
    return travel(workspace, &workspace->past, &workspace->future);
}

bool workspace_redo(Workspace *workspace) {
    return travel(workspace, &workspace->future, &workspace->past);
}

void workspace_mark_saved(Workspace *workspace) {
    workspace_begin_change(workspace);
    workspace->saved_revision = workspace->now.revision;
    workspace_end_change(workspace);
}

void workspace_set_problem(Workspace *workspace, Problem problem) {
    if (problem == workspace->problem)
        return;
    workspace_begin_change(workspace);
    workspace->problem = problem;
    drop_stepper(workspace);
    workspace_end_change(workspace);
}

bool workspace_need_stepper(Workspace *workspace, const Stop *stop, Error *error) {
    if (workspace->stepper)
        return true;
    Stepper *stepper = NEW(Stepper, 1);
    stepper->instance = instance_new(workspace_network(workspace), workspace->problem);
    stepper->reduction = reduction_new(&stepper->instance, LOG_ON, stop);
    if (!stepper->reduction.complete) {
        stepper_free(stepper);
        return FAIL(error, "preprocessing was interrupted");
    }
    stepper->cover = tree_at(&stepper->reduction, 0);
    workspace_begin_change(workspace);
    workspace->stepper = stepper;
    workspace_end_change(workspace);
    return true;
}

void workspace_trace_from(Workspace *workspace, int32_t root) {
    Trace *trace = NEW(Trace, 1);
    *trace = trace_new(workspace_network(workspace), root);
    const TraceState state = trace_state_at(trace, 0);
    workspace_begin_change(workspace);
    drop_trace(workspace);
    workspace->trace = trace;
    workspace->traced = state;
    workspace_end_change(workspace);
}

void workspace_trace_to(Workspace *workspace, int32_t position) {
    TraceState state = trace_state_at(workspace->trace, position);
    workspace_begin_change(workspace);
    SWAP(TraceState, workspace->traced, state);
    workspace_end_change(workspace);
    trace_state_free(&state);
}

void workspace_step_to(Workspace *workspace, int32_t position) {
    Stepper *stepper = workspace->stepper;
    const Reduction *reduction = &stepper->reduction;
    const bool reshaped =
        tally_at(reduction, position).shrunk != tally_at(reduction, stepper->position).shrunk;
    CoverTree cover = reshaped ? tree_at(reduction, position) : (CoverTree){0};
    workspace_begin_change(workspace);
    stepper->position = position;
    if (reshaped)
        SWAP(CoverTree, stepper->cover, cover);
    workspace_end_change(workspace);
    cover_tree_free(&cover);
}
