/* The line-by-line prompt. */
#pragma once

#include "ui/shell.h"

/* Reads commands from the terminal until `quit` or the end of input. */
void repl_run(Shell *shell);

/* Runs standard input as a script, line by line as it arrives. */
ExitCode repl_run_piped(Shell *shell);
