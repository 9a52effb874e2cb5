/* Raidl and Ljubić: Evolutionary Local Search for the Edge-Biconnectivity Augmentation Problem,
 * section 4. */
#include "augment/evolve/steady_state.h"

typedef enum { START_ALL, START_BIASED } Start;

typedef struct {
    Start start;
    int32_t k_locimp, k_mut, n_mut;
} Els;

static void start(Breeder *breeder, const void *parameters) {
    const Els *els = parameters;
    if (els->start == START_BIASED) {
        start_biased(breeder);
    } else {
        coverage_clear(&breeder->child);
        for (int32_t link = 0; link < breeder->links->count && !stop_due_at(breeder->cutoff, link);
             link++)
            coverage_add(&breeder->child, link);
    }
    improve_by_tournament(breeder, els->k_locimp);
}

static void recombine(Breeder *breeder, const Ints *first, const Ints *second,
                      const void *parameters) {
    const Els *els = parameters;
    coverage_clear(&breeder->child);
    for (int32_t i = 0; i < first->count; i++)
        coverage_add(&breeder->child, first->items[i]);
    for (int32_t i = 0; i < second->count; i++)
        if (!coverage_has(&breeder->child, second->items[i]))
            coverage_add(&breeder->child, second->items[i]);
    improve_by_tournament(breeder, els->k_locimp);
}

static int32_t random_victim(Breeder *breeder) {
    const Ints *chosen = &breeder->child.chosen;
    return chosen->items[random_below(&breeder->random, chosen->count)];
}

static void mutate(Breeder *breeder, const void *parameters) {
    const Els *els = parameters;
    breeder->replacement_group = els->k_mut;
    for (int32_t i = 0; i < els->n_mut && !stop_due(breeder->cutoff); i++) {
        remove_and_replace(breeder, random_victim);
        improve_by_tournament(breeder, els->k_locimp);
    }
}

static bool run(Search *search, Error *error) {
    (void)error;
    const Settings *settings = search->settings;
    const Els els = {(Start)setting(settings, "start"), (int32_t)setting(settings, "k_locimp"),
                     (int32_t)setting(settings, "k_mut"), (int32_t)setting(settings, "n_mut")};
    evolve(search, &(Operators){start, recombine, mutate, &els});
    return true;
}

static const Parameter parameters[] = {
    SHARED_PARAMETERS(100, 5),
    {"start", PARAMETER_CHOICE, START_ALL, START_BIASED, 0, 0,
     "first solutions: by improving all links, or biased as in ma", "all|biased"},
    {"k_locimp", PARAMETER_COUNT, 5, 2, 1, 1e3,
     "group size for choosing the next link to try removing", NULL},
    {"k_mut", PARAMETER_COUNT, 4, 4, 1, 1e3,
     "group size for choosing a new link, with replacement=paper", NULL},
    {"n_mut", PARAMETER_COUNT, 5, 1, 0, 1e3, "mutations of each offspring", NULL},
    {0},
};

const Algorithm els_algorithm = {.name = "els",
                                 .title = "the evolutionary local search of Raidl and Ljubić",
                                 .solves = {[PROBLEM_EDGE] = true},
                                 .evolves = true,
                                 .parameters = parameters,
                                 .run = run};
