/* The workspace's layout, which the screen and the figures share. */
#pragma once

#include "ui/workspace.h"

void workspace_need_places(Workspace *workspace, const Stop *stop);
