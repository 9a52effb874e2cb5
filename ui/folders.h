/* Finds what comes with the program, installed or in its build folder. */
#pragma once

#include "graph/names.h"

/* The paths of the folder's files with that extension, by name; none if the folder is missing. */
Names shipped_files(const char *folder, const char *extension);
