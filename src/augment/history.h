/* How a run went. Both lists thin themselves out, so a long run takes bounded memory. */
#pragma once

#include "graph/link.h"

typedef struct {
    int64_t evaluations;
    double seconds;
    double best, mean, worst, bound; /* NaN where unknown */
} Sample;

typedef struct {
    Sample at;
    Links links;
} Improvement;

typedef struct {
    LIST(Sample) samples;
    LIST(Improvement) improvements; /* the last is the best */
    int64_t offered, stride;        /* every stride-th sample is kept */
    int64_t links_held;
} History;

/* `keep` records it whatever the stride. */
void history_add_sample(History *history, Sample sample, bool keep);
void history_add_improvement(History *history, Sample at, const Links *links);
void history_free(History *history);
