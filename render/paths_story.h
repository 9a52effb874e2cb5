/* How a pair of paths comes about, as stages that the screen and the figures both tell. */
#pragma once

#include "graph/network.h"
#include "paths/route.h"

typedef struct {
    const Network *network;
    const Pairs *pairs;
    const Route *route; /* NULL if the question was about all sinks */
    int32_t first_new;  /* the graph's links from here on are a solution's */
} PathStory;

typedef enum {
    PATH_STAGE_TREE,
    PATH_STAGE_REDUCED,
    PATH_STAGE_REVERSED,
    PATH_STAGE_AUXILIARY,
    PATH_STAGE_SECOND,
    PATH_STAGE_CANCELLED,
    PATH_STAGE_RESULT,
    PATH_STAGE_COUNT
} PathStage;

typedef struct {
    PathStage items[PATH_STAGE_COUNT];
    int32_t count;
} PathStages;

/* Those that this method and this answer have; the result is the last. */
PathStages story_stages(const PathStory *story);

/* Whether the auxiliary stage shows all of G', and not only its shortest-path tree. */
bool story_shows_auxiliary(const PathStory *story);

/* "edge" or "vertex". */
const char *disjoint_name(Disjoint disjoint);

const char *path_stage_title(const PathStory *story, PathStage stage);

/* Adds what the stage does, in a sentence or two. */
void add_stage_sentence(const PathStory *story, PathStage stage, Text *text);

/* Adds "A → B → C". */
void add_path(const Network *network, const Steps *path, Text *text);

/* The solution's links on the route's pair, for the caller to free. */
Links new_links_used(const PathStory *story);

/* If the route's pair uses any of the solution's links, adds a sentence that names them, with
 * `before` and `after` around it. */
void add_new_links(const PathStory *story, const char *before, const char *after, Text *text);
