/* The cheapest way to hang a loose piece back on the tree, by one A* search. The path may leave the
 * piece at any node, which turns the flow inside it around; it crosses unused nodes; and where it
 * meets the tree it pays for the added flow from there to the root. */
#pragma once

#include "design/forest.h"

typedef struct {
    Forest *forest;
    Frontier frontier;
    double *floor; /* by node: no unit of added flow gets to the root for less */
    double *toll;  /* by tree node: what the piece's flow would add from there to the root */
    int64_t *tolled, search; /* by node: the search in which its toll was worked out */
    Ints stack;

    /* These bend the search, so that it finds something else. */
    int32_t banned;      /* a way, or -1 */
    uint64_t noise;      /* if not 0, it seeds a surcharge on each way */
    double least_flow;   /* the path is chosen for at least this much */
    const double *slack; /* if not NULL, only ways with a choice without slack; see Ascent */
} Grafter;

/* The forest's price must not fall below `least_price` while it is in use. */
Grafter grafter_new(Forest *forest, double least_price);
void grafter_free(Grafter *grafter);

/* Returns the tree node at which the new path ends; -1 if the piece is shut in and stays loose.
 * `top` follows the piece's top, which moves down past nodes that only pass flow on. */
int32_t graft(Grafter *grafter, int32_t *top);
