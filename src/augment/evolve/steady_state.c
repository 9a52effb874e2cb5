#include "augment/evolve/steady_state.h"

#include "augment/evolve/population.h"
#include "augment/evolve/preprocess.h"

#include <math.h>

/* A small instance may have fewer solutions than the population has places. */
enum { DUPLICATES_BEFORE_FULL = 50 };

typedef struct {
    Search *search;
    Reduced *reduced;
    const Operators *operators;
    Breeder breeder;
    Population population;
    Generation generation;
    double best;
    int64_t most_evaluations;
} Evolution;

/* Past the cutoff the child may be unfinished, and the run is about to end. */
static OffspringFate admit_child(Evolution *evolution) {
    Population *population = &evolution->population;
    const Coverage *child = &evolution->breeder.child;
    if (stop_due(evolution->search->cutoff))
        return OFFSPRING_DUPLICATE;
    const double cost = reduced_cost(evolution->reduced, &child->chosen);
    evolution->search->evaluations++;
    if (!population_admit(population, &child->chosen, child->place, cost))
        return OFFSPRING_DUPLICATE;
    evolution->generation.size = population->size;
    evolution->generation.mean = (double)(population->total / population->size);
    evolution->generation.worst = fmax(population->worst_kept, evolution->generation.mean);
    if (cost >= evolution->best * (1 - 1e-14))
        return OFFSPRING_ACCEPTED;
    evolution->best = cost;
    reduced_offer(evolution->reduced, &child->chosen);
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
    if (!stop_due(breeder->cutoff))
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

static void evolve_reduced(Reduced *reduced, const void *operators) {
    Search *search = reduced->search;
    const Reduction *reduction = &reduced->reduction;
    Evolution evolution = {
        .search = search,
        .reduced = reduced,
        .operators = operators,
        .breeder = breeder_new(reduced),
        .population =
            population_new((int32_t)setting(search->settings, "population"), reduction->kept.count),
        .best = INFINITY,
        .most_evaluations = (int64_t)setting(search->settings, "evaluations")};
    evolution.generation =
        (Generation){.links = &reduced->links,
                     .fixed = &reduction->fixed,
                     .offset = links_cost(&search->instance->given) + links_cost(&reduction->fixed),
                     .brood = evolution.population.capacity,
                     .costs = evolution.population.costs,
                     .frequency = evolution.population.frequency};
    search->generation = &evolution.generation;
    run_generations(&evolution);
    history_add_sample(&search->history, search_sample(search), true);
    search->generation = NULL;
    for (int32_t stage = 0; stage < BIRTH_STAGES; stage++)
        LIST_FREE(evolution.generation.birth[stage]);
    population_free(&evolution.population);
    breeder_free(&evolution.breeder);
}

void evolve(Search *search, const Operators *operators) {
    solve_reduced(search, evolve_reduced, operators);
}
