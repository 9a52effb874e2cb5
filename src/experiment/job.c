#include "experiment/job.h"

#include "augment/reduction.h"
#include "base/random.h"
#include "base/utf8.h"
#include "graph/blocks.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

static uint64_t mix(uint64_t hash, double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return scramble(scramble(hash + 1) ^ bits);
}

static uint64_t mix_links(uint64_t hash, const Links *links) {
    for (int32_t i = 0; i < links->count; i++)
        hash = mix(mix(mix(hash, links->items[i].u), links->items[i].v), links->items[i].cost);
    return mix(hash, links->count);
}

static uint64_t hash_network(const Network *network) {
    uint64_t hash = mix(0, network->node_count);
    hash = mix_links(mix_links(hash, &network->edges), &network->candidates);
    hash = mix_links(mix_links(hash, &network->forced), &network->forbidden);
    if (!network->all_pairs)
        return hash;
    for (int32_t u = 0; u < network->node_count; u++) {
        if (metric_uses_points(network->metric))
            hash = mix(mix(hash, network->points.items[u].x), network->points.items[u].y);
        for (int32_t v = 0; network->metric == METRIC_MATRIX && v < u; v++)
            hash = mix(hash, network->matrix[matrix_index(u, v)]);
    }
    return mix(hash, network->metric);
}

Specimen specimen_new(const char *name, const char *source, Network *network) {
    Text printable = {0};
    utf8_add_printable(&printable, name);
    Specimen specimen = {.name = string_clone(text_string(&printable)),
                         .source = source ? string_clone(source) : NULL,
                         .network = *network};
    snprintf(specimen.fingerprint.text, sizeof specimen.fingerprint.text, "%016" PRIx64,
             hash_network(network));
    *network = (Network){0};
    text_free(&printable);
    return specimen;
}

void specimen_free(Specimen *specimen) {
    free(specimen->name);
    free(specimen->source);
    network_free(&specimen->network);
}

/* All of them if `usual` is NULL. */
static void add_values(const Settings *settings, const Settings *usual, Text *text) {
    for (int32_t i = 0; settings->algorithm->parameters[i].name; i++) {
        const Parameter *parameter = &settings->algorithm->parameters[i];
        if (usual && usual->values[i] == settings->values[i])
            continue;
        text_add(text, " %s=", parameter->name);
        if (parameter->kind == PARAMETER_CHOICE)
            add_parameter_value(parameter, settings->values[i], text);
        else
            text_add(text, "%s", lossless(settings->values[i]).text);
    }
    if (!usual || usual->time != settings->time)
        text_add(text, " time=%s", lossless(settings->time).text);
}

void add_changed_settings(const Settings *settings, Text *text) {
    const Settings usual = settings_new(settings->algorithm, settings->tuned);
    text_add(text, "%s", settings->tuned ? " preset=tuned" : "");
    add_values(settings, &usual, text);
}

static char *without_first_space(Text *text) {
    char *string = string_clone(text_string(text) + (text->length > 0));
    text_free(text);
    return string;
}

Trial job_question(const Job *job) {
    Text options = {0}, parameters = {0};
    add_changed_settings(&job->settings, &options);
    add_values(&job->settings, NULL, &parameters);
    Trial trial = trial_new();
    trial.instance = string_clone(job->specimen->name);
    trial.fingerprint = string_clone(job->specimen->fingerprint.text);
    trial.problem = string_clone(problem_name(job->problem));
    trial.algorithm = string_clone(job->is_reference ? REFERENCE : job->settings.algorithm->name);
    trial.options = without_first_space(&options);
    trial.parameters = without_first_space(&parameters);
    trial.seed = (double)job->settings.seed;
    return trial;
}

/* A block-node that stands for no node of its own is not counted, as in the papers. */
static Sizes sizes_after(const Reduction *reduction) {
    const Instance *instance = reduction->instance;
    CoverTree cover = instance_tree(instance, &reduction->fixed, TREE_FULL);
    Sizes sizes = {0, reduction->nearest ? NAN : (double)reduction->kept.count, 0};
    bool *counted = NEW(bool, cover.tree.count);
    for (int32_t node = 0; node < instance->network->node_count; node++) {
        sizes.nodes += !counted[cover.home[node]];
        sizes.weak_points += cover.is_cut[cover.home[node]];
        counted[cover.home[node]] = true;
    }
    if (instance->problem == PROBLEM_EDGE)
        sizes.weak_points = cover.tree.count - 1;
    free(counted);
    cover_tree_free(&cover);
    return sizes;
}

static void measure_sizes(const Job *job, const Stop *stop, Trial *trial) {
    const Network *network = &job->specimen->network;
    Blocks blocks = blocks_find(&network->edges, network->node_count);
    trial->before = (Sizes){network->node_count, (double)network_candidate_count(network),
                            job->problem == PROBLEM_EDGE ? blocks.bridge_count : blocks.cut_count};
    blocks_free(&blocks);
    Instance instance = instance_new(network, job->problem);
    Reduction reduction = reduction_new(&instance, LOG_OFF, stop);
    trial->after = sizes_after(&reduction);
    reduction_free(&reduction);
    instance_free(&instance);
}

typedef struct {
    const Supervisor *supervisor;
    double started; /* on the thread's clock */
    double best, to_best;
} Timer;

static double thread_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static double watch(void *context, Search *search) {
    Timer *timer = context;
    if (search->cost < timer->best) {
        timer->best = search->cost;
        timer->to_best = thread_seconds() - timer->started;
    }
    timer->supervisor->tick(timer->supervisor->context);
    return 0;
}

static double to_microseconds(double seconds) {
    return round(1e6 * seconds) / 1e6;
}

static void record_run(const Run *run, const Timer *timer, Trial *trial) {
    const Solution *solution = &run->solution;
    const Sample best = LAST(run->history.improvements).at;
    trial->status = string_clone(status_name(solution->status));
    trial->ended = string_clone(run->ending == ENDED_BY_TIME ? "time" : "itself");
    trial->cost = solution->cost;
    trial->bound = solution->bound;
    trial->links = solution->links.count;
    trial->evaluations = (double)solution->evaluations;
    trial->evaluations_to_best = (double)best.evaluations;
    trial->seconds = to_microseconds(solution->seconds);
    trial->cpu_seconds = to_microseconds(thread_seconds() - timer->started);
    trial->cpu_seconds_to_best =
        timer->best == best.best ? to_microseconds(timer->to_best) : trial->cpu_seconds;
}

JobOutcome job_run(const Job *job, const Supervisor *supervisor, Trial *trial, Error *error) {
    const Stop stop = {supervisor->interrupt, 0};
    Timer timer = {supervisor, thread_seconds(), INFINITY, 0};
    const Task task = {.network = &job->specimen->network,
                       .problem = job->problem,
                       .settings = job->settings,
                       .known_bound = NAN,
                       .interrupt = supervisor->interrupt,
                       .observer = {watch, &timer}};
    Run run;
    if (!solve(&task, &run, error)) {
        error_prefix(error, "%s on %.200s: ", job->settings.algorithm->name, job->specimen->name);
        return JOB_FAILED;
    }
    *trial = job_question(job);
    record_run(&run, &timer, trial);
    run_free(&run);
    if (job->is_reference && !stop_interrupted(&stop))
        measure_sizes(job, &stop, trial);
    if (!stop_interrupted(&stop))
        return JOB_FINISHED;
    trial_free(trial);
    return JOB_INTERRUPTED;
}
