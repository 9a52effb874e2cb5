/* Every problem in one form, at its true costs. All flow goes to a dummy root, which the sinks and
 * facilities adjoin. A way is a pair of nodes; its choices are the parallel links between them,
 * each with each tariff line or with its pipes. A way costs what its best choice does. */
#pragma once

#include "design/lots.h"
#include "design/pipes.h"

typedef enum {
    CHOICE_LINEAR, /* fixed + slope × flow */
    CHOICE_PIPES,  /* fixed + length × the cheapest mix from the menu */
    CHOICE_COPIES  /* fixed for each copy that the flow needs, and at least one */
} ChoiceKind;

typedef struct {
    ChoiceKind kind;
    int32_t way;
    int32_t origin; /* its lot; its site if it leads to the root */
    int32_t tariff; /* or -1 */
    double fixed, slope, length, capacity;
    PipeMenu menu;
} Choice;

typedef struct {
    const Network *network;
    int32_t node_count, root; /* the root is the last node */
    Lots lots;
    Catalogue catalogue;
    double sunk; /* the cost of the forced links, whose choices leave it out */

    Links ways;     /* the cheap ones first; the root is only ever v */
    Groups ends;    /* see links_by_node */
    int32_t *first; /* way w has the choices first[w] .. first[w + 1] - 1 */
    LIST(Choice) choices;
    bool stepped; /* some choice is not linear */

    Ints sources;
    double *weight;            /* by node */
    bool *is_source, *is_leaf; /* no route enters a leaf */
    double mean_weight;
    bool weightless; /* some source has weight 0 */
} Market;

/* Fails, naming the cause, unless some design serves every source. Needs market_free either way. */
bool market_open(const DesignTask *task, Market *market, Error *error);
void market_free(Market *market);

double choice_cost(const Market *market, const Choice *choice, double flow);
double choice_copies(const Choice *choice, double flow);

static inline int32_t way_far_end(const Market *market, int32_t way, int32_t node) {
    return market->ways.items[way].u ^ market->ways.items[way].v ^ node;
}

static inline int32_t choice_far_end(const Market *market, int32_t choice, int32_t node) {
    return way_far_end(market, market->choices.items[choice].way, node);
}

/* Numbers a choice with a direction, from 0 to twice the count of choices. */
static inline int32_t directed_choice(const Market *market, int32_t choice, int32_t tail) {
    return 2 * choice + (market->ways.items[market->choices.items[choice].way].u != tail);
}
