/* Reads the log of a reduction. A position is the number of decisions made so far. */
#pragma once

#include "augment/reduction.h"

Tally tally_at(const Reduction *reduction, int32_t position);

/* The tree as it stands there. Linear time. */
CoverTree tree_at(const Reduction *reduction, int32_t position);

/* The position after the stage that the next decision belongs to. */
int32_t stage_end(const Reduction *reduction, int32_t position);

/* The position before the stage that the last decision belongs to. */
int32_t stage_start(const Reduction *reduction, int32_t position);

typedef enum { FATE_OPEN, FATE_DROPPED, FATE_FIXED } Fate;

Fate fate_at(const Reduction *reduction, int32_t link, int32_t position);

/* What a decision is about, and what it is because of; NULL if that is no link.
 * A cut-point is a link with both ends on it. */
const Link *decision_subject(const Reduction *reduction, const Decision *decision);
const Link *decision_reason(const Reduction *reduction, const Decision *decision);

/* A few words, such as "drop Gym–East (12)". */
void add_decision_summary(const Reduction *reduction, const Decision *decision, Text *text);

/* One sentence with the reason. */
void add_decision_sentence(const Reduction *reduction, const Decision *decision, Text *text);
