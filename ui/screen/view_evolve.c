/* A run as it goes on, or the current run as it went. */
#include "ui/records.h"
#include "ui/screen/chart.h"
#include "ui/screen/evolve_keys.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* One way to read both; it borrows, and is valid while the live lock is held. */
typedef struct {
    const char *algorithm; /* NULL if there is nothing to show */
    Sample now;
    const Sample *samples;
    int32_t sample_count, improvement_count;
    const Improvement *shown;
    const Snapshot *population; /* may be NULL */
    const Snapshot *birth;      /* may be NULL */
} Course;

static Course course_of(const Explorer *explorer) {
    const Live *live = &explorer->worker.live;
    const Snapshot *snapshot = &live->snapshot;
    const Snapshot *population = snapshot->costs.count ? snapshot : NULL;
    if (live->running)
        return (Course){snapshot->algorithm,
                        snapshot->now,
                        snapshot->samples.items,
                        snapshot->samples.count,
                        snapshot->improvement_count,
                        &snapshot->shown,
                        population,
                        snapshot->has_birth && explorer->improvement < 0 ? snapshot : NULL};
    const Record *record = current_record(explorer->workspace);
    if (!record || record_is_stale(explorer->workspace, record) ||
        !record->run.history.improvements.count)
        return (Course){0};
    const History *history = &record->run.history;
    const int32_t last = history->improvements.count - 1;
    Sample end = LAST(history->samples);
    end.bound = record->run.solution.bound;
    return (Course){
        record->run.solution.algorithm,
        end,
        history->samples.items,
        history->samples.count,
        last + 1,
        &history->improvements
             .items[explorer->improvement < 0 ? last : MIN(explorer->improvement, last)],
        explorer->watched == explorer->workspace->current ? population : NULL,
        NULL};
}

/* The links at a stage of the birth, set against the stage before. */
static Difference birth_change(const Snapshot *snapshot, BirthStage stage) {
    const BirthStage before = stage <= BIRTH_SECOND_PARENT ? !stage
                              : stage == BIRTH_RECOMBINED  ? BIRTH_FIRST_PARENT
                                                           : stage - 1;
    return links_differ(&snapshot->birth[before], &snapshot->birth[stage]);
}

static void compose_birth(Explorer *explorer, const Snapshot *snapshot) {
    static const char *const names[BIRTH_STAGES][2] = {{"in both parents", "only in this one"},
                                                       {"in both parents", "only in this one"},
                                                       {"from parent 1", "from parent 2"},
                                                       {"kept", "added"},
                                                       {"kept", "added"}};
    const BirthStage stage = explorer->birth_stage;
    Difference change = birth_change(snapshot, stage);
    scene_add_links(&explorer->scene, &change.both, ROLE_CHOSEN);
    scene_add_links(&explorer->scene, &change.only[1], ROLE_NEW);
    if (stage >= BIRTH_MUTATED)
        scene_add_links(&explorer->scene, &change.only[0], ROLE_REMOVED);
    explorer->legend[ROLE_CHOSEN] = names[stage][0];
    explorer->legend[ROLE_NEW] = names[stage][1];
    difference_free(&change);
}

static void compose_frequency(Explorer *explorer, const Snapshot *population) {
    for (int32_t i = 0; i < population->common.count && population->shares.items[i] >= 0.01; i++) {
        const double share = population->shares.items[i];
        scene_add_link(&explorer->scene, &population->common.items[i],
                       share >= 0.8   ? ROLE_CHOSEN
                       : share >= 0.2 ? ROLE_NEW
                                      : ROLE_CANDIDATE);
    }
    explorer->legend[ROLE_CHOSEN] = "in 80% or more";
    explorer->legend[ROLE_NEW] = "in 20%";
    explorer->legend[ROLE_CANDIDATE] = "in 1%";
}

static void compose(Explorer *explorer) {
    compose_ground(explorer);
    live_lock(&explorer->worker.live);
    const Course course = course_of(explorer);
    if (course.birth)
        compose_birth(explorer, course.birth);
    else if (course.population && explorer->show_frequency)
        compose_frequency(explorer, course.population);
    else if (course.algorithm)
        scene_add_links(&explorer->scene, &course.shown->links, ROLE_CHOSEN);
    live_unlock(&explorer->worker.live, false);
}

static void draw_heading(Pen *pen, const Live *live, const Course *course) {
    char state[40];
    if (!live->running || live->paused)
        snprintf(state, sizeof state, live->running ? "paused" : "finished");
    else if (!course->population)
        snprintf(state, sizeof state, "running");
    else if (live->pace == PACE_AUTOMATIC || live->pace == PACE_FLAT_OUT)
        snprintf(state, sizeof state,
                 live->pace == PACE_AUTOMATIC ? "running, easy pace" : "running flat out");
    else
        snprintf(state, sizeof state, "running, %.0f a second", pace_rate(live->pace));
    pen_pair(pen, STYLE_BOLD, course->algorithm, state);
}

static void draw_figures(Pen *pen, const Course *course) {
    const Sample *now = &course->now;
    if (isfinite(now->best))
        pen_pair(pen, INK_GREEN | STYLE_BOLD, "best", readable(now->best).text);
    if (isfinite(now->mean))
        pen_pair(pen, INK_PLAIN, "mean", readable(now->mean).text);
    if (isfinite(now->bound) && isfinite(now->best)) {
        Text gap = {0};
        text_add(&gap, "bound, gap %s", percent(gap_percent(now->best, now->bound)).text);
        pen_pair(pen, INK_PLAIN, gap.bytes, readable(now->bound).text);
        text_free(&gap);
    }
    if (course->population) {
        const int64_t generation = now->evaluations / course->population->brood;
        pen_pair(pen, INK_PLAIN, "generation", readable((double)generation).text);
    }
}

static void draw_population(Explorer *explorer, Pen *pen, const Snapshot *population) {
    pen_line(pen, STYLE_BOLD, "Spread of %d solutions", population->costs.count);
    draw_histogram(pen->terminal, pen_take(pen, CLAMP(pen->rest.height / 3, 2, 7)),
                   &population->costs);
    pen_pair(pen, STYLE_BOLD, "Contested links", "occur in");
    for (int32_t i = 0; i < population->common.count && pen->rest.height; i++) {
        if (population->shares.items[i] > 0.95)
            continue;
        Text name = {0};
        char share[16];
        network_add_priced_link(workspace_network(explorer->workspace),
                                &population->common.items[i], &name);
        snprintf(share, sizeof share, "%.0f%%", 100 * population->shares.items[i]);
        pen_pair(pen, INK_PLAIN, name.bytes, share);
        text_free(&name);
    }
}

static void draw_pane(Explorer *explorer, Pen *pen) {
    Live *live = &explorer->worker.live;
    live_lock(live);
    const Course course = course_of(explorer);
    if (course.algorithm) {
        draw_heading(pen, live, &course);
        draw_figures(pen, &course);
        const int rows =
            course.population ? MAX(pen->rest.height / 2, 8) : MIN(pen->rest.height, 24);
        draw_convergence(pen->terminal, pen_take(pen, rows), course.samples, course.sample_count,
                         course.now.bound, explorer->improvement < 0 ? NULL : &course.shown->at);
    } else {
        pen_wrap(pen, INK_PLAIN, "No run to show yet.\nr starts one.");
    }
    if (course.population)
        draw_population(explorer, pen, course.population);
    live_unlock(live, false);
}

static void describe_birth(const Snapshot *snapshot, BirthStage stage, Text *text) {
    static const char *const fates[] = {"It is a duplicate, and is discarded.",
                                        "It takes the place of the worst solution.",
                                        "It is the new best solution."};
    Difference change = birth_change(snapshot, stage);
    const Digits cost = readable(links_cost(&snapshot->birth[stage]));
    const int32_t out = change.only[0].count, in = change.only[1].count;
    text_add(text, "%d/%d ", stage + 1, BIRTH_STAGES);
    if (stage <= BIRTH_SECOND_PARENT)
        text_add(text,
                 "Parent %d won a tournament, at cost %s. It has %d link%s that the other lacks.",
                 stage + 1, cost.text, in, plural(in));
    else if (stage == BIRTH_RECOMBINED)
        text_add(text,
                 "Recombination makes a child of the parents' links, at cost %s: %d of parent 1 "
                 "and %d more of parent 2.",
                 cost.text, change.both.count, in);
    else if (stage == BIRTH_MUTATED && !out && !in)
        text_add(text, "Mutation leaves this child as it is.");
    else if (stage == BIRTH_MUTATED)
        text_add(text, "Mutation removes %d link%s and adds %d to cover the gap: cost %s.", out,
                 plural(out), in, cost.text);
    else
        text_add(text, "Local improvement removes %d redundant link%s: cost %s. %s", out,
                 plural(out), cost.text, fates[snapshot->fate]);
    difference_free(&change);
}

static void describe_course(const Explorer *explorer, const Course *course, Text *text) {
    const Live *live = &explorer->worker.live;
    const Sample *at = &course->shown->at;
    if (!course->improvement_count) {
        text_add(text, "No solution yet: %s.", live->snapshot.phase);
        return;
    }
    if (explorer->improvement >= 0)
        text_add(text, "Improvement %d of %d",
                 MIN(explorer->improvement + 1, course->improvement_count),
                 course->improvement_count);
    else if (live->running)
        text_add(text, "%s: %s. The best so far", live->paused ? "Paused" : "Running",
                 live->snapshot.phase);
    else
        text_add(text, "The best solution");
    text_add(text, " costs %s with %d link%s, found after ", readable(at->best).text,
             course->shown->links.count, plural(course->shown->links.count));
    if (isfinite(at->mean))
        text_add(text, "%" PRId64 " of %" PRId64 " evaluations.", at->evaluations,
                 course->now.evaluations);
    else
        text_add(text, "%s of %s.", duration(at->seconds).text, duration(course->now.seconds).text);
}

static void describe(Explorer *explorer, Text *sentence) {
    live_lock(&explorer->worker.live);
    const Course course = course_of(explorer);
    if (course.birth)
        describe_birth(course.birth, explorer->birth_stage, sentence);
    else if (course.algorithm)
        describe_course(explorer, &course, sentence);
    else
        text_add(sentence, "r runs %s.",
                 evolutionary_algorithm(explorer->workspace->problem)->title);
    live_unlock(&explorer->worker.live, false);
}

const View evolve_view = {.name = "Evolve",
                          .compose = compose,
                          .draw_pane = draw_pane,
                          .describe = describe,
                          .hints = evolve_hints,
                          .bindings = evolve_bindings};
