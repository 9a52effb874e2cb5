/* Pausing, pacing and stepping a run, and scrubbing through its improvements. */
#pragma once

#include "ui/screen/state.h"

extern const Binding evolve_bindings[];

const char *evolve_hints(Explorer *explorer);
