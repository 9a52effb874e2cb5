#include "experiment/trial.h"

#include "base/words.h"

#include <jansson.h>
#include <math.h>

typedef enum { FIELD_TEXT, FIELD_NUMBER, FIELD_OPTIONAL } FieldKind;

typedef struct {
    const char *name;
    size_t offset;
    FieldKind kind;
    const char *choices; /* of a text; NULL for any */
} Field;

// clang-format off
#define FIELD(name, kind, choices) {#name, offsetof(Trial, name), kind, choices}
#define SIZE(name, member) {name, offsetof(Trial, member), FIELD_OPTIONAL, NULL}
// clang-format on

static const Field fields[] = {
    FIELD(instance, FIELD_TEXT, NULL),
    FIELD(problem, FIELD_TEXT, "vertex|edge"),
    FIELD(algorithm, FIELD_TEXT, NULL),
    FIELD(options, FIELD_TEXT, NULL),
    FIELD(seed, FIELD_NUMBER, NULL),
    FIELD(status, FIELD_TEXT, "optimal|feasible|infeasible"),
    FIELD(cost, FIELD_NUMBER, NULL),
    FIELD(bound, FIELD_OPTIONAL, NULL),
    FIELD(links, FIELD_NUMBER, NULL),
    FIELD(evaluations, FIELD_NUMBER, NULL),
    FIELD(evaluations_to_best, FIELD_NUMBER, NULL),
    FIELD(seconds, FIELD_NUMBER, NULL),
    FIELD(cpu_seconds, FIELD_NUMBER, NULL),
    FIELD(cpu_seconds_to_best, FIELD_NUMBER, NULL),
    FIELD(ended, FIELD_TEXT, "itself|time"),
    SIZE("nodes", before.nodes),
    SIZE("candidates", before.candidates),
    SIZE("weak_points", before.weak_points),
    SIZE("nodes_after", after.nodes),
    SIZE("candidates_after", after.candidates),
    SIZE("weak_points_after", after.weak_points),
    FIELD(fingerprint, FIELD_TEXT, NULL),
    FIELD(parameters, FIELD_TEXT, NULL),
};

static const char LINE_START[] = "{\"instance\":";

static void *member(Trial *trial, const Field *field) {
    return (char *)trial + field->offset;
}

Trial trial_new(void) {
    Trial trial = {0};
    for (int32_t i = 0; i < COUNT_OF(fields); i++)
        if (fields[i].kind != FIELD_TEXT)
            *(double *)member(&trial, &fields[i]) = NAN;
    return trial;
}

void trial_free(Trial *trial) {
    for (int32_t i = 0; i < COUNT_OF(fields); i++)
        if (fields[i].kind == FIELD_TEXT)
            free(*(char **)member(trial, &fields[i]));
}

static void add_string(const char *string, Text *text) {
    json_t *value = json_string(string);
    char *quoted = json_dumps(value, JSON_ENCODE_ANY | JSON_ENSURE_ASCII);
    if (!quoted)
        out_of_memory();
    text_add(text, "%s", quoted);
    free(quoted);
    json_decref(value);
}

void trial_add_line(const Trial *trial, Text *text) {
    for (int32_t i = 0; i < COUNT_OF(fields); i++) {
        const void *value = (const char *)trial + fields[i].offset;
        if (fields[i].kind != FIELD_TEXT && isnan(*(const double *)value))
            continue;
        text_add(text, "%s\"%s\":", i ? "," : "{", fields[i].name);
        if (fields[i].kind == FIELD_TEXT)
            add_string(*(char *const *)value, text);
        else
            text_add(text, "%s", lossless(*(const double *)value).text);
    }
    text_add(text, "}\n");
}

static bool read_field(const json_t *object, const Field *field, Trial *trial, Error *error) {
    const json_t *value = json_object_get(object, field->name);
    if (!value || json_is_null(value))
        return field->kind == FIELD_OPTIONAL || FAIL(error, "the run has no '%s'", field->name);
    if (field->kind != FIELD_TEXT) {
        *(double *)member(trial, field) = json_number_value(value);
        return (json_is_number(value) && json_number_value(value) >= 0) ||
               FAIL(error, "'%s' must be a number, 0 or more", field->name);
    }
    const char *string = json_string_value(value);
    if (!string || (field->choices && choice_index(field->choices, string) < 0))
        return FAIL(error, "'%s' must be %s", field->name,
                    field->choices ? field->choices : "a string");
    *(char **)member(trial, field) = string_clone(string);
    return true;
}

/* The start of a run, sound up to its last word. A closing brace may be part of a name. */
static bool is_cut_short(const char *line, const json_error_t *fault) {
    const size_t length = strlen(line);
    if (strncmp(line, LINE_START, MIN(length, strlen(LINE_START))) != 0 ||
        (size_t)fault->position + 1 < length)
        return false;
    return json_error_code(fault) == json_error_premature_end_of_input ||
           (json_error_code(fault) == json_error_invalid_syntax && line[length - 1] != '}');
}

LineOutcome trial_read_line(const char *line, Trial *trial, Error *error) {
    *trial = trial_new();
    json_error_t fault;
    json_t *object = json_loads(line, JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, &fault);
    if (!object && is_cut_short(line, &fault))
        return LINE_CUT_SHORT;
    bool read =
        json_is_object(object) || FAIL(error, "expected a run as one JSON object on a line%s%s",
                                       object ? "" : ": ", object ? "" : fault.text);
    for (int32_t i = 0; read && i < COUNT_OF(fields); i++)
        read = read_field(object, &fields[i], trial, error);
    json_decref(object);
    if (read && trial->bound > trial->cost * (1 + 1e-12))
        read = FAIL(error, "the run's bound is above its cost");
    return read ? LINE_READ : LINE_BAD;
}
