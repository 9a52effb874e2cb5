/* The instances that an experiment's arguments name. */
#pragma once

#include "experiment/campaign.h"
#include "ui/commands/command.h"

/* An argument is a kind for `generate`, or a file or pattern for `load`, and may end in options of
 * that command. Without any, it is the network that is loaded. */
bool read_specimens(const Shell *shell, const Call *call, Specimens *specimens, Result *result);
