#include "ui/screen/camera.h"

#include "ui/screen/canvas.h"

#include <math.h>

static const double ZOOM_STEP = 1.5;
enum { LEAST_ZOOM = -2, MOST_ZOOM = 30, MARGIN_ACROSS = 8, MARGIN_DOWN = 3 };

Lens lens_new(const Camera *camera, Bounds bounds, Rect area, bool stretch) {
    Point half = {(bounds.high.x - bounds.low.x) / 2, (bounds.high.y - bounds.low.y) / 2};
    const Point middle = {bounds.low.x + half.x, bounds.low.y + half.y};
    const double least = MAX(half.x, half.y) > 1e-100 ? MAX(half.x, half.y) / 1000 : 1;
    half = (Point){MAX(half.x, least), MAX(half.y, least)};
    const double zoom = pow(ZOOM_STEP, camera->zoom);
    Point scale = {zoom * MAX(area.width - MARGIN_ACROSS, 1) / half.x,
                   zoom * MAX(2 * area.height - MARGIN_DOWN, 1) / half.y};
    if (!stretch)
        scale.x = scale.y = MIN(scale.x, scale.y);
    return (Lens){area,
                  {middle.x + camera->offset.x * half.x, middle.y + camera->offset.y * half.y},
                  half,
                  scale};
}

Bounds lens_region(const Lens *lens) {
    const Point reach = {lens->area.width / lens->scale.x, 2 * lens->area.height / lens->scale.y};
    return (Bounds){{lens->centre.x - reach.x, lens->centre.y - reach.y},
                    {lens->centre.x + reach.x, lens->centre.y + reach.y}};
}

void camera_pan(Camera *camera, const Lens *lens, Point dots) {
    if (!lens->area.width)
        return;
    camera->offset.x = CLAMP(camera->offset.x + dots.x / lens->scale.x / lens->half.x, -1, 1);
    camera->offset.y = CLAMP(camera->offset.y - dots.y / lens->scale.y / lens->half.y, -1, 1);
}

void camera_zoom(Camera *camera, const Lens *lens, int steps, Point anchor) {
    steps = CLAMP(camera->zoom + steps, LEAST_ZOOM, MOST_ZOOM) - camera->zoom;
    const double share = 1 - pow(ZOOM_STEP, -steps);
    camera_pan(
        camera, lens,
        (Point){share * (anchor.x - lens->area.width), share * (anchor.y - 2 * lens->area.height)});
    camera->zoom += steps;
    if (steps < 0 && camera->zoom <= 0)
        camera->offset = (Point){0, 0};
}
