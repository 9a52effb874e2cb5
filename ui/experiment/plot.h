/* The option plot= of an experiment. */
#pragma once

#include "experiment/summary.h"
#include "ui/commands/command.h"

/* The options of `export` that also mean something for a chart. */
#define PLOT_OPTIONS "theme|size|width|height|dpi|title|legend|transparent|columns|font|fontsize"

void add_plot_options(const Call *call, Options *options);

/* Whether the name and those options are sound. */
bool check_plot(const Call *call, const char *path, Error *error);

bool write_plot(const Call *call, const char *path, const Summary *summary, Result *result);
