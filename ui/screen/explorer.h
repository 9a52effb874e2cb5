/* The full-screen front. */
#pragma once

#include "ui/shell.h"

bool explorer_is_possible(void);

/* `first` is a command to begin with, such as one that loads a file; it may be empty. */
ExitCode explorer_run(Shell *shell, const char *first, bool ascii);
