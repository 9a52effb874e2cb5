#include "augment/exact/grain.h"

#include <math.h>

static const double FINEST_SCALE = 1e6;

/* The grain is divisor / scale; a scale of 0 means that there is none. */
typedef struct {
    double scale;
    int64_t divisor;
} Grain;

static void include_cost(Grain *grain, double cost) {
    while (grain->scale > 0 && nearbyint(cost * grain->scale) / grain->scale != cost) {
        grain->scale =
            grain->scale < FINEST_SCALE && grain->divisor < INT64_MAX / 10 ? 10 * grain->scale : 0;
        grain->divisor *= grain->scale > 0 ? 10 : 1;
    }
    if (cost * grain->scale > 0x1p53)
        grain->scale = 0;
    for (int64_t other = llround(cost * grain->scale); other;) {
        grain->divisor %= other;
        SWAP(int64_t, grain->divisor, other);
    }
}

double cost_grain(const Instance *instance) {
    const Network *network = instance->network;
    if (network->all_pairs && !network->matrix)
        return metric_is_integral(network->metric);
    Grain grain = {1, 0};
    for (size_t i = 0; network->all_pairs && i < matrix_index(MAX(network->node_count, 1), 0); i++)
        include_cost(&grain, network->matrix[i]);
    for (int32_t i = 0; i < instance->candidates.count; i++)
        include_cost(&grain, instance->candidates.items[i].cost);
    return grain.scale > 0 ? (double)grain.divisor / grain.scale : 0;
}
