/* Quick solutions: take links in some order while they help, then drop the redundant ones. */
#pragma once

#include "augment/exact/model.h"

/* The lowest key first. False if the links do not cover everything. */
bool cover_in_order(const CoverTree *cover, const Links *links, const double *key, Links *solution);

/* Cheap links first, and among those the ones that serve leaves. */
bool cover_greedily(const CoverTree *cover, const Links *links, Links *solution);

/* The model's columns by falling x, and then by reduced cost. */
bool cover_by_rounding(const Model *model, Links *solution);
