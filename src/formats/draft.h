/* What a reader found in a file, before the rules make an instance of it.
 * A missing coordinate, cost or length is NaN. */
#pragma once

#include "augment/solution.h"

/* The options of `load`; NULL where not given. */
typedef struct {
    const char *format, *existing, *candidates, *component, *parallel;
} LoadOptions;

typedef struct {
    const LoadOptions *options;
    Network network;
    bool both_directions; /* the format may list a link once in each direction */
    bool settled;         /* the file says itself which edges and candidates there are */
    int32_t loops;        /* dropped */
    int32_t line;         /* where the reader failed; 0 if nowhere in particular */

    bool solved;
    Solution solution;

    Text notes;    /* what was taken for what, a sentence a line */
    Text warnings; /* the same for what the user should check */
} Draft;

/* These check the limits, and name the cause. `what` is such as "cost". */
bool draft_node(Draft *draft, const char *name, int32_t *node, Error *error);
bool draft_link(Draft *draft, Links *links, Link link, Error *error);
bool draft_locate(Draft *draft, int32_t node, Point point, Error *error);
bool read_amount(const char *word, const char *what, double *amount, Error *error);
bool read_point(const char *x, const char *y, Point *point, Error *error);

void draft_free(Draft *draft);
