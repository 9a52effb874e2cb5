/* Which of a table's links exist, and which are candidates. */
#pragma once

#include "formats/sheets/table.h"

/* Such as "existing" or "Planned". */
bool is_status_word(const char *text);

/* Whether a column's name is such as "Already built", and whether a cell can answer that. */
bool asks_for_status(const Key *key);
bool is_answer(const char *text);

/* Such as "Planned fibre" or "Has been built": too loose to go by, but worth a warning. */
bool hints_at_status(const char *text);

/* Sets `is_candidate` by row; with no column to tell, every link exists. */
bool read_statuses(const Table *links, bool *is_candidate, Error *error);
