/* Reduced costs of the candidates that are not in the model, without listing all pairs. */
#pragma once

#include "augment/exact/model.h"
#include "base/stop.h"
#include "graph/spatial.h"

/* What may be built: all pairs but the barred ones if there is a spatial index, or else a list. */
typedef struct {
    const Spatial *spatial;
    const KeyMap *barred;
    Links listed;
} Offer;

typedef struct {
    Link link;
    double reduced;
} Priced;

typedef struct {
    /* Wanted are the links whose reduced cost, less `margin` times their cost, is below this. */
    double threshold, margin;
    int32_t most_per_node, most; /* the best ones are kept */
} Request;

typedef struct {
    LIST(Priced) found;
    double unseen; /* no other candidate outside the model has a lower reduced cost */
} Prices;

/* If it is stopped, `unseen` is minus infinity. */
Prices price(const Offer *offer, const Model *model, Request request, const Stop *stop);

/* What the candidates outside the model take off the Lagrangian bound. */
double prices_shortfall(const Prices *prices, const Model *model);

/* Adds the best few at each tree node to the model. Returns how many of them would improve it. */
int32_t add_best_prices(const Prices *prices, Model *model);
