/* The runs so far, each once, and the file that keeps them. A zeroed Results has neither. */
#pragma once

#include "experiment/trial.h"
#include "graph/names.h"

typedef struct {
    LIST(Trial) trials; /* in the order of their keys */
    Names keys;
    char *path; /* of the file that new runs are appended to; NULL for none */
    int descriptor;
    Text warnings; /* a sentence a line */
} Results;

#define RESULTS_EXTENSION "jsonl"

/* Whether the path is a folder, or by its final slash asks for one. */
bool names_folder(const char *path);

/* Makes the folder, if it is not there. */
bool need_folder(const char *path, Error *error);

/* Reads a file, or all the results files of a folder in the order of their names. */
bool results_read(Results *results, const char *path, Error *error);

/* From now on runs are appended to the file, or to one in the folder. It must have been read, if
 * it exists. Several processes may share it. */
bool results_open(Results *results, const char *path, Error *error);

/* Takes over the trial; it is on disk when this returns true. */
bool results_add(Results *results, Trial *trial, Error *error);

/* The run that answers the same question, or NULL. Valid until the next one is added. */
const Trial *results_find(const Results *results, const Trial *question);

void results_free(Results *results);
