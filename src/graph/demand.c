#include "graph/demand.h"

void demand_renumber(Demand *demand, const int32_t *number) {
    int32_t count = 0;
    for (int32_t i = 0; i < demand->sites.count; i++) {
        Site site = demand->sites.items[i];
        site.node = number[site.node];
        if (site.node >= 0)
            demand->sites.items[count++] = site;
    }
    demand->sites.count = count;
}

void demand_free(Demand *demand) {
    LIST_FREE(demand->sites);
    LIST_FREE(demand->pipes);
    names_free(&demand->pipe_names);
}
