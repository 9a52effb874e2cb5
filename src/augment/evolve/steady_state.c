#include "augment/evolve/steady_state.h"

#include "augment/evolve/population.h"

#include <math.h>

/* A small instance may have fewer solutions than the population has places. */
enum { DUPLICATES_BEFORE_FULL = 50 };

typedef struct {
    Search *search;
    const Operators *operators;
    Breeder breeder;
    Population population;
    Generation generation;
    Links offer;
    double best;
    int64_t most_evaluations;
} Evolution;

static void offer_child(Evolution *evolution) {
    const Ints *chosen = &evolution->breeder.child.chosen;
    LIST_ASSIGN(evolution->offer, *evolution->generation.fixed);
    for (int32_t i = 0; i < chosen->count; i++)
        PUSH(evolution->offer, evolution->breeder.links.items[chosen->items[i]]);
    search_offer(evolution->search, &evolution->offer);
}

static OffspringFate admit_child(Evolution *evolution) {
    Population *population = &evolution->population;
    const Coverage *child = &evolution->breeder.child;
    const double cost = breeder_cost(&evolution->breeder);
    evolution->search->evaluations++;
    if (!population_admit(population, &child->chosen, child->place, cost))
        return OFFSPRING_DUPLICATE;
    evolution->generation.size = population->size;
    evolution->generation.mean = (double)(population->total / population->size);
    evolution->generation.worst = fmax(population->worst_kept, evolution->generation.mean);
    if (cost >= evolution->best * (1 - 1e-14))
        return OFFSPRING_ACCEPTED;
    evolution->best = cost;
    offer_child(evolution);
    return OFFSPRING_BEST;
}

static bool may_go_on(Evolution *evolution) {
    return search_pulse(evolution->search) &&
           evolution->search->evaluations != evolution->most_evaluations;
}

static bool populate(Evolution *evolution) {
    Population *population = &evolution->population;
    evolution->search->phase = "first population";
    for (int32_t duplicates = 0;
         population->size < population->capacity && duplicates < DUPLICATES_BEFORE_FULL;) {
        evolution->operators->start(&evolution->breeder, evolution->operators->parameters);
        duplicates = admit_child(evolution) == OFFSPRING_DUPLICATE ? duplicates + 1 : 0;
        if (!may_go_on(evolution))
            return false;
    }
    return true;
}

static OffspringFate breed(Evolution *evolution, int32_t tournament) {
    const Operators *operators = evolution->operators;
    Breeder *breeder = &evolution->breeder;
    evolution->generation.explained = evolution->search->explain;
    breeder->generation = evolution->search->explain ? &evolution->generation : NULL;

    const Ints *first = population_select(&evolution->population, tournament, &breeder->random);
    const Ints *second = population_select(&evolution->population, tournament, &breeder->random);
    breeder_record(breeder, BIRTH_FIRST_PARENT, first);
    breeder_record(breeder, BIRTH_SECOND_PARENT, second);
    operators->recombine(breeder, first, second, operators->parameters);
    breeder_record(breeder, BIRTH_RECOMBINED, &breeder->child.chosen);
    breeder_record(breeder, BIRTH_MUTATED, &breeder->child.chosen);
    operators->mutate(breeder, operators->parameters);
    breeder_record(breeder, BIRTH_IMPROVED, &breeder->child.chosen);
    return evolution->generation.fate = admit_child(evolution);
}

static void run_generations(Evolution *evolution) {
    const Settings *settings = evolution->search->settings;
    const int32_t tournament = (int32_t)setting(settings, "tournament");
    const int64_t stall = (int64_t)setting(settings, "stall");
    bool going = populate(evolution);
    evolution->search->phase = "evolving";
    for (int64_t since_best = 0; going && since_best < stall; going = may_go_on(evolution))
        since_best = breed(evolution, tournament) == OFFSPRING_BEST ? 0 : since_best + 1;
}

static void evolve_reduced(Search *search, const Operators *operators, const Reduction *reduction) {
    Evolution evolution = {
        .search = search,
        .operators = operators,
        .breeder = breeder_new(reduction, search->settings),
        .population =
            population_new((int32_t)setting(search->settings, "population"), reduction->kept.count),
        .best = INFINITY,
        .most_evaluations = (int64_t)setting(search->settings, "evaluations")};
    evolution.generation =
        (Generation){.links = &evolution.breeder.links,
                     .fixed = &reduction->fixed,
                     .offset = links_cost(&search->instance->given) + links_cost(&reduction->fixed),
                     .capacity = evolution.population.capacity,
                     .costs = evolution.population.costs,
                     .frequency = evolution.population.frequency};
    search->generation = &evolution.generation;
    run_generations(&evolution);
    history_add_sample(&search->history, search_sample(search), true);
    search->generation = NULL;
    for (int32_t stage = 0; stage < BIRTH_STAGES; stage++)
        LIST_FREE(evolution.generation.birth[stage]);
    LIST_FREE(evolution.offer);
    population_free(&evolution.population);
    breeder_free(&evolution.breeder);
}

void evolve(Search *search, const Operators *operators) {
    Reduction reduction = reduction_new(search->instance, LOG_OFF, &search->stop);
    if (reduction.nearest && (reduction.fixed.count || reduction.kept.count))
        text_add(&search->notes,
                 "All pairs are too many to list: it used each node's %d nearest.\n",
                 reduction.nearest);
    if (reduction.cover.tree.count > 1) {
        evolve_reduced(search, operators, &reduction);
    } else {
        search_offer(search, &reduction.fixed);
        if (!reduction.nearest || !reduction.fixed.count)
            search_bound(search, links_cost(&reduction.fixed));
        if (reduction.fixed.count)
            text_add(&search->notes,
                     "Preprocessing fixed every link, so nothing was left to evolve.\n");
    }
    reduction_free(&reduction);
}
