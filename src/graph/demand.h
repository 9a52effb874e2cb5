/* What a network to be designed must serve, and what it may be built from. */
#pragma once

#include "base/list.h"
#include "graph/names.h"

typedef enum { SITE_SINK, SITE_SOURCE, SITE_FACILITY } SiteKind;

typedef struct {
    SiteKind kind;
    int32_t node;
    double amount;   /* a source's weight; a facility's opening cost */
    double capacity; /* of a facility; infinite if there is no limit */
} Site;

typedef struct {
    double cost, capacity;
} Pipe;

typedef struct {
    double flow, cost;
} TariffPoint;

/* A concave price of flow, for each unit of length. A trunk is one line; a curve runs through its
 * break points, from the origin unless the first is at flow 0, and on past the last. */
typedef struct {
    double fixed, per_unit; /* of a trunk */
    int32_t first, count;   /* a curve's break points in Demand.points; a trunk has none */
} Tariff;

typedef struct {
    int32_t type; /* in Demand.limited_names */
    int32_t u, v;
} TypeOffer;

typedef struct {
    LIST(Site) sites;
    LIST(Pipe) pipes;
    Names pipe_names;

    LIST(Tariff) tariffs;
    Names tariff_names;
    LIST(TariffPoint) points;

    Names limited_names; /* the pipes and tariffs that only the links in `offers` have */
    LIST(TypeOffer) offers;

    bool direct;             /* no route passes through a source */
    bool capacities_ignored; /* of facilities, unless a design asks for them */
} Demand;

/* "sink", "source" or "facility". */
const char *site_kind_name(SiteKind kind);
int32_t demand_count(const Demand *demand, SiteKind kind);

/* Drops the sites of that kind at the node, or at every node if it is -1; returns how many. */
int32_t demand_remove(Demand *demand, SiteKind kind, int32_t node);

/* Whether flow is paid for by pipes or tariffs, and not by its distance. */
static inline bool demand_has_types(const Demand *demand) {
    return demand->pipes.count || demand->tariffs.count;
}

/* A tariff is the least of its lines. Each comes as a trunk. */
int32_t tariff_line_count(const Demand *demand, const Tariff *tariff);
Tariff tariff_line(const Demand *demand, const Tariff *tariff, int32_t index);

/* Drops the sites and offers with a node whose new number is -1. */
void demand_renumber(Demand *demand, const int32_t *number);
Demand demand_clone(const Demand *demand);
void demand_free(Demand *demand);
