#include "ui/records.h"

#include <inttypes.h>
#include <math.h>

static bool is_comparable(const Workspace *workspace, const Record *record, Problem problem) {
    return !record_is_stale(workspace, record) && record->run.solution.problem == problem;
}

double known_bound(const Workspace *workspace, Problem problem) {
    double bound = NAN;
    for (int32_t i = 0; i < workspace->records.count; i++)
        if (is_comparable(workspace, &workspace->records.items[i], problem))
            bound = fmax(bound, workspace->records.items[i].run.solution.bound);
    return bound;
}

void records_add(Workspace *workspace, Run *run) {
    const Network *network = workspace_network(workspace);
    Record record = {.run = *run, .revision = workspace->now.revision};
    *run = (Run){0};
    const Solution *solution = &record.run.solution;
    for (int32_t i = 0; i < solution->links.count; i++) {
        Link link = solution->links.items[i];
        link.u = names_intern(&record.ends, node_name(network, link.u));
        link.v = names_intern(&record.ends, node_name(network, link.v));
        PUSH(record.named, link);
    }
    workspace_begin_change(workspace);
    workspace->current = workspace->records.count;
    PUSH(workspace->records, record);
    const double bound = known_bound(workspace, solution->problem);
    for (int32_t i = 0; i < workspace->records.count; i++)
        if (is_comparable(workspace, &workspace->records.items[i], solution->problem))
            solution_take_bound(&workspace->records.items[i].run.solution, bound);
    workspace_end_change(workspace);
}

void records_use(Workspace *workspace, int32_t index) {
    workspace_set_problem(workspace, workspace->records.items[index].run.solution.problem);
    workspace_begin_change(workspace);
    workspace->current = index;
    workspace_end_change(workspace);
}

void records_clear(Workspace *workspace) {
    for (int32_t i = 0; i < workspace->records.count; i++) {
        Record *record = &workspace->records.items[i];
        run_free(&record->run);
        names_free(&record->ends);
        LIST_FREE(record->named);
    }
    LIST_FREE(workspace->records);
    workspace->current = -1;
}

const Record *current_record(const Workspace *workspace) {
    return workspace->current < 0 ? NULL : &workspace->records.items[workspace->current];
}

const Solution *current_solution(const Workspace *workspace) {
    const Record *record = current_record(workspace);
    return record && !record_is_stale(workspace, record) ? &record->run.solution : NULL;
}

Links record_links(const Workspace *workspace, const Record *record) {
    if (!record_is_stale(workspace, record))
        return links_concat(&record->run.solution.links, &(Links){0});
    return links_by_name(&record->named, &record->ends, &workspace_network(workspace)->names);
}

/* Parts the links by whether `other` has one between the same ends; `shared` may be NULL. */
static void part_links(const Links *links, const Links *other, Links *shared, Links *own) {
    KeyMap pairs = {0};
    links_count_pairs(other, &pairs);
    for (int32_t i = 0; i < links->count; i++) {
        int32_t *left = key_map_at(&pairs, pair_key(links->items[i].u, links->items[i].v));
        Links *list = *left > 0 ? shared : own;
        *left -= *left > 0;
        if (list)
            PUSH(*list, links->items[i]);
    }
    key_map_free(&pairs);
}

Difference links_differ(const Links *first, const Links *second) {
    Difference difference = {0};
    part_links(first, second, &difference.both, &difference.only[0]);
    part_links(second, first, NULL, &difference.only[1]);
    return difference;
}

Difference records_differ(const Workspace *workspace, int32_t first, int32_t second) {
    Links one = record_links(workspace, &workspace->records.items[first]);
    Links two = record_links(workspace, &workspace->records.items[second]);
    const Difference difference = links_differ(&one, &two);
    LIST_FREE(one);
    LIST_FREE(two);
    return difference;
}

void difference_free(Difference *difference) {
    LIST_FREE(difference->both);
    LIST_FREE(difference->only[0]);
    LIST_FREE(difference->only[1]);
}

void add_run_row(const Workspace *workspace, int32_t index, Text *text) {
    const Record *record = &workspace->records.items[index];
    const Solution *solution = &record->run.solution;
    Text name = {0};
    add_run_name(&record->run, &name);
    text_add(text, "%c %3d %-12s %-7s %4" PRId64 " %12s %7s %5d %8s %s",
             index == workspace->current ? '>' : ' ', index + 1, name.bytes,
             problem_name(solution->problem), solution->seed, readable(solution->cost).text,
             percent(gap_percent(solution->cost, solution->bound)).text, solution->links.count,
             duration(solution->seconds).text,
             record_is_stale(workspace, record) ? "stale" : status_name(solution->status));
    text_free(&name);
}

void add_run_name(const Run *run, Text *text) {
    text_add(text, "%s%s", run->solution.algorithm, run->tuned ? " (tuned)" : "");
}

void add_outcome(const Solution *solution, Text *text) {
    text_add(text, "cost %s with %d link%s", readable(solution->cost).text, solution->links.count,
             plural(solution->links.count));
    const double gap = gap_percent(solution->cost, solution->bound);
    if (solution->status == STATUS_OPTIMAL)
        text_add(text, ", proven optimal");
    else if (gap > 0)
        text_add(text, ", at most %s above the optimum (bound %s)", percent(gap).text,
                 readable(solution->bound).text);
    else if (solution->status == STATUS_FEASIBLE)
        text_add(text, ", not proven optimal");
}
