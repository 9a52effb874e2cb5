/* The options of `load`; NULL where not given. */
#pragma once

#include <stdbool.h>
#include <string.h>

typedef struct {
    const char *format, *existing, *candidates, *component, *parallel, *coordinates;
    const char *nodes;                                          /* a file */
    const char *from, *to, *cost, *length, *id, *label, *x, *y; /* columns */
    const char *encoding, *delimiter, *decimal, *header;
} LoadOptions;

static inline bool option_is(const char *option, const char *value) {
    return option && strcmp(option, value) == 0;
}
