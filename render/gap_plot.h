/* An experiment's gaps as profiles: for each algorithm, the share of its runs that end within a
 * gap. Every instance counts alike, and a better algorithm's curve lies higher. */
#pragma once

#include "experiment/summary.h"
#include "render/figure.h"

/* A panel for each problem; for each algorithm, if they are more than the theme can tell apart.
 * The summary needs results. */
Figure gap_figure(const Summary *summary);
