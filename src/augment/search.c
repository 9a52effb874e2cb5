#include "augment/search.h"

#include "augment/pieces.h"

#include <math.h>

Sample search_sample(const Search *search) {
    const Generation *generation = search->generation;
    return (Sample){search->evaluations,
                    clock_seconds() - search->started,
                    isfinite(search->cost) ? search->cost : NAN,
                    generation ? generation->mean + generation->offset : NAN,
                    generation ? generation->worst + generation->offset : NAN,
                    search->bound};
}

void search_offer(Search *search, const Links *links) {
    const Links *given = &search->instance->given;
    const double cost = links_cost(given) + links_cost(links);
    if (cost >= search->cost)
        return;
    LIST_ASSIGN(search->best, *given);
    LIST_APPEND(search->best, links->items, links->count);
    search->cost = cost;
    history_add_improvement(&search->history, search_sample(search), &search->best);
}

/* Where other joins might serve better, their cost is no part of this bound. */
void search_bound(Search *search, double bound) {
    const Instance *instance = search->instance;
    search->bound = fmax(search->bound, bound + links_cost(joins_are_optimal(instance)
                                                               ? &instance->given
                                                               : &instance->network->forced));
}

bool search_pulse(Search *search) {
    if (isfinite(search->cost))
        history_add_sample(&search->history, search_sample(search), false);
    if (search->observer.watch) {
        const double paused = search->observer.watch(search->observer.context, search);
        search->started += paused;
        if (search->stop.deadline > 0)
            search->stop.deadline += paused;
    }
    return !stop_due(&search->stop);
}
