/* What a picture shows, by meaning and not by look. The terminal and Cairo draw the same scene. */
#pragma once

#include "augment/cover_tree.h"
#include "graph/blocks.h"
#include "render/layout.h"

typedef enum {
    SHAPE_NODE,
    SHAPE_BLOCK,       /* a tree node that stands for several nodes, or for none */
    SHAPE_COVERED_CUT, /* a cut-point that the added links make harmless */
    SHAPE_CUT,
    SHAPE_FAILED,
    SHAPE_MINOR, /* in figures only: a node that matters less than a plain one */
    SHAPE_COUNT
} Shape;

/* Later roles are drawn over earlier ones. */
typedef enum {
    ROLE_CANDIDATE,
    ROLE_EDGE,
    ROLE_BRIDGE,
    ROLE_COVERED, /* an edge that the subject covers */
    ROLE_FIXED,
    ROLE_CHOSEN,
    ROLE_REMOVED, /* failed, forbidden, redundant, or only in the other solution */
    ROLE_NEW,     /* only in this solution */
    ROLE_REASON,
    ROLE_SUBJECT,
    ROLE_COUNT
} Role;

enum { NO_GROUP = -1 };

typedef struct {
    Point at;
    Shape shape;
    int32_t node;    /* the network node that it is named after, or -1 */
    int32_t members; /* how many network nodes it stands for */
    int32_t group;   /* marks and strokes of one piece or block share a colour */
    int32_t weight;  /* heavier marks get their labels first */
    bool lit;
    char note[24]; /* a few characters that a figure writes beside it */
} Mark;

typedef struct {
    int32_t a, b; /* marks */
    Role role;
    int32_t group;
    Link link;    /* on the network; u is -1 for an edge of the block-cut tree */
    double width; /* in a figure, as a multiple of its role's; 0 is the same as 1 */
    bool arrow;   /* it points from a to b */
} Stroke;

/* Words that a figure writes beside a stroke. */
typedef struct {
    int32_t stroke;
    Text words;
} StrokeNote;

typedef struct {
    const Network *network;
    const CoverTree *cover; /* NULL in a picture of the network itself */
    LIST(Mark) marks;       /* numbered like the network's nodes, or the tree's */
    LIST(Stroke) strokes;
    LIST(StrokeNote) notes;
    bool all_named; /* names matter more than the strokes that they hide */
} Scene;

/* The existing network with its weak points; edges are grouped by block. `blocks` are those of
 * its edges. `left` are those with the added links, and show what is covered; it may be NULL. */
Scene scene_of_network(const Network *network, const Point *places, const Blocks *blocks,
                       const Blocks *left);

/* Makes that scene a plain ground for links, which gives nothing away. */
void scene_hide_weak_points(Scene *scene);

/* `cover` must have its full shape. Its two axes may be stretched apart. */
Scene scene_of_tree(const Network *network, const CoverTree *cover, const Point *places);
void scene_free(Scene *scene);

/* The mark that shows a network node. */
static inline int32_t scene_mark(const Scene *scene, int32_t node) {
    return scene->cover ? scene->cover->home[node] : node;
}

/* A link with both ends on one mark lights that mark. */
void scene_add_link(Scene *scene, const Link *link, Role role);
void scene_add_links(Scene *scene, const Links *links, Role role);

/* Lights the weak points that the link covers. `cover` is the full tree of the network. */
void scene_light_covered(Scene *scene, const CoverTree *cover, const Link *link);

/* Colours each mark and edge by its node's piece; see Pieces. */
void scene_show_pieces(Scene *scene, const int32_t *piece);

Bounds scene_bounds(const Scene *scene);

/* Its node's name, with "+N" for further members; empty if it has no node. */
Label scene_label(const Scene *scene, int32_t mark);
