/* Results as lines on standard output and standard error, and progress while a run goes on. */
#pragma once

#include "ui/shell.h"

typedef struct {
    bool json, ascii;
    bool only_trouble; /* print nothing but warnings and errors */
    bool progress;     /* standard error is a terminal */
    bool line_open;
    double last_progress;
    double next_bar; /* when the progress bar is due; 0 until a command asks for one */
} Printer;

/* For Front, with a Printer as the context. */
void printer_report(void *context, const Result *result);
double printer_watch(void *context, Search *search);
void printer_progress(void *context, const char *what, double share);
