#include "ui/experiment/plan.h"

#include "ui/commands/solving.h"

#include <math.h>

enum { DEFAULT_SEEDS = 10, MOST_VARIANTS = 10000 };

typedef LIST(const Algorithm *) Algorithms;

/* An option is checked against the first entry of its name, and completed from all of them. */
void add_swept_options(Options *options) {
    for (int32_t i = 0; algorithm_at(i); i++)
        for (const Parameter *parameter = algorithm_at(i)->parameters; parameter->name;
             parameter++) {
            PUSH(*options, (Option){parameter->name, "LIST", parameter->help});
            if (parameter->choices)
                PUSH(*options, (Option){parameter->name, parameter->choices, parameter->help});
        }
}

/* The items between commas; the first is what list_free frees. */
static Words split_list(const char *list) {
    Words items = {0};
    for (char *rest = string_clone(list); rest;)
        PUSH(items, strsep(&rest, ","));
    return items;
}

static void list_free(Words *items) {
    free(items->items[0]);
    LIST_FREE(*items);
}

/* Marks the places among `choices` of the list's items. */
static bool read_choices(const char *name, const char *list, const char *choices, bool *chosen,
                         Error *error) {
    const Parameter parameter = {.name = name, .kind = PARAMETER_CHOICE, .choices = choices};
    Words items = split_list(list);
    bool read = true;
    for (int32_t i = 0; read && i < items.count; i++) {
        double place = 0;
        read = parameter_read(&parameter, items.items[i], &place, error);
        if (read)
            chosen[(int32_t)place] = true;
    }
    list_free(&items);
    return read;
}

static bool read_algorithms(const char *list, Algorithms *algorithms, Error *error) {
    if (!list || strcmp(list, "none") == 0)
        return true;
    Words names = split_list(list);
    bool read = true;
    for (int32_t i = 0; read && i < names.count; i++) {
        PUSH(*algorithms, algorithm_named(names.items[i], error));
        read = LAST(*algorithms) != NULL;
    }
    list_free(&names);
    return read;
}

static bool solves_any(const Algorithm *algorithm, const bool *problems) {
    return (problems[PROBLEM_VERTEX] && algorithm->solves[PROBLEM_VERTEX]) ||
           (problems[PROBLEM_EDGE] && algorithm->solves[PROBLEM_EDGE]);
}

static bool read_problems(const char *list, const Algorithms *algorithms, Problem otherwise,
                          bool *problems, Error *error) {
    if (list && !read_choices("problem", list, problem_command.values, problems, error))
        return false;
    for (int32_t i = 0; i < algorithms->count; i++) {
        const Algorithm *algorithm = algorithms->items[i];
        const Problem own = algorithm->solves[PROBLEM_EDGE] ? PROBLEM_EDGE : PROBLEM_VERTEX;
        if (list && !solves_any(algorithm, problems))
            return FAIL(error, "%s solves only the %s problem", algorithm->name, problem_name(own));
        problems[own] |= !algorithm->solves[!own];
    }
    problems[otherwise] |= !problems[!otherwise];
    return true;
}

static void add_heuristics(const bool *problems, Algorithms *algorithms) {
    for (int32_t i = 0; algorithm_at(i); i++)
        if (algorithm_at(i) != &exact_algorithm && algorithm_at(i) != &unit_algorithm &&
            solves_any(algorithm_at(i), problems))
            PUSH(*algorithms, algorithm_at(i));
}

static bool takes(const Algorithm *algorithm, const char *name) {
    return strcmp(name, "time") == 0 || parameter_index(algorithm, name) >= 0;
}

/* A parameter applies to the algorithms that have it, and one of them must. */
static bool check_parameters(const Call *call, const Algorithms *algorithms, Error *error) {
    for (int32_t i = 0; i < call->settings.count; i++) {
        const char *name = call->settings.items[i].name;
        bool is_parameter = false, is_taken = false;
        for (int32_t j = 0; algorithm_at(j); j++)
            is_parameter |= takes(algorithm_at(j), name);
        for (int32_t j = 0; j < algorithms->count; j++)
            is_taken |= takes(algorithms->items[j], name);
        if (is_parameter && !is_taken)
            return FAIL(error, "none of these algorithms has the option '%s'", name);
    }
    return true;
}

typedef struct {
    const Call *call;
    Campaign *campaign;
    Names seen;
    int32_t tried;
} Sweep;

static bool add_variant(Sweep *sweep, const Settings *settings, Error *error) {
    Text key = {0};
    text_add(&key, "%s", settings->algorithm->name);
    add_changed_settings(settings, &key);
    if (names_intern(&sweep->seen, key.bytes) == sweep->campaign->variants.count)
        PUSH(sweep->campaign->variants, *settings);
    text_free(&key);
    return ++sweep->tried <= MOST_VARIANTS ||
           FAIL(error, "the options have over %d combinations", MOST_VARIANTS);
}

static bool is_swept(const Call *call, int32_t index, const Algorithm *algorithm) {
    const Setting given = call->settings.items[index];
    return takes(algorithm, given.name) && call_option(call, given.name) == given.value;
}

/* Every combination of the values of the options from `first` on. */
static bool sweep_from(Sweep *sweep, int32_t first, Settings settings, Error *error) {
    while (first < sweep->call->settings.count && !is_swept(sweep->call, first, settings.algorithm))
        first++;
    if (first == sweep->call->settings.count)
        return add_variant(sweep, &settings, error);
    const Setting given = sweep->call->settings.items[first];
    Words values = split_list(given.value);
    bool read = true;
    for (int32_t i = 0; read && i < values.count; i++)
        read = settings_set(&settings, given.name, values.items[i], error) &&
               sweep_from(sweep, first + 1, settings, error);
    list_free(&values);
    return read;
}

static bool read_variants(const Call *call, const Algorithms *algorithms, Campaign *campaign,
                          Error *error) {
    const char *list = call_option(call, "preset");
    bool presets[2] = {false, false};
    bool read = read_choices("preset", list ? list : "paper", "paper|tuned", presets, error);
    Sweep sweep = {.call = call, .campaign = campaign};
    for (int32_t i = 0; read && i < algorithms->count; i++)
        for (int32_t tuned = 0; read && tuned < COUNT_OF(presets); tuned++)
            read = !presets[tuned] ||
                   sweep_from(&sweep, 0, settings_new(algorithms->items[i], tuned), error);
    names_free(&sweep.seen);
    return read;
}

static bool read_seeds(const char *word, Campaign *campaign, Error *error) {
    static const Parameter seed = {.name = "a seed", .kind = PARAMETER_COUNT, .most = 1e14};
    static const Parameter count = {
        .name = "seeds", .kind = PARAMETER_COUNT, .least = 1, .most = 1e6};
    double first = 1, last = DEFAULT_SEEDS;
    const bool read = !word || (strstr(word, "..") ? read_range(word, &seed, &first, &last, error)
                                                   : parameter_read(&count, word, &last, error));
    campaign->first_seed = read ? (int64_t)first : 0;
    campaign->last_seed = read ? (int64_t)last : 0;
    return read;
}

static bool read_proof(const char *word, Campaign *campaign, Error *error) {
    static const Parameter time = {.name = "proof", .kind = PARAMETER_REAL, .most = 1e9};
    campaign->proof_time = word ? NAN : exact_algorithm.time;
    return !word || strcmp(word, "no") == 0 ||
           parameter_read(&time, word, &campaign->proof_time, error);
}

bool read_plan(const Call *call, Problem problem, Campaign *campaign, Error *error) {
    const char *named = call_option(call, "algorithms");
    Algorithms algorithms = {0};
    bool read = read_algorithms(named, &algorithms, error) &&
                read_problems(call_option(call, "problem"), &algorithms, problem,
                              campaign->problems, error);
    if (!named)
        add_heuristics(campaign->problems, &algorithms);
    read = read && check_parameters(call, &algorithms, error) &&
           read_variants(call, &algorithms, campaign, error) &&
           read_seeds(call_option(call, "seeds"), campaign, error) &&
           read_proof(call_option(call, "proof"), campaign, error);
    LIST_FREE(algorithms);
    return read && (campaign->variants.count || !isnan(campaign->proof_time) ||
                    FAIL(error, "algorithms=none and proof=no leave nothing to run"));
}
