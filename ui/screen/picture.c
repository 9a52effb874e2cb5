#include "ui/screen/picture.h"

#include <math.h>
#include <stdio.h>

/* With fewer cells than this for each mark in view, marks become dots and lines thin. */
enum { CELLS_PER_MARK = 16, MARKED_WHEN_CROWDED = 8, WIDEST_LABEL = 18 };

Brush role_brush(Role role) {
    static const Brush brushes[ROLE_COUNT] = {
        [ROLE_CANDIDATE] = {STYLE_DIM, 1, SPARSE, false, '.'},
        [ROLE_EDGE] = {INK_PLAIN, 2, SOLID, false, 0},
        [ROLE_BRIDGE] = {INK_RED, 3, SOLID, true, '='},
        [ROLE_COVERED] = {INK_CYAN | STYLE_BOLD, 4, SOLID, true, '~'},
        [ROLE_FIXED] = {INK_GREEN | STYLE_BOLD, 5, SHORT_DASHED, true, '*'},
        [ROLE_CHOSEN] = {INK_GREEN | STYLE_BOLD, 6, SHORT_DASHED, true, '*'},
        [ROLE_REMOVED] = {INK_RED, 7, DOTTED, false, 'x'},
        [ROLE_NEW] = {INK_MAGENTA | STYLE_BOLD, 8, DASHED, true, '+'},
        [ROLE_REASON] = {INK_BLUE | STYLE_BOLD, 9, DOTTED, true, ':'},
        [ROLE_SUBJECT] = {INK_MAGENTA | STYLE_BOLD, 10, DASHED, true, '+'},
    };
    return brushes[role];
}

int32_t shape_character(Shape shape) {
    static const int32_t characters[SHAPE_COUNT] = {L'●', L'○', L'□', L'■', L'✕'};
    return characters[shape];
}

Style shape_style(Shape shape) {
    return shape == SHAPE_CUT || shape == SHAPE_FAILED ? INK_RED | STYLE_BOLD : INK_PLAIN;
}

Style group_style(int32_t group) {
    static const Style inks[] = {INK_BLUE, INK_CYAN, INK_MAGENTA};
    return inks[group % COUNT_OF(inks)];
}

typedef struct {
    const Terminal *terminal;
    const Scene *scene;
    const Lens *lens;
    Canvas canvas;
    bool *taken;  /* by cell: a mark or a label is there */
    Ints visible; /* marks in view */
    bool crowded;
    int32_t selected;
} Picture;

typedef struct {
    int x, y;
} Spot;

static Point dots_of(const Scene *scene, const Lens *lens, int32_t mark) {
    return lens_project(lens, scene->marks.items[mark].at);
}

static bool in_view(const Lens *lens, Point dots) {
    return dots.x >= 0 && dots.y >= 0 && dots.x < lens->area.width * DOTS_ACROSS &&
           dots.y < lens->area.height * DOTS_DOWN;
}

static Spot spot_of(const Picture *picture, int32_t mark) {
    const Point dots = dots_of(picture->scene, picture->lens, mark);
    return (Spot){(int)dots.x / DOTS_ACROSS, (int)dots.y / DOTS_DOWN};
}

/* Lines run to the middle of the cell that shows a mark. */
static Point anchor_of(const Picture *picture, int32_t mark) {
    const Point dots = dots_of(picture->scene, picture->lens, mark);
    if (picture->crowded)
        return dots;
    return (Point){floor(dots.x / DOTS_ACROSS) * DOTS_ACROSS + 0.9,
                   floor(dots.y / DOTS_DOWN) * DOTS_DOWN + 1.9};
}

static void draw_strokes(Picture *picture) {
    for (int32_t i = 0; i < picture->scene->strokes.count; i++) {
        const Stroke *stroke = &picture->scene->strokes.items[i];
        Brush brush = role_brush(stroke->role);
        if (stroke->role == ROLE_EDGE && stroke->group != NO_GROUP)
            brush.style = group_style(stroke->group);
        if (picture->crowded && stroke->role == ROLE_BRIDGE)
            brush = (Brush){brush.style, brush.level, SOLID, false, 0};
        canvas_line(&picture->canvas, anchor_of(picture, stroke->a), anchor_of(picture, stroke->b),
                    &brush);
    }
    for (int32_t i = 0; picture->crowded && i < picture->visible.count; i++) {
        const Point dots = anchor_of(picture, picture->visible.items[i]);
        canvas_line(&picture->canvas, dots, dots, &(Brush){INK_PLAIN, 0, SOLID, false, '.'});
    }
}

static double importance(const Picture *picture, int32_t index) {
    const Mark *mark = &picture->scene->marks.items[index];
    return (index == picture->selected ? 4e9 : 0) + (mark->shape == SHAPE_FAILED ? 2e9 : 0) +
           (mark->lit ? 1e9 : 0) + mark->weight;
}

/* The marks that get a character of their own, the most important first. */
static Ints marks_to_show(const Picture *picture) {
    Ints shown = {0};
    const int32_t most = picture->crowded ? MARKED_WHEN_CROWDED : picture->visible.count;
    for (int32_t i = 0; i < picture->visible.count; i++) {
        const int32_t index = picture->visible.items[i];
        const Mark *mark = &picture->scene->marks.items[index];
        if (picture->crowded && mark->shape < SHAPE_CUT && !mark->lit && index != picture->selected)
            continue;
        if (shown.count < most)
            PUSH(shown, index);
        else if (importance(picture, index) > importance(picture, LAST(shown)))
            LAST(shown) = index;
        else
            continue;
        for (int32_t at = shown.count - 1; at > 0 && importance(picture, shown.items[at]) >
                                                         importance(picture, shown.items[at - 1]);
             at--)
            SWAP(int32_t, shown.items[at], shown.items[at - 1]);
    }
    return shown;
}

static Style mark_style(const Picture *picture, int32_t index) {
    const Mark *mark = &picture->scene->marks.items[index];
    if (index == picture->selected)
        return STYLE_REVERSE | STYLE_BOLD;
    if (mark->lit)
        return INK_CYAN | STYLE_REVERSE;
    return mark->group == NO_GROUP ? shape_style(mark->shape) : group_style(mark->group);
}

static bool draw_mark(Picture *picture, int32_t index) {
    const Rect area = picture->lens->area;
    const Spot spot = spot_of(picture, index);
    bool *taken = &picture->taken[spot.y * area.width + spot.x];
    if (*taken)
        return false;
    *taken = true;
    const Shape shape = picture->scene->marks.items[index].shape;
    put_character(picture->terminal, area.x + spot.x, area.y + spot.y, mark_style(picture, index),
                  shape_character(shape));
    return true;
}

/* How much of the drawing a label there would hide; negative if it may not go there. A free cell
 * on each side keeps labels apart, except toward its own mark. */
static int label_cost(const Picture *picture, Spot start, int width, Spot own) {
    const Rect area = picture->lens->area;
    if (start.x < 0 || start.y < 0 || start.x + width > area.width || start.y >= area.height)
        return -1;
    int cost = 0;
    for (int x = MAX(start.x - 1, 0); x <= MIN(start.x + width, area.width - 1); x++) {
        const int at = start.y * area.width + x;
        if (picture->taken[at] && !(x == own.x && start.y == own.y))
            return -1;
        const Cell *cell = &picture->canvas.cells[at];
        if (x >= start.x && x < start.x + width && cell->dots &&
            cell->level > role_brush(ROLE_CANDIDATE).level)
            cost += cell->level > role_brush(ROLE_BRIDGE).level ? 3 : 2;
    }
    return cost;
}

/* The note comes first, since a long label is cut short. */
static Label label_with_note(const Scene *scene, int32_t index) {
    const Label name = scene_label(scene, index);
    const char *note = scene->marks.items[index].note;
    Label label;
    snprintf(label.text, sizeof label.text, "%s%s%.120s", note, *note ? " " : "", name.text);
    return label;
}

static void draw_label(Picture *picture, int32_t index) {
    const Label label = label_with_note(picture->scene, index);
    const int full = text_width(picture->terminal, label.text), width = MIN(full, WIDEST_LABEL);
    const Spot own = spot_of(picture, index);
    const int gap = !picture->terminal->graphics; /* or a mark would read as one of its letters */
    const Spot starts[] = {{own.x + 1 + gap, own.y},
                           {own.x - width - gap, own.y},
                           {own.x - width / 2, own.y - 1},
                           {own.x - width / 2, own.y + 1},
                           {own.x, own.y - 1},
                           {own.x, own.y + 1},
                           {own.x - width + 1, own.y - 1},
                           {own.x - width + 1, own.y + 1}};
    const bool urgent = index == picture->selected || picture->scene->marks.items[index].lit;
    const int roomy = picture->visible.count * 5 * CELLS_PER_MARK / 2 <
                      picture->lens->area.width * picture->lens->area.height;
    const bool needed =
        urgent || *picture->scene->marks.items[index].note || picture->scene->all_named;
    int best = -1, least = needed ? INT32_MAX : roomy ? 9 : 3;
    for (int i = 0; i < COUNT_OF(starts); i++) {
        const int cost = label_cost(picture, starts[i], width, own);
        if (cost >= 0 && cost + (i > 1) < least) {
            least = cost + (i > 1);
            best = i;
        }
    }
    if (best < 0)
        return;
    const Rect area = picture->lens->area;
    memset(&picture->taken[starts[best].y * area.width + starts[best].x], true, (size_t)width);
    const int32_t group = picture->scene->marks.items[index].group;
    const Style style = index == picture->selected ? STYLE_REVERSE | STYLE_BOLD
                        : urgent                   ? STYLE_BOLD
                        : group == NO_GROUP        ? INK_PLAIN
                                                   : group_style(group);
    put_text(picture->terminal, area.x + starts[best].x, area.y + starts[best].y, width, style,
             label.text);
}

void draw_picture(const Terminal *terminal, const Scene *scene, const Lens *lens,
                  int32_t selected) {
    const int cells = lens->area.width * lens->area.height;
    Picture picture = {terminal,         scene, lens,  canvas_new(lens->area),
                       NEW(bool, cells), {0},   false, selected};
    for (int32_t mark = 0; mark < scene->marks.count; mark++)
        if (in_view(lens, dots_of(scene, lens, mark)))
            PUSH(picture.visible, mark);
    picture.crowded = picture.visible.count > (scene->all_named ? 2 : 1) * cells / CELLS_PER_MARK;
    draw_strokes(&picture);
    canvas_show(&picture.canvas, terminal);
    Ints shown = marks_to_show(&picture);
    for (int32_t i = 0; i < shown.count; i++)
        if (!draw_mark(&picture, shown.items[i]))
            shown.items[i] = -1;
    /* Past this many, labels would bury the picture. */
    for (int32_t i = 0;
         i < MIN(shown.count, scene->all_named ? cells : cells / (2 * CELLS_PER_MARK)); i++)
        if (shown.items[i] >= 0)
            draw_label(&picture, shown.items[i]);
    LIST_FREE(shown);
    LIST_FREE(picture.visible);
    free(picture.taken);
    canvas_free(&picture.canvas);
}

static double distance_to_segment(Point point, Point a, Point b) {
    const double x = b.x - a.x, y = b.y - a.y, square = x * x + y * y;
    const double along = square > 0 ? ((point.x - a.x) * x + (point.y - a.y) * y) / square : 0;
    return hypot(a.x + CLAMP(along, 0, 1) * x - point.x, a.y + CLAMP(along, 0, 1) * y - point.y);
}

Link pick_at(const Scene *scene, const Lens *lens, int x, int y) {
    const Point point = {(x - lens->area.x + 0.5) * DOTS_ACROSS,
                         (y - lens->area.y + 0.5) * DOTS_DOWN};
    Link found = {-1, -1, 0, 0};
    double nearest = 2 * DOTS_DOWN;
    for (int32_t mark = 0; mark < scene->marks.count; mark++) {
        const Point dots = dots_of(scene, lens, mark);
        const int32_t node = scene->marks.items[mark].node;
        if (node >= 0 && hypot(dots.x - point.x, dots.y - point.y) < nearest) {
            nearest = hypot(dots.x - point.x, dots.y - point.y);
            found = (Link){node, node, 0, 0};
        }
    }
    nearest = nearest < DOTS_DOWN ? 0 : DOTS_DOWN * 0.75;
    for (int32_t i = 0; i < scene->strokes.count; i++) {
        const Stroke *stroke = &scene->strokes.items[i];
        const double distance = distance_to_segment(point, dots_of(scene, lens, stroke->a),
                                                    dots_of(scene, lens, stroke->b));
        if (stroke->link.u >= 0 && distance < nearest) {
            nearest = distance;
            found = stroke->link;
        }
    }
    return found;
}

int32_t mark_toward(const Scene *scene, const Lens *lens, int32_t from, Point direction) {
    const Point start =
        from < 0 ? (Point){lens->area.width, 2 * lens->area.height} : dots_of(scene, lens, from);
    int32_t best = -1;
    double least = INFINITY;
    for (int32_t mark = 0; mark < scene->marks.count; mark++) {
        const Point dots = dots_of(scene, lens, mark), way = {dots.x - start.x, dots.y - start.y};
        const double ahead = way.x * direction.x + way.y * direction.y,
                     aside = fabs(way.x * direction.y - way.y * direction.x);
        const double effort = from < 0            ? hypot(way.x, way.y)
                              : ahead > aside / 3 ? ahead + 2 * aside
                                                  : INFINITY;
        if (scene->marks.items[mark].node >= 0 && effort < least) {
            least = effort;
            best = mark;
        }
    }
    return best;
}
