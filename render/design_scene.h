/* A design, or the matching algorithm on its way to one, as a scene. */
#pragma once

#include "design/design.h"
#include "render/scene.h"

/* What the shapes mean here. */
#define DESIGN_OUTLET SHAPE_CUT         /* a sink, or an open facility */
#define DESIGN_CLOSED SHAPE_COVERED_CUT /* a facility that is not open */
#define DESIGN_SOURCE SHAPE_NODE        /* in the rounds, one that still holds weight */
#define DESIGN_OTHER SHAPE_BLOCK

/* The sites over the links on offer, if those are few. With `edges_exist` the edges are ROLE_EDGE;
 * all else is ROLE_CANDIDATE. */
Scene scene_of_sites(const Network *network, const Point *places, bool edges_exist);

/* The finished design. Bought links are ROLE_CHOSEN, and existing ones that it uses ROLE_EDGE; they
 * are the last strokes, in the design's order. */
Scene scene_of_design(const DesignTask *task, const Design *design, const Point *places);

/* The state after that many matches. The paths of those from `first` on are ROLE_SUBJECT, and the
 * earlier ones ROLE_CHOSEN. */
Scene scene_of_rounds(const DesignTask *task, const Design *design, const Point *places,
                      int32_t first, int32_t matches);

/* From the design's links, with each unused node hung on by a cheap one. The caller frees it. */
Point *layout_design(const Network *network, const Design *design, const Stop *stop);
