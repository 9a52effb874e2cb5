#include "augment/solve.h"

#include "augment/checker.h"
#include "augment/pieces.h"
#include "augment/stopgap.h"

#include <math.h>
#include <stdio.h>

static bool pass_checker(const Instance *instance, Run *run, Error *error) {
    Solution *solution = &run->solution;
    const Verdict verdict = check_solution(instance->network, solution->problem, &solution->links);
    run->uncovered = verdict.uncovered;
    run->strays = verdict.strays;
    solution->cost = verdict.cost;
    solution->status = verdict_is_valid(&verdict) ? STATUS_FEASIBLE : STATUS_INFEASIBLE;
    if (!verdict.allowed)
        return FAIL(error, "%s", verdict.fault.message);
    if (verdict.strays.count != instance->strays.count)
        return FAIL(error, "it leaves the network in %d pieces", verdict.strays.count + 1);
    if (verdict.uncovered.count != instance->hopeless.count)
        return FAIL(error, "it leaves %d %s%s", verdict.uncovered.count,
                    weak_point_name(solution->problem), plural(verdict.uncovered.count));
    if (solution->bound > solution->cost * (1 + 1e-12))
        return FAIL(error, "its bound %s is above its cost", readable(solution->bound).text);
    solution_take_bound(solution, solution->bound);
    return true;
}

static void offer_stopgap(Search *search) {
    Links links = stopgap_links(search->instance);
    search_offer(search, &links);
    LIST_FREE(links);
    text_add(
        &search->notes,
        "%s was stopped before its first solution: this is a stopgap, and may be far dearer.\n",
        search->settings->algorithm->name);
}

static Run conclude(Search *search) {
    const Settings *settings = search->settings;
    search->generation = NULL;
    prune_joins(search->instance, &search->stop, &search->best);
    links_sort(&search->best);
    const Sample end = search_sample(search);
    history_add_sample(&search->history, end, true);
    Run run = {.solution = {.problem = search->instance->problem,
                            .links = search->best,
                            .bound = search->bound,
                            .evaluations = search->evaluations,
                            .seed = settings->seed,
                            .seconds = end.seconds},
               .tuned = settings->tuned,
               .ending = stop_interrupted(&search->stop) ? ENDED_BY_INTERRUPT
                         : stop_due(&search->stop)       ? ENDED_BY_TIME
                                                         : ENDED_BY_ITSELF,
               .history = search->history,
               .notes = search->notes,
               .warnings = search->warnings};
    snprintf(run.solution.algorithm, sizeof run.solution.algorithm, "%s",
             settings->algorithm->name);
    return run;
}

bool solve(const Task *task, Run *run, Error *error) {
    const double started = clock_seconds();
    Instance instance = instance_new(task->network, task->problem);
    Search search = {
        .instance = &instance,
        .settings = &task->settings,
        .stop = {task->interrupt, task->settings.time > 0 ? started + task->settings.time : 0},
        .observer = task->observer,
        .phase = "preprocessing",
        .started = started,
        .cost = INFINITY,
        .bound = task->known_bound};
    search.cutoff = instance_cutoff(&instance, &search.stop);
    const int32_t joins = instance_join_count(&instance);
    if (joins) {
        search.bound =
            fmax(search.bound, links_cost(&task->network->forced) + pieces_bound(&instance));
        text_add(&search.notes, "The network is in pieces: %d cheapest link%s joined them first.\n",
                 joins, plural(joins));
    }
    bool solved = task->settings.algorithm->run(&search, error);
    if (!solved)
        LIST_ASSIGN(search.best, instance.given);
    else if (isinf(search.cost))
        offer_stopgap(&search);
    *run = conclude(&search);
    if (solved && !pass_checker(&instance, run, error)) {
        error_prefix(error, "the checker refused the solution, which is a fault in netaug-tui: ");
        solved = false;
    }
    instance_free(&instance);
    if (!solved)
        run_free(run);
    return solved;
}

bool run_from_solution(const Network *network, const Solution *solution, Run *run, Error *error) {
    *run = (Run){.solution = solution_clone(solution)};
    Instance instance = instance_new(network, solution->problem);
    const bool passed = pass_checker(&instance, run, error);
    instance_free(&instance);
    if (!passed)
        run_free(run);
    return passed;
}

void run_free(Run *run) {
    solution_free(&run->solution);
    LIST_FREE(run->uncovered);
    LIST_FREE(run->strays);
    history_free(&run->history);
    text_free(&run->notes);
    text_free(&run->warnings);
}
