#include "augment/algorithm.h"

#include "base/suggest.h"
#include "base/words.h"

#include <math.h>
#include <stdio.h>

static const Algorithm *const algorithms[] = {
    &exact_algorithm, &unit_algorithm, &ma_algorithm, &els_algorithm, &lk_algorithm, &hga_algorithm,
    &bga_algorithm,   &drop_algorithm, &kt_algorithm, &fj_algorithm,  NULL};

const Algorithm *algorithm_at(int32_t index) {
    return algorithms[index];
}

const Algorithm *algorithm_named(const char *name, Error *error) {
    Suggestion suggestion = suggestion_for(name);
    for (const Algorithm *const *algorithm = algorithms; *algorithm; algorithm++) {
        if (strcmp((*algorithm)->name, name) == 0)
            return *algorithm;
        suggestion_offer(&suggestion, (*algorithm)->name);
    }
    error_set(error, "unknown algorithm '%.60s'%s", name, suggestion.hint);
    return NULL;
}

const Algorithm *default_algorithm(const Network *network) {
    return has_unit_costs(network) && !network->forbidden.count ? &unit_algorithm
                                                                : &exact_algorithm;
}

const Algorithm *evolutionary_algorithm(Problem problem) {
    return problem == PROBLEM_EDGE ? &els_algorithm : &ma_algorithm;
}

Settings settings_new(const Algorithm *algorithm, bool tuned) {
    Settings settings = {.algorithm = algorithm, .seed = 1, .time = algorithm->time, .threads = 1};
    for (int32_t i = 0; algorithm->parameters[i].name; i++) {
        const Parameter *parameter = &algorithm->parameters[i];
        settings.values[i] = tuned ? parameter->tuned : parameter->paper;
        settings.tuned |= settings.values[i] != parameter->paper;
    }
    return settings;
}

int32_t parameter_index(const Algorithm *algorithm, const char *name) {
    for (int32_t i = 0; algorithm->parameters[i].name; i++)
        if (strcmp(algorithm->parameters[i].name, name) == 0)
            return i;
    return -1;
}

bool parameter_read(const Parameter *parameter, const char *word, double *value, Error *error) {
    if (parameter->kind == PARAMETER_CHOICE) {
        *value = choice_index(parameter->choices, word);
        return *value >= 0 ||
               FAIL(error, "%s must be %s, not '%.60s'", parameter->name, parameter->choices, word);
    }
    const bool whole = parameter->kind == PARAMETER_COUNT;
    char bare[64];
    snprintf(bare, sizeof bare, "%.*s", (int)strlen(word) - 1, word);
    const bool in_per_cent =
        parameter->kind == PARAMETER_PERCENT && *word && word[strlen(word) - 1] == '%';
    if (parse_number(in_per_cent ? bare : word, value) && *value >= parameter->least &&
        *value <= parameter->most && (!whole || *value == floor(*value)))
        return true;
    return FAIL(error, "%s must be a %snumber from %s to %s, not '%.60s'", parameter->name,
                whole ? "whole " : "", readable(parameter->least).text,
                readable(parameter->most).text, word);
}

bool read_seed(const char *word, int64_t *seed, Error *error) {
    static const Parameter parameter = {.name = "seed", .kind = PARAMETER_COUNT, .most = 1e14};
    double value = 0;
    if (!parameter_read(&parameter, word, &value, error))
        return false;
    *seed = (int64_t)value;
    return true;
}

static bool refuse_option(const Algorithm *algorithm, const char *name, Error *error) {
    Text others = {0};
    for (const Algorithm *const *other = algorithms; *other; other++)
        if (parameter_index(*other, name) >= 0)
            text_add(&others, "%s%s", others.length ? ", " : "; it belongs to ", (*other)->name);
    error_set(error, "%s has no option '%.60s'%s", algorithm->name, name, text_string(&others));
    text_free(&others);
    return false;
}

bool settings_set(Settings *settings, const char *name, const char *value, Error *error) {
    static const Parameter time = {.name = "time", .kind = PARAMETER_REAL, .most = 1e9};
    if (strcmp(name, "seed") == 0)
        return read_seed(value, &settings->seed, error);
    if (strcmp(name, "time") == 0)
        return parameter_read(&time, value, &settings->time, error);
    const Algorithm *algorithm = settings->algorithm;
    const int32_t index = parameter_index(algorithm, name);
    if (index < 0)
        return refuse_option(algorithm, name, error);
    return parameter_read(&algorithm->parameters[index], value, &settings->values[index], error);
}

double setting(const Settings *settings, const char *name) {
    const int32_t index = parameter_index(settings->algorithm, name);
    return index < 0 ? NAN : settings->values[index];
}

void add_parameter_value(const Parameter *parameter, double value, Text *text) {
    if (parameter->kind != PARAMETER_CHOICE) {
        text_add(text, "%s", readable(value).text);
        return;
    }
    const char *choice = parameter->choices;
    for (int32_t skipped = 0; skipped < (int32_t)value; skipped++)
        choice += strcspn(choice, "|") + 1;
    text_add(text, "%.*s", (int)strcspn(choice, "|"), choice);
}
