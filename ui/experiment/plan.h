/* From an experiment's options to what it runs on each instance. */
#pragma once

#include "experiment/campaign.h"
#include "ui/commands/command.h"

/* Fills in all but the specimens. `problem` serves if neither it nor an algorithm names one. */
bool read_plan(const Call *call, Problem problem, Campaign *campaign, Error *error);

/* Every algorithm's parameters, as options that take lists. */
void add_swept_options(Options *options);
