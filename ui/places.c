#include "ui/places.h"

static void keep_places(Workspace *workspace, Layout layout, Point *places) {
    workspace_begin_change(workspace);
    free(workspace->places);
    workspace->places = places;
    workspace->layout = layout;
    workspace_end_change(workspace);
}

void workspace_need_places(Workspace *workspace, const Stop *stop) {
    if (!workspace->places)
        keep_places(workspace, workspace->layout,
                    layout_network_as(workspace_network(workspace), workspace->layout, stop));
}

bool workspace_set_layout(Workspace *workspace, Layout layout, const Stop *stop, Error *error) {
    Point *places = layout_network_as(workspace_network(workspace), layout, stop);
    if (stop_interrupted(stop)) {
        free(places);
        return FAIL(error, "the layout was interrupted");
    }
    keep_places(workspace, layout, places);
    return true;
}
