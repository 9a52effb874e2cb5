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
    LIST(Site) sites;
    LIST(Pipe) pipes;
    Names pipe_names;
} Demand;

/* Drops the sites whose new number is -1. */
void demand_renumber(Demand *demand, const int32_t *number);
void demand_free(Demand *demand);
