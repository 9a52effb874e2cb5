/* A question about disjoint paths on the workspace's network, with its answer. */
#pragma once

#include "render/paths_story.h"
#include "ui/workspace.h"

/* In the order of Disjoint and of PairMethod. */
#define DISJOINT_NAMES "edge|vertex"
#define PAIR_METHOD_NAMES "suurballe|auxiliary|tarjan"

enum { ALL_SINKS = -1 };

typedef struct {
    int32_t source, sink;
    Disjoint disjoint;
    PairMethod method;
    bool method_named; /* otherwise it follows from whether there is a sink */
    bool every_cost;   /* even with one sink, find the costs of all */
    int32_t threads;
    int64_t memory; /* bytes */
} PathQuery;

typedef struct {
    double graph, tree, pairs; /* seconds; `pairs` is all that follows the tree */
} PathTimes;

typedef struct PathAnswer {
    PathQuery query;
    int32_t record;    /* the run whose links it has, or -1 */
    int32_t first_new; /* where those start among the graph's links */
    Digraph graph;
    Pairs pairs;
    Route route; /* unless it is for all sinks */
    PathTimes times;
} PathAnswer;

/* With the default of every option. */
PathQuery path_query_new(int32_t source, int32_t sink);
PairMethod path_query_method(const PathQuery *query);
const char *pair_method_name(PairMethod method);

/* Adds the command that asks it. */
void add_path_query(const Network *network, const PathQuery *query, Text *text);

/* Answers on the existing edges and the current solution's links; NULL if that fails. The
 * effort's threads and memory are the query's. */
PathAnswer *path_answer_new(const Workspace *workspace, const PathQuery *query,
                            const Effort *effort, Error *error);
void path_answer_free(PathAnswer *answer);

/* Takes it over as the workspace's last answer. */
void path_answer_keep(Workspace *workspace, PathAnswer *answer);

/* The caller holds the lock. */
void path_answer_clear(Workspace *workspace);

/* Another run has become current since. */
static inline bool path_answer_is_outdated(const Workspace *workspace, const PathAnswer *answer) {
    return answer->record != workspace->current;
}

PathStory path_answer_story(const Workspace *workspace, const PathAnswer *answer);

/* Whether the sink, or any of all sinks, has no pair. */
bool path_answer_lacks_pair(const PathAnswer *answer);

/* The problem to solve for a missing pair, and whether the current run has done so in vain. */
Problem path_answer_remedy(const Workspace *workspace, const PathAnswer *answer, bool *tried);
