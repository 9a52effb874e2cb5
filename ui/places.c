#include "ui/places.h"

#include "render/layout.h"

void workspace_need_places(Workspace *workspace, const Stop *stop) {
    if (workspace->places)
        return;
    Point *places = layout_network(workspace_network(workspace), stop);
    workspace_begin_change(workspace);
    workspace->places = places;
    workspace_end_change(workspace);
}
