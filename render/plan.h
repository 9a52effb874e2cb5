/* A scene fitted into a box on the page: where its marks and strokes go, and how large they are. */
#pragma once

#include "render/figure.h"
#include "render/look.h"
#include "render/plane.h"

enum { MOST_LIT_NAMES = 12 };

/* Sizes in points. They shrink as a picture gets crowded. */
typedef struct {
    double spacing; /* between neighbouring marks, typically */
    double radius;  /* of a plain node */
    double line;    /* the width of an existing edge */
} Gauge;

typedef struct {
    const Scene *scene;
    const Look *look;
    Bounds box;
    Point *at;    /* by mark */
    Ints visible; /* the marks in the box */
    double *bend; /* by stroke: how far its middle lies to one side */
    Gauge gauge;
    double thinning[ROLE_COUNT]; /* below 1 for strokes that would bury the picture */
    bool *shaded;                /* by mark: it lies on the shape of a group */
    bool named;                  /* there is room to name every mark */
    bool few_lit;                /* the lit marks have to be found, however fine the picture is */
} Plan;

/* All strokes start out straight. */
Plan plan_new(const Panel *panel, const Look *look, Bounds box);
void plan_free(Plan *plan);

/* The height for each unit of width at which the panel is best shown. */
double panel_shape(const Panel *panel, const Look *look);

/* Half the width of a mark. */
double shape_radius(Gauge gauge, Shape shape);
double mark_radius(const Plan *plan, int32_t mark);
double lit_radius(const Plan *plan, int32_t mark);
double shade_radius(const Plan *plan);
double stroke_width(const Plan *plan, const Stroke *stroke);

/* Whether the role is one of the network as it exists. */
static inline bool role_exists(Role role) {
    return role == ROLE_EDGE || role == ROLE_BRIDGE || role == ROLE_COVERED;
}

/* An arc of a parabola. */
typedef struct {
    Point from, control, to;
} Arc;

Arc arc_between(Point from, Point to, double bend);
Arc stroke_arc(const Plan *plan, int32_t stroke);

static inline Point arc_point(const Arc *arc, double share) {
    return point_between(point_between(arc->from, arc->control, share),
                         point_between(arc->control, arc->to, share), share);
}

/* A stroke with both ends on one mark is a circle, and its bend is the angle at which that lies. */
double loop_radius(const Plan *plan);
Point loop_centre(const Plan *plan, int32_t stroke);

/* Cuts a segment down to its part in the box; false if there is none. */
bool clip_segment(Bounds box, Point *from, Point *to);
