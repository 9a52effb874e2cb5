/* The stages of a pair of paths as scenes. */
#pragma once

#include "render/paths_story.h"
#include "render/scene.h"

#define ROLE_NONTREE ROLE_CANDIDATE
#define ROLE_FIRST_PATH ROLE_COVERED
#define ROLE_SECOND_PATH ROLE_SUBJECT
#define ROLE_GUIDE ROLE_REASON /* the reversed path, or the path in the auxiliary tree */

/* From the reduced costs until the second path, a stroke's cost and length are the reduced cost. */
Scene scene_of_paths(const PathStory *story, PathStage stage, const Point *places);

/* Sets the legend's words for the roles of such scenes. */
void name_path_roles(const PathStory *story, const char *words[ROLE_COUNT]);

/* A link in the direction in which its reduced cost is the lower, with that as its cost and
 * length. They are infinite if no path from the source leads over it. */
Link reduced_link(const Pairs *pairs, int32_t link);

/* The arcs of the auxiliary tree from the source to the sink, if it has a pair; the caller frees
 * the list. */
Links auxiliary_path(const Pairs *pairs, int32_t sink);
