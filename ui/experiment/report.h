/* What an experiment prints and writes once its runs are in. */
#pragma once

#include "experiment/campaign.h"
#include "ui/commands/command.h"

/* Checks the options table=, plot= and jobs= before any work is done. */
bool check_outputs(const Call *call, Error *error);

/* Adds the tables to the result, and writes the files that the options ask for. */
bool report_trials(const Call *call, const Trials *trials, Result *result);
