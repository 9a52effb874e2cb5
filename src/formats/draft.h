/* What a reader found in a file, before the rules make an instance of it.
 * A missing coordinate, cost or length is NaN. */
#pragma once

#include "augment/solution.h"
#include "formats/options.h"

enum { LINE_LIMIT = 64 << 20, NESTING_LIMIT = 256 };

typedef struct {
    const LoadOptions *options;
    size_t size; /* of the text, which bounds what a header can promise */
    Network network;
    bool both_directions; /* the format may list a link once in each direction */
    bool settled;         /* the file says itself which edges and candidates there are */
    bool offered;         /* it is the file of candidates=, so all its links are for sale */
    bool bare_points;     /* it does not say whether its coordinates are planar */
    int32_t loops;        /* dropped */
    int32_t mirrored;     /* undirected edges of a directed file, held as two arcs */
    int32_t line;         /* where the reader failed; 0 if nowhere in particular */

    /* A node is named by its id until name_nodes has run; then `ids` has those, if they differ. */
    Names labels, ids;
    Ints label_of; /* by node, plus one; it may be shorter than the nodes */

    Ints first_lines; /* by node, where it is first named; only if `offered`, and may be shorter */

    Names columns;     /* all that were seen */
    uint32_t answered; /* a bit for each Role whose option named one of them */
    bool measured;     /* the links' lengths are called lengths, not just weights */

    bool solved;
    Solution solution;

    Text taken;    /* such as "'km' for lengths, 'name' for names" */
    Text notes;    /* what was taken for what, a sentence a line */
    Text warnings; /* the same for what the user should check */
} Draft;

/* network_node, with the line that names it. */
int32_t draft_node_at(Draft *draft, const char *name, int32_t line);

/* These check the limits, and name the cause. `what` is such as "cost". */
bool draft_node(Draft *draft, const char *name, int32_t *node, Error *error);
bool draft_link(Draft *draft, Links *links, Link link, Error *error);
bool draft_locate(Draft *draft, int32_t node, Point point, Error *error);
bool read_amount(const char *word, const char *what, double *amount, Error *error);
bool read_point(const char *x, const char *y, Point *point, Error *error);

/* An edge's length; it stays NaN under cost=none or length=none. */
bool draft_length(const Draft *draft, const char *word, double *length, Error *error);
bool draft_ignores_lengths(const Draft *draft);

/* In a directed file an edge that is not `one_way` becomes an arc in each direction. */
bool draft_edge(Draft *draft, Link edge, bool one_way, Error *error);

/* A whole number from 0 to `limit`, of what a header promises, such as "links". */
bool read_promise(const char *word, const char *what, int32_t limit, int32_t *count, Error *error);

/* Adds the nodes "1" to the count that a header promises. */
bool draft_number_nodes(Draft *draft, const char *count, Error *error);

/* The node with that number, counted from 1. */
bool draft_numbered_node(const Draft *draft, const char *word, int32_t *node, Error *error);

void draft_label(Draft *draft, int32_t node, const char *label);

/* NULL if it has none. */
const char *draft_label_of(const Draft *draft, int32_t node);

/* Records that a column, or a pair of them, serves a purpose. `second` may be NULL. */
void draft_take(Draft *draft, const char *first, const char *second, const char *purpose);

void draft_free(Draft *draft);
