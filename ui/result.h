/* What a command has to say, in words and as JSON fields. A front prints one or the other. */
#pragma once

#include "graph/network.h"

#include <jansson.h>

typedef enum {
    EXIT_DONE = 0,
    EXIT_FAILED = 1,
    EXIT_USAGE = 2,
    EXIT_NO = 3,
    EXIT_INTERRUPTED = 130
} ExitCode;

typedef enum {
    FOCUS_TEXT,
    FOCUS_NETWORK, /* it was loaded or edited */
    FOCUS_LAYOUT,
    FOCUS_SOLUTION,
    FOCUS_STEPS,
    FOCUS_FAILURE,
    FOCUS_TRACE,
    FOCUS_LESSON, /* a page of it */
    FOCUS_REPLY,  /* to an answer */
    FOCUS_RUNS,
    FOCUS_PATHS,
    FOCUS_DESIGN
} FocusKind;

/* What a front with a picture should show of a result. */
typedef struct {
    FocusKind kind;
    int32_t first, second; /* the ends of what fails; the runs that are compared */
} Focus;

typedef struct {
    const char *command;
    ExitCode code;
    bool failed; /* then there is only the error */
    bool silent; /* a script stopped, and its last command has said why */
    Error error;
    Focus focus;
    Text text;      /* whole lines; the first is a summary */
    Text warnings;  /* a line each */
    json_t *fields; /* NULL unless JSON is wanted, and then the setters below do nothing */
} Result;

void result_free(Result *result);

/* Takes over the value. */
void put_json(Result *result, const char *key, json_t *value);
void put_number(Result *result, const char *key, double value); /* NaN is null */
void put_string(Result *result, const char *key, const char *value);
void put_bool(Result *result, const char *key, bool value);
void put_nodes(Result *result, const char *key, const Network *network, const int32_t *nodes,
               int32_t count);
void put_links(Result *result, const char *key, const Network *network, const Links *links);

/* An array of the text's lines. */
void put_lines(Result *result, const char *key, const Text *text);

json_t *json_of_number(double value);
json_t *json_of_string(const char *string);
json_t *json_of_nodes(const Network *network, const int32_t *nodes, int32_t count);

/* [u, v, cost]; just the name if both ends are one node. */
json_t *json_of_link(const Network *network, const Link *link);

/* One line, without its end; the caller frees it. */
char *result_json(const Result *result);
