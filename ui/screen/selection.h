/* The selected node or link: what it lights up, and what there is to say about it. */
#pragma once

#include "ui/screen/state.h"

/* Adds the selection, the selected block or the failure to the scene. */
void compose_selection(Explorer *explorer);

/* Shows the failure, with the pieces that it leaves. */
void compose_pieces(Explorer *explorer, Link failed, const Pieces *pieces);

/* False if nothing is selected. */
bool describe_selection(Explorer *explorer, Text *sentence);
void draw_details(Explorer *explorer, Pen *pen);

/* Selects the next (1) or previous (-1) link at the selected node. */
void cycle_links(Explorer *explorer, int direction);

/* Selects the node of that name; failing that, one that starts so; failing that, one that has it.
 */
bool select_by_name(Explorer *explorer, const char *typed);
