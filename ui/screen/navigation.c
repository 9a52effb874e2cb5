#include "ui/screen/navigation.h"

#include "ui/screen/frame.h"

static Point direction_of(int key) {
    static const int keys[][4] = {{PRESS_LEFT, PRESS_SHIFT_LEFT, 'h', 'H'},
                                  {PRESS_RIGHT, PRESS_SHIFT_RIGHT, 'l', 'L'},
                                  {PRESS_UP, PRESS_SHIFT_UP, 'k', 'K'},
                                  {PRESS_DOWN, PRESS_SHIFT_DOWN, 'j', 'J'}};
    static const Point directions[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    for (int way = 0; way < 4; way++)
        for (int i = 0; i < 4; i++)
            if (keys[way][i] == key)
                return directions[way];
    return (Point){0, 0};
}

/* The mark of the selection, or -1. The frame's own tree may be gone, so it asks the workspace's.
 */
static int32_t selected_mark(const Explorer *explorer) {
    const Stepper *stepper = explorer->workspace->stepper;
    const int32_t node = explorer->selected.u;
    const int32_t mark = node < 0 || !explorer->scene.cover ? node
                         : stepper                          ? stepper->cover.home[node]
                                                            : -1;
    return mark < explorer->scene.marks.count ? mark : -1;
}

void move_selection(Explorer *explorer, int key) {
    const Scene *scene = &explorer->scene;
    const int32_t mark =
        mark_toward(scene, &explorer->lens, selected_mark(explorer), direction_of(key));
    if (mark >= 0)
        select_link(explorer,
                    (Link){scene->marks.items[mark].node, scene->marks.items[mark].node, 0, 0});
}

void pan(Explorer *explorer, int key) {
    const Rect area = explorer->lens.area;
    const Point direction = direction_of(key);
    camera_pan(current_camera(explorer), &explorer->lens,
               (Point){direction.x * area.width / 3, direction.y * area.height * 2 / 3});
}

void zoom(Explorer *explorer, int key) {
    const Lens *lens = &explorer->lens;
    const int32_t mark = selected_mark(explorer);
    const Point anchor = mark < 0 ? (Point){lens->area.width, 2 * lens->area.height}
                                  : lens_project(lens, explorer->scene.marks.items[mark].at);
    if (key == '0')
        *current_camera(explorer) = (Camera){0};
    else
        camera_zoom(current_camera(explorer), lens, key == '-' ? -1 : 1, anchor);
}

void move_in_list(Explorer *explorer, int key) {
    const Listing *listing = explorer->view->listing;
    if (!listing || !view_is_ready(explorer) || !listing->count(explorer))
        return;
    const int32_t page = MAX(explorer->list_area.height - 1, 1);
    const int32_t change = key == ']' ? 1 : key == '[' ? -1 : key == PRESS_PAGE_DOWN ? page : -page;
    const int32_t wanted = listing->cursor(explorer) + change, last = listing->count(explorer) - 1;
    listing->choose(explorer, CLAMP(wanted, 0, last));
}

static void click(Explorer *explorer, Event event) {
    for (int32_t i = 0; explorer->workspace->name && view_at(i); i++)
        if (rect_holds(explorer->tabs[i], event.x, event.y)) {
            show_view(explorer, view_at(i));
            return;
        }
    if (rect_holds(explorer->lens.area, event.x, event.y))
        select_link(explorer, pick_at(&explorer->scene, &explorer->lens, event.x, event.y));
    const Listing *listing = explorer->view->listing;
    const int32_t index = explorer->list_top + event.y - explorer->list_area.y;
    if (listing && view_is_ready(explorer) && rect_holds(explorer->list_area, event.x, event.y) &&
        index < listing->count(explorer))
        listing->choose(explorer, index);
}

static void drag(Explorer *explorer, Event event) {
    Event *from = &explorer->drag;
    if (!rect_holds(explorer->lens.area, from->x, from->y) ||
        (event.x == from->x && event.y == from->y))
        return;
    camera_pan(current_camera(explorer), &explorer->lens,
               (Point){(from->x - event.x) * DOTS_ACROSS, (from->y - event.y) * DOTS_DOWN});
    explorer->dragged = true;
    *from = event;
}

static void wheel(Explorer *explorer, Event event) {
    const Rect area = explorer->lens.area;
    const bool up = event.key == MOUSE_WHEEL_UP;
    if (rect_holds(area, event.x, event.y))
        camera_zoom(
            current_camera(explorer), &explorer->lens, up ? 1 : -1,
            (Point){(event.x - area.x + 0.5) * DOTS_ACROSS, (event.y - area.y + 0.5) * DOTS_DOWN});
    else
        move_in_list(explorer, up ? '[' : ']');
}

void handle_mouse(Explorer *explorer, Event event) {
    if (event.key >= MOUSE_WHEEL_UP) {
        wheel(explorer, event);
    } else if (event.key == MOUSE_DOWN) {
        explorer->drag = event;
        explorer->dragged = false;
    } else if (explorer->drag.key) {
        drag(explorer, event);
        if (event.key == MOUSE_UP && !explorer->dragged)
            click(explorer, event);
        if (event.key == MOUSE_UP)
            explorer->drag.key = PRESS_NONE;
    }
}
