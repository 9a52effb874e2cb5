/* What other commands share with `solve`. */
#pragma once

#include "ui/commands/command.h"

/* The option threads=; all the cores if it is not given. */
bool read_threads(const Call *call, int32_t *threads, Error *error);

/* Reads "LEAST..MOST", each within the parameter's range. */
bool read_range(const char *word, const Parameter *parameter, double *least, double *most,
                Error *error);
