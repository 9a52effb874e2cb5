/* An experiment's tables as text. In every format a name stays a name, never markup or a formula.
 */
#pragma once

#include "experiment/summary.h"

typedef enum { TABLE_AS_PLAIN, TABLE_AS_MARKDOWN, TABLE_AS_LATEX, TABLE_AS_CSV } TableStyle;

/* By the file's extension. */
bool table_style_for(const char *path, TableStyle *style, Error *error);

/* CSV is one table with every column, barely rounded; the others are the instances, the results
 * and the ranking, one after the other. */
void add_tables(const Summary *summary, TableStyle style, Text *text);
