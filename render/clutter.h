/* A coarse image of what a plan draws, by which labels find the emptiest places. */
#pragma once

#include "render/plan.h"

typedef struct {
    Bounds box;
    double cell;
    int32_t columns, rows;
    uint8_t *ink; /* by cell */
} Clutter;

Clutter clutter_new(const Plan *plan);
void clutter_free(Clutter *clutter);

/* No later label may touch the box. */
void clutter_claim(Clutter *clutter, Bounds box);

/* How much a label there would hide, as a length of plain line in points; infinite if it would
 * touch a mark or a label, or leave the picture. */
double clutter_cost(const Clutter *clutter, Bounds box);
