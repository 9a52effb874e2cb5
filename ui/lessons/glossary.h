/* The terms of the field, for `help`. */
#pragma once

#include <stdint.h>

typedef struct {
    const char *name;
    const char *others; /* further names, such as "cut-vertex|articulation-point" */
    const char *meaning;
} Term;

/* NULL past the last. */
const Term *term_at(int32_t index);

/* In any case, with spaces for hyphens, and in the plural too. NULL if it is unknown. */
const Term *term_named(const char *name);
