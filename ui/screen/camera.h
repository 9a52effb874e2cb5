/* Which part of a scene is on the screen. */
#pragma once

#include "render/layout.h"
#include "ui/screen/terminal.h"

/* A zeroed camera shows the whole scene. */
typedef struct {
    int zoom;     /* in steps */
    Point offset; /* of the centre, in halves of the scene's extent */
} Camera;

/* A camera on one scene in one place. Screen positions are in dots from its top left corner. */
typedef struct {
    Rect area;
    Point centre, half, scale;
} Lens;

/* Unless `stretch`, both axes have one scale. */
Lens lens_new(const Camera *camera, Bounds bounds, Rect area, bool stretch);

static inline Point lens_project(const Lens *lens, Point point) {
    return (Point){lens->area.width + (point.x - lens->centre.x) * lens->scale.x,
                   2 * lens->area.height - (point.y - lens->centre.y) * lens->scale.y};
}

/* The part of the scene that is in view. */
Bounds lens_region(const Lens *lens);

/* Moves the view by so many dots. */
void camera_pan(Camera *camera, const Lens *lens, Point dots);

/* Keeps what is at `anchor` where it is. */
void camera_zoom(Camera *camera, const Lens *lens, int steps, Point anchor);
