/* The one table of algorithms, each with its parameters. */
#pragma once

#include "augment/solution.h"

typedef struct Search Search;
typedef struct Settings Settings;

typedef enum { PARAMETER_COUNT, PARAMETER_REAL, PARAMETER_PERCENT, PARAMETER_CHOICE } ParameterKind;

typedef struct {
    const char *name;
    ParameterKind kind;
    double paper, tuned; /* its value in each preset; for a choice, the place in `choices` */
    double least, most;
    const char *help;
    const char *choices; /* such as "uniform|rank" */
} Parameter;

typedef struct {
    const char *name, *title;
    bool solves[PROBLEM_COUNT];
    bool evolves;
    double time;                 /* the default limit in seconds; 0 for none */
    const Parameter *parameters; /* ends with an empty one */

    /* Whether every seed gives the same run; NULL if that is never so. */
    bool (*ignores_seed)(const Settings *settings);

    /* Offers at least one solution, unless the search's cutoff comes first; or fails. */
    bool (*run)(Search *search, Error *error);
} Algorithm;

extern const Algorithm exact_algorithm, unit_algorithm, ma_algorithm, els_algorithm;
extern const Algorithm bga_algorithm, hga_algorithm, lk_algorithm;
extern const Algorithm fj_algorithm, kt_algorithm, drop_algorithm;

/* NULL past the last. */
const Algorithm *algorithm_at(int32_t index);
const Algorithm *algorithm_named(const char *name, Error *error);

/* What `solve` runs unless told otherwise. */
const Algorithm *default_algorithm(const Network *network);
const Algorithm *evolutionary_algorithm(Problem problem);

enum { MOST_PARAMETERS = 16 };

struct Settings {
    const Algorithm *algorithm;
    int64_t seed;
    double time;
    int32_t threads;
    bool tuned;
    double values[MOST_PARAMETERS];
};

/* An algorithm whose presets are the same is never `tuned`. */
Settings settings_new(const Algorithm *algorithm, bool tuned);

/* Sets one of the algorithm's parameters, or `seed` or `time`. */
bool settings_set(Settings *settings, const char *name, const char *value, Error *error);

/* The place of the algorithm's parameter of that name, or -1. */
int32_t parameter_index(const Algorithm *algorithm, const char *name);

/* The algorithm must have a parameter of that name. */
double setting(const Settings *settings, const char *name);

/* Reads a value for the parameter, within its range. */
bool parameter_read(const Parameter *parameter, const char *word, double *value, Error *error);
bool read_seed(const char *word, int64_t *seed, Error *error);
void add_parameter_value(const Parameter *parameter, double value, Text *text);
