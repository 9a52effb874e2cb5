#include "augment/evolve/population.h"

Population population_new(int32_t capacity, int32_t link_count) {
    return (Population){.capacity = capacity,
                        .members = NEW(Ints, capacity),
                        .costs = NEW(double, capacity),
                        .hashes = NEW(uint64_t, capacity),
                        .frequency = NEW(int32_t, link_count)};
}

void population_free(Population *population) {
    for (int32_t i = 0; i < population->size; i++)
        LIST_FREE(population->members[i]);
    free(population->members);
    free(population->costs);
    free(population->hashes);
    free(population->frequency);
}

const Ints *population_select(const Population *population, int32_t group, Random *random) {
    int32_t winner = random_below(random, population->size);
    while (--group > 0) {
        const int32_t rival = random_below(random, population->size);
        winner = population->costs[rival] < population->costs[winner] ? rival : winner;
    }
    return &population->members[winner];
}

static bool same_set(const Ints *member, const Ints *links, const int32_t *place) {
    for (int32_t i = 0; i < member->count; i++)
        if (place[member->items[i]] < 0)
            return false;
    return member->count == links->count;
}

static void count_member(Population *population, int32_t at, int32_t sign) {
    for (int32_t i = 0; i < population->members[at].count; i++)
        population->frequency[population->members[at].items[i]] += sign;
    population->total += sign * population->costs[at];
}

bool population_admit(Population *population, const Ints *links, const int32_t *place,
                      double cost) {
    uint64_t hash = 0;
    for (int32_t i = 0; i < links->count; i++)
        hash ^= scramble((uint64_t)links->items[i] + 1);
    for (int32_t i = 0; i < population->size; i++)
        if (population->hashes[i] == hash && same_set(&population->members[i], links, place))
            return false;
    const int32_t at =
        population->size < population->capacity ? population->size++ : population->worst;
    count_member(population, at, -1);
    LIST_ASSIGN(population->members[at], *links);
    population->costs[at] = cost;
    population->hashes[at] = hash;
    count_member(population, at, 1);
    double dearest = -1;
    for (int32_t i = 0; i < population->size; i++)
        if (i != at && population->costs[i] > dearest) {
            dearest = population->costs[i];
            population->worst = i;
        }
    population->worst_kept = population->size > 1 ? dearest : cost;
    if (cost > dearest || (cost == dearest && at < population->worst))
        population->worst = at;
    return true;
}
