/* Kersting, Raidl and Ljubić: A Memetic Algorithm for Vertex-Biconnectivity Augmentation,
 * section 4. */
#include "augment/evolve/steady_state.h"

static void start(Breeder *breeder, const void *parameters) {
    (void)parameters;
    start_biased(breeder);
    improve_in_order(breeder);
}

/* Adopts the links that both parents have, and leaves the others in the pool; returns how many. */
static int32_t adopt_common(Breeder *breeder, const Ints *first, const Ints *second) {
    int32_t *others = breeder->pool.items, count = 0;
    coverage_clear(&breeder->child);
    for (int32_t i = 0; i < first->count; i++)
        breeder->marked[first->items[i]] = true;
    for (int32_t i = 0; i < second->count; i++)
        if (breeder->marked[second->items[i]])
            coverage_add(&breeder->child, second->items[i]);
        else
            others[count++] = second->items[i];
    for (int32_t i = 0; i < first->count; i++) {
        breeder->marked[first->items[i]] = false;
        if (!coverage_has(&breeder->child, first->items[i]))
            others[count++] = first->items[i];
    }
    return count;
}

static void recombine(Breeder *breeder, const Ints *first, const Ints *second,
                      const void *parameters) {
    (void)parameters;
    int32_t count = adopt_common(breeder, first, second), *others = breeder->pool.items;
    while (!coverage_is_complete(&breeder->child) && !stop_due_at(breeder->cutoff, count)) {
        const int32_t one = random_below(&breeder->random, count),
                      two = random_below(&breeder->random, count);
        const int32_t cheaper = others[one] < others[two] ? one : two, link = others[cheaper];
        others[cheaper] = others[--count];
        if (coverage_wants(&breeder->child, link))
            coverage_add(&breeder->child, link);
    }
    improve_in_order(breeder);
}

/* One of a random pair, in proportion to cost. */
static int32_t dear_victim(Breeder *breeder) {
    const Ints *chosen = &breeder->child.chosen;
    const int32_t one = chosen->items[random_below(&breeder->random, chosen->count)];
    const int32_t two = chosen->items[random_below(&breeder->random, chosen->count)];
    const double cost = breeder->links->items[one].cost,
                 both = cost + breeder->links->items[two].cost;
    return random_unit(&breeder->random) * both < cost ? one : two;
}

static void mutate(Breeder *breeder, const void *parameters) {
    const double *probability = parameters;
    if (random_unit(&breeder->random) >= *probability)
        return;
    remove_and_replace(breeder, dear_victim);
    improve_in_order(breeder);
}

static bool run(Search *search, Error *error) {
    (void)error;
    const double probability = setting(search->settings, "mutation");
    evolve(search, &(Operators){start, recombine, mutate, &probability});
    return true;
}

static const Parameter parameters[] = {
    SHARED_PARAMETERS(800, 3),
    {"mutation", PARAMETER_REAL, 0.7, 1, 0, 1, "probability that an offspring is mutated", NULL},
    {0},
};

const Algorithm ma_algorithm = {.name = "ma",
                                .title = "the memetic algorithm of Kersting, Raidl and Ljubić",
                                .solves = {[PROBLEM_VERTEX] = true},
                                .evolves = true,
                                .parameters = parameters,
                                .run = run};
