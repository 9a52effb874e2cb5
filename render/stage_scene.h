/* The state of preprocessing, laid over a scene of the network or of the tree. */
#pragma once

#include "augment/reduction.h"
#include "render/scene.h"

/* Adds the fixed links, and the cheapest `most_open` of the open candidates. */
void scene_add_open_links(Scene *scene, const Reduction *reduction, int32_t position,
                          int32_t most_open);

/* Highlights the decision before `position`, with its reason. `cover` is tree_at that position. */
void scene_add_decision(Scene *scene, const Reduction *reduction, int32_t position,
                        const CoverTree *cover);
