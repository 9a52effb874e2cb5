/* Designs a network from nothing: Cost-Distance (Meyerson, Munagala and Plotkin) and the problems
 * that reduce to it. A design is a forest: each node sends all that it carries along one link, or
 * into a sink or an open facility. Its objective is cost + price × distance. */
#pragma once

#include "augment/solution.h"
#include "base/stop.h"

typedef enum { DESIGN_SEARCH, DESIGN_MMP, DESIGN_EXACT, DESIGN_TRADEOFF } DesignMethod;

#define DESIGN_METHODS "search|mmp|exact|tradeoff"

/* Sums of flows and of distances may exceed a capacity or a budget by this share: their rounding.
 */
#define DESIGN_ROUNDING 1e-12

typedef struct {
    void (*tell)(void *context, const char *what, double share); /* may be NULL */
    void *context;
} DesignProgress;

typedef struct {
    const Network *network;
    DesignMethod method;
    int64_t seed;
    int32_t threads;
    int32_t runs;    /* of the matching algorithm, each followed by local search */
    int32_t points;  /* the most prices that a trade-off tries */
    double price;    /* of one unit of distance; unused under a budget */
    double budget;   /* for the distance; infinite if there is none */
    bool capacities; /* of facilities count */
    bool rebuild;    /* edges have to be bought like candidates */
    Stop stop;
    DesignProgress progress;
} DesignTask;

typedef enum { FROM_EDGES, FROM_CANDIDATES, FROM_ALL_PAIRS } LinkOrigin;

/* A link of the network as a design may have it. */
typedef struct {
    Link link; /* its cost is what building it takes */
    LinkOrigin origin;
    int32_t index; /* among the edges or the candidates */
    bool exists, forced;
} Lot;

typedef struct {
    int32_t pipe;
    double count;
} PipeOrder;

typedef struct {
    Lot lot;                          /* flow runs from u to v */
    bool used;                        /* only a forced link can be unused */
    double flow, cost;                /* the cost of building it and of carrying the flow */
    int32_t tariff;                   /* or -1 */
    int32_t first_order, order_count; /* in Design.orders */
} DesignLink;

/* A sink or a facility that takes flow. */
typedef struct {
    int32_t site;
    double load, copies, cost;
} Outlet;

/* Two centres that a round joins. */
typedef struct {
    int32_t round;
    int32_t moved, centre; /* `centre` is the sink or facility if `delivered` */
    bool delivered;
    double moved_weight, centre_weight; /* before the move */
    double value;                       /* the paper's K */
    int32_t first_hop, hop_count;       /* its path in Rounds.hops */
} Match;

/* One run of the matching algorithm. */
typedef struct {
    int32_t count;
    LIST(Match) matches;
    Links hops;
    double cost, distance;  /* of its tree, before any local search */
    int64_t pairs, settled; /* pairs of centres over all rounds; nodes that its searches settled */
} Rounds;

typedef struct {
    double cost, distance;
} TradeoffPoint;

typedef LIST(TradeoffPoint) TradeoffPoints;

typedef struct {
    Status status; /* infeasible: it is over the budget, and no design has less distance */
    double objective, cost, distance, price;
    double bound; /* no objective is lower; NaN if unknown */
    double model; /* the objective after the paper's reduction; NaN where that is the true one */
    LIST(DesignLink) links;
    LIST(PipeOrder) orders;
    LIST(Outlet) outlets;
    Rounds rounds;
    TradeoffPoints curve; /* by rising distance and falling cost; only from DESIGN_TRADEOFF */
    double seconds;
    Text notes;
} Design;

/* With the defaults for that network. */
DesignTask design_task(const Network *network);

/* However early it is stopped, it gives a design that has passed the checker; or it fails. */
bool design_network(const DesignTask *task, Design *design, Error *error);
void design_free(Design *design);
void rounds_free(Rounds *rounds);

const char *design_method_name(DesignMethod method);

/* Such as "capacitated facility location". */
const char *design_problem_name(const DesignTask *task);

static inline void design_tell(const DesignProgress *progress, const char *what, double share) {
    if (progress->tell)
        progress->tell(progress->context, what, share);
}
