/* The workspace's layout, which the screen and the figures share. */
#pragma once

#include "ui/workspace.h"

/* When stopped, it keeps what it has reached. */
void workspace_need_places(Workspace *workspace, const Stop *stop);

/* Lays the network out anew. Fails only if it is interrupted, and then changes nothing. */
bool workspace_set_layout(Workspace *workspace, Layout layout, const Stop *stop, Error *error);
