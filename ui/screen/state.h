/* The explorer's state, and the table of views. Everything that takes an Explorer runs on the
 * screen's thread with the workspace's lock held, and changes the workspace only by commands. */
#pragma once

#include "ui/screen/derived.h"
#include "ui/screen/input.h"
#include "ui/screen/pager.h"
#include "ui/screen/picture.h"
#include "ui/screen/prompt.h"
#include "ui/screen/worker.h"

typedef struct Explorer Explorer;

/* A key runs a command, or acts on the screen. The help comes from the same table. */
typedef struct {
    const char *label, *help; /* NULL to leave it out of the help */
    int keys[12];
    const char *command;
    void (*act)(Explorer *explorer, int key);
} Binding;

/* A list in the side pane. */
typedef struct {
    int32_t (*count)(Explorer *explorer);
    int32_t (*cursor)(Explorer *explorer); /* -1 for none */
    void (*choose)(Explorer *explorer, int32_t index);
    void (*row)(Explorer *explorer, int32_t index, Text *left, Text *right);
} Listing;

typedef struct {
    const char *name;
    bool needs_stepper;
    int (*pane_rows)(Explorer *explorer); /* if set, the pane lies above the picture */

    int pane_width; /* the least that it needs; may be 0 */

    /* Sets the explorer's scene; may be NULL. */
    void (*compose)(Explorer *explorer);
    void (*draw_pane)(Explorer *explorer, Pen *pen);

    /* What the picture shows, in a sentence; and what to press next, as "key action|key action". */
    void (*describe)(Explorer *explorer, Text *sentence);
    const char *(*hints)(Explorer *explorer);

    const Listing *listing;  /* may be NULL */
    const Binding *bindings; /* ends with an empty one; they come before the general ones */
} View;

extern const View start_view, network_view, tree_view, reduce_view, evolve_view, runs_view,
    paths_view, design_view;

extern const View trace_view, exercise_view;

/* The views that have a digit; NULL past the last. */
const View *view_at(int32_t index);

typedef enum { LIST_CUTS, LIST_BRIDGES, LIST_BLOCKS, LIST_CHOSEN, LIST_KINDS } ListKind;

typedef struct {
    char *name, *summary;
    Text command; /* that opens it */
    bool is_lesson;
} Starter;

#define NO_SELECTION ((Link){-1, -1, 0, 0})

struct Explorer {
    Terminal terminal;
    const Workspace *workspace;
    Worker worker;
    Derived derived;
    bool busy, leaving, asking_to_quit;
    int64_t loads;
    int32_t node_count;

    const View *view;
    Prompt prompt;
    Pager output, keys, *pager; /* the one that is open, or NULL */
    Text message;               /* shown in place of the view's sentence until the next key */
    Style message_style;

    /* As of the last frame. */
    int64_t drawn_changes;
    Scene scene;
    const char *legend[ROLE_COUNT], *shape_legend[SHAPE_COUNT];
    Camera cameras[2]; /* on the network, and on the tree */
    Lens lens;
    Rect list_area, tabs[10];
    int32_t list_top;

    Link selected; /* a node has both ends on it */
    bool follow;   /* bring the selection into view */
    Event drag;    /* where the mouse button went down, or last moved */
    bool dragged;

    /* Of the single views. */
    LIST(Starter) starters;
    int32_t starter;
    Links picks; /* toward an answer; a node has both ends on it */
    ListKind list_kind;
    int32_t block; /* the selected one by rank, or -1 */
    Link failed;
    bool failed_with_solution;
    bool reduce_on_tree, playing;
    int play_pace;
    double next_play;
    bool show_frequency;
    BirthStage birth_stage;
    int32_t improvement; /* the one scrubbed to, or -1 */
    int32_t watched;     /* the run whose last population the live snapshot holds, or -1 */
    int32_t other_run;   /* the run to compare with, or -1 for the one before */
    int32_t first_run;   /* the run that is compared, or -1 for the current one */
    int32_t path_stage;  /* how many stages before the finished pair */
    int32_t design_step; /* how many steps before the finished design */
};

void say(Explorer *explorer, Style style, const char *format, ...) PRINTF_LIKE(3);

/* Hands commands to the worker, unless a run is going on. */
void submit(Explorer *explorer, JobKind kind, const char *commands);

/* Runs a command on the selection, such as "fail". */
void submit_on_selection(Explorer *explorer, const char *command);

void show_view(Explorer *explorer, const View *view);
void select_link(Explorer *explorer, Link link);
bool run_is_live(Explorer *explorer);

static inline Camera *current_camera(Explorer *explorer) {
    return &explorer->cameras[explorer->scene.cover != NULL];
}

/* The network with the weak points that `left` does not cover; see scene_of_network. */
void compose_network(Explorer *explorer, const Blocks *left);

/* The network without its weak points marked, as a ground for links. */
void compose_ground(Explorer *explorer);
void compose_tree(Explorer *explorer);

/* Draws the view's listing in the next rows of the pane. */
void draw_listing(Explorer *explorer, Pen *pen, int rows);
