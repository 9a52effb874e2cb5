/* Steps through the outer objects and arrays of a JSON text, and has jansson parse what is inside,
 * value by value: memory stays small, and every value has its line. */
#pragma once

#include "formats/draft.h"

#include <jansson.h>

typedef struct {
    const char *at, *end;
    Draft *draft; /* its line is that of `at` */
} JsonWalk;

/* Checks the nesting, and empties the NaN that Python writes for a missing number. */
bool json_walk_begin(JsonWalk *walk, char *text, Draft *draft, Error *error);

/* The first character of what comes next; 0 at the end. */
char json_peek(JsonWalk *walk);

/* The next value, for the caller to release; NULL on failure. */
json_t *json_next_value(JsonWalk *walk, Error *error);
bool json_skip_value(JsonWalk *walk, Error *error);

/* Calls `visit` before each value of the object or array that comes next, which has to read it.
 * The key is NULL in an array. */
typedef bool (*JsonVisit)(void *context, const char *key, Error *error);
bool json_walk_members(JsonWalk *walk, JsonVisit visit, void *context, Error *error);
