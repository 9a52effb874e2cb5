/* What a column or an attribute is for, by its usual names or by an option. */
#pragma once

#include "formats/draft.h"

typedef enum {
    ROLE_FROM,
    ROLE_TO,
    ROLE_COST,
    ROLE_LENGTH,
    ROLE_WEIGHT, /* stands in for a missing cost or length */
    ROLE_STATUS,
    ROLE_ID,
    ROLE_LABEL,
    ROLE_LONGITUDE,
    ROLE_LATITUDE,
    ROLE_X,
    ROLE_Y,
    ROLE_POSITION, /* both coordinates in one cell */
    ROLE_COUNT
} Role;

/* A name in lower case, without spaces, punctuation or a unit in brackets; empty if very long. */
typedef struct {
    char text[48];
} Key;

Key key_of(const char *name);

/* How usual the key is for the role, 0 being the most; -1 if it is not. */
int32_t role_rank(Role role, const Key *key);

/* The first role for which it is usual, or ROLE_COUNT. */
Role usual_role(const Key *key);

/* Whether the name is such as "Cost/km" or "Price (EUR per m)", which is no link's cost. */
bool is_cost_rate(const char *name);

/* What the role's option says; NULL if it was not given or names no column. */
const char *role_option(const LoadOptions *options, Role role);
const char *role_option_name(Role role);

/* Whether that option gives the name, in any letter case, or the number counted from 1. */
bool option_names(const LoadOptions *options, Role role, const char *name, int32_t number);

/* Fails if an option names a column that no file had. */
bool check_named_columns(const Draft *draft, Error *error);

/* The columns that hold a link's ends, and the words by which their names differ. */
typedef struct {
    int32_t column[2];
    const char *word[2];
    bool certain; /* such as "from" and "to"; "a" and "b" could also be the names of nodes */
} EndColumns;

bool find_end_columns(const Key *keys, int32_t count, EndColumns *ends);

/* Removes the word from the start or the end of a key. */
bool key_without(const Key *key, const char *word, Key *rest);
