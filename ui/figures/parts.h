/* What several figure views are made of. */
#pragma once

#include "ui/figures/view.h"

/* Among more, blocks are shaded only on request. */
enum { MOST_SHADED_NODES = 400 };

/* Among more, a name is left out where it would hide a stroke. */
enum { MOST_NAMED_NODES = 60 };

/* The existing network with the weak points of that problem, less those that `added` covers. */
Scene scene_with_links(const Subject *subject, Problem problem, const Links *added);

/* The existing network with nothing marked, as a ground for links. */
Scene scene_of_ground(const Subject *subject);

/* Shades each node of the tree that holds so many strokes, in a panel of the network. */
void shade_tree_nodes(Panel *panel, const CoverTree *cover, int32_t fewest_strokes);

/* "block", or what takes its place in the edge problem. */
const char *block_words(Problem problem);
void use_block_words(Figure *figure, Problem problem);

/* For the views that show candidates unasked: how many, and their words in the legend. */
int32_t open_links_to_show(const Subject *subject);
void name_open_links(Figure *figure, bool only_some);

/* Adds as many candidates as the user asked for, the cheapest first, without those in `taken`. */
void add_candidates(const Subject *subject, const Links *taken, Scene *scene, Figure *figure);

/* The run of that index, if it is one of the network as it is now; -1 is the current run. */
const Record *fresh_record(const Subject *subject, int32_t index);

#define RUNS_OPTION                                                                                \
    { "runs", "A,B,...", "compare and convergence: which runs (default: the latest)" }

/* The indices that `runs=` names; without it, up to `most` of the current run's problem. */
bool read_runs(const Subject *subject, int32_t most, Ints *runs);

/* Adds the algorithm's name, with what tells the run apart from the other `runs`. */
void add_run_title(const Workspace *workspace, const Ints *runs, int32_t index, Text *text);

/* Adds "cost 12, gap 1.5%, 3 links"; the gap is to `bound`, and is left out if that is NaN. */
void add_score(double cost, double bound, int32_t link_count, Text *text);
void add_solution_score(const Solution *solution, Text *text);

/* The same after the problem and the algorithm. */
void add_run_caption(const Run *run, Text *text);

/* How many panels or frames the figure can take. */
int32_t most_panels(const Subject *subject, const Figure *figure);

#define STEP_RANGE_OPTIONS                                                                         \
    {"from", "N", "steps and search: the first step to show"}, {                                   \
        "to", "N", "steps and search: the last"                                                    \
    }

/* Which of the steps 0 to `count` to show: those asked for, as far as the figure takes them. */
bool read_step_range(const Subject *subject, const Figure *figure, int32_t count, int32_t *from,
                     int32_t *to);
