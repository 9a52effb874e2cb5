#include "design/pipes.h"

#include "design/design.h"

#include <math.h>

enum { MOST_MIXES = 20000 };

Catalogue catalogue_of(const Demand *demand) {
    Catalogue catalogue = {.count = demand->pipes.count};
    double rate[MOST_PIPES] = {0};
    for (int32_t i = 0; i < catalogue.count; i++)
        rate[i] = demand->pipes.items[i].cost / demand->pipes.items[i].capacity;
    int32_t *order = order_of(rate, catalogue.count);
    for (int32_t rank = 0; rank < catalogue.count; rank++) {
        catalogue.pipe[rank] = demand->pipes.items[order[rank]];
        catalogue.number[rank] = order[rank];
    }
    free(order);
    return catalogue;
}

double whole_units(double flow, double capacity) {
    return ceil(flow * (1 - DESIGN_ROUNDING) / capacity);
}

typedef struct {
    const Catalogue *catalogue;
    double trial[MOST_PIPES], *counts;
    double best;
    int32_t tried;
} Mixer;

/* Covers `rest` with the menu's pipes. It recurses once for each, from most of the first pipe to
 * none of it; the later ones have worse rates, so the bound only rises along the way. */
static void mix(Mixer *mixer, PipeMenu menu, double rest, double spent) {
    const int rank = __builtin_ctzll(menu);
    const Pipe pipe = mixer->catalogue->pipe[rank];
    const PipeMenu others = menu & (menu - 1);
    const double enough = ceil(rest / pipe.capacity);
    mixer->trial[rank] = enough;
    if (spent + enough * pipe.cost < mixer->best) {
        mixer->best = spent + enough * pipe.cost;
        if (mixer->counts)
            COPY(mixer->counts, mixer->trial, mixer->catalogue->count);
    }
    for (int32_t fewer = 1; others && fewer <= enough && mixer->tried++ < MOST_MIXES; fewer++) {
        const Pipe next = mixer->catalogue->pipe[__builtin_ctzll(others)];
        const double count = enough - fewer, left = rest - count * pipe.capacity;
        if (left <= 0 ||
            spent + count * pipe.cost + left * next.cost / next.capacity >= mixer->best)
            break;
        mixer->trial[rank] = count;
        mix(mixer, others, left, spent + count * pipe.cost);
    }
    mixer->trial[rank] = 0;
}

double cheapest_mix(const Catalogue *catalogue, PipeMenu menu, double flow, double *counts) {
    Mixer mixer = {.catalogue = catalogue, .best = INFINITY};
    mixer.counts = counts;
    mix(&mixer, menu, fmax(flow, 0) * (1 - DESIGN_ROUNDING), 0);
    return mixer.best;
}
