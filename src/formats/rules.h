/* From a file to an instance: which links exist, and which may be built. */
#pragma once

#include "formats/draft.h"

/* The file that candidates= names, or NULL. */
const char *rules_candidate_file(const LoadOptions *options);

/* `offers` is the draft of that file, under this draft's names, or NULL.
 * Each rule applied leaves a note. */
bool rules_apply(Draft *draft, const Draft *offers, Error *error);
