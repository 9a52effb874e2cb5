/* The pairs that `paths` has found, as lines, as JSON and as CSV. */
#pragma once

#include "ui/path_answer.h"
#include "ui/result.h"

/* How much is said about each sink. */
typedef enum { SHOW_SUMMARY, SHOW_COSTS, SHOW_PATHS } PairDetail;
#define PAIR_DETAIL_NAMES "summary|costs|paths"

/* The lines and the fields for one sink, with or without a pair. */
void list_route(const PathStory *story, Result *result);

/* The same for all sinks. Unless `whole`, the lines stop after a screenful. */
bool list_pairs(const PathStory *story, PairDetail detail, bool whole, const Effort *effort,
                Result *result);

/* A row for each pair. */
bool write_pairs_csv(const PathStory *story, PairDetail detail, const Effort *effort,
                     const char *path, Error *error);
