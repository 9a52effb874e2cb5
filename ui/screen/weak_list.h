/* The side pane of the Network and Tree views: cut-points, bridges, blocks or new links, with the
 * details of the selection below. */
#pragma once

#include "ui/screen/state.h"

extern const Listing weak_listing;
extern const Binding weak_bindings[];

void draw_weak_pane(Explorer *explorer, Pen *pen);
const char *weak_hints(Explorer *explorer);
