/* Ljubić, Raidl and Kratica: A Hybrid GA for the Edge-Biconnectivity Augmentation Problem,
 * sections 3 and 4. `lk` is the hybrid on the block-cut tree. */
#include "augment/evolve/genetic.h"

#include "augment/evolve/cache.h"
#include "augment/evolve/generations.h"
#include "augment/evolve/genome.h"
#include "augment/evolve/preprocess.h"
#include "augment/evolve/repair.h"

#include <math.h>

typedef enum { INFEASIBLE_DISCARDED, INFEASIBLE_REPAIRED } Infeasible;

typedef struct {
    Reduced *reduced;
    Search *search;
    Infeasible infeasible;
    int32_t length, tournament;
    double crossover, share;
    int64_t most_evaluations;

    Random random;
    Generations population;
    Repair repair;
    Cache cache;
    Generation shown;
    double best;

    Ints crossed, child, missing;
} Genetic;

double mutation_rate(const Settings *settings, int32_t length, int64_t t) {
    const double low = setting(settings, "mutation_low") / length;
    const double high = setting(settings, "mutation_high") / length;
    const double left = exp2(-(double)t / (setting(settings, "gamma") * length));
    return (Schedule)setting(settings, "schedule") == SCHEDULE_RISING ? high - (high - low) * left
                                                                      : low + (high - low) * left;
}

/* Whether the child is feasible, after any repair. That is Lamarckian: it changes the genes. */
static bool evaluate(Genetic *ga) {
    ga->search->evaluations++;
    const Ints *missing = cache_find(&ga->cache, &ga->child);
    if (!missing) {
        if (!repair_find_missing(&ga->repair, &ga->child, &ga->missing))
            return false;
        sort_ints(ga->missing.items, ga->missing.count);
        cache_store(&ga->cache, &ga->child, &ga->missing);
        missing = &ga->missing;
    }
    if (ga->infeasible == INFEASIBLE_DISCARDED)
        return !missing->count;
    genome_add(&ga->child, missing);
    return true;
}

static OffspringFate admit(Genetic *ga) {
    const double cost = reduced_cost(ga->reduced, &ga->child);
    if (!generations_admit(&ga->population, &ga->child, cost))
        return OFFSPRING_DUPLICATE;
    if (cost >= ga->best * (1 - 1e-14))
        return OFFSPRING_ACCEPTED;
    ga->best = cost;
    reduced_offer(ga->reduced, &ga->child);
    return OFFSPRING_BEST;
}

static void advance(Genetic *ga) {
    const Generations *population = &ga->population;
    generations_advance(&ga->population);
    double total = 0;
    for (int32_t i = 0; i < population->size; i++)
        total += population->costs[i];
    ga->shown.size = population->size;
    ga->shown.mean = total / population->size;
    ga->shown.worst = population->costs[population->size - 1];
    ga->search->generation = &ga->shown;
}

static bool may_go_on(Genetic *ga) {
    return search_pulse(ga->search) && ga->search->evaluations != ga->most_evaluations;
}

static void admit_all_links(Genetic *ga) {
    genome_flip(&(Ints){0}, ga->length, 1, &ga->random, &ga->child);
    admit(ga);
    advance(ga);
    text_add(&ga->search->notes, "No random genome was feasible: it started from all the links.\n");
}

/* The places of discarded genomes stay free for offspring. */
static bool populate(Genetic *ga) {
    const double density = setting(ga->search->settings, "density");
    bool going = true;
    ga->search->phase = "first population";
    for (int32_t i = 0; going && i < ga->population.capacity; i++) {
        genome_flip(&(Ints){0}, ga->length, density, &ga->random, &ga->child);
        if (evaluate(ga) && admit(ga) != OFFSPRING_DUPLICATE)
            advance(ga);
        going = may_go_on(ga);
    }
    if (!ga->population.size && !stop_due(ga->search->cutoff))
        admit_all_links(ga);
    return going;
}

static const Ints *select_parent(Genetic *ga) {
    const int32_t rank = random_tournament(&ga->random, ga->population.size, ga->tournament);
    return &ga->population.members[rank].genome;
}

/* An observer sees repair as the end of mutation, and no infeasible offspring. */
static void explain_birth(Genetic *ga, const Ints *first, const Ints *second) {
    const Ints *const stages[BIRTH_STAGES] = {first, second, &ga->crossed, &ga->child, &ga->child};
    for (int32_t stage = 0; stage < BIRTH_STAGES; stage++)
        LIST_ASSIGN(ga->shown.birth[stage], *stages[stage]);
}

static void breed(Genetic *ga, double mutation) {
    const Ints *first = select_parent(ga), *second = select_parent(ga);
    const bool crosses = random_unit(&ga->random) < ga->crossover;
    genome_cross(first, second, crosses ? ga->share : 0, &ga->random, &ga->crossed);
    genome_flip(&ga->crossed, ga->length, mutation, &ga->random, &ga->child);
    const bool feasible = evaluate(ga);
    if (feasible)
        ga->shown.fate = admit(ga);
    ga->shown.explained = feasible && ga->search->explain;
    if (ga->shown.explained)
        explain_birth(ga, first, second);
}

static int64_t run_generations(Genetic *ga) {
    const Settings *settings = ga->search->settings;
    const int64_t stall = (int64_t)setting(settings, "stall");
    bool going = populate(ga);
    ga->search->phase = "evolving";
    int64_t t = 0;
    for (int64_t since_best = 0; going && since_best < stall; t++) {
        const double before = ga->best, mutation = mutation_rate(settings, ga->length, t);
        for (int32_t born = 0; going && born < ga->shown.brood; born++) {
            breed(ga, mutation);
            going = may_go_on(ga);
        }
        advance(ga);
        since_best = ga->best < before ? 0 : since_best + 1;
    }
    return t;
}

static Genetic genetic_new(Reduced *reduced, Infeasible infeasible) {
    Search *search = reduced->search;
    const Settings *settings = search->settings;
    const Reduction *reduction = &reduced->reduction;
    const int32_t length = reduced->links.count;
    const RepairOrder order =
        infeasible == INFEASIBLE_REPAIRED ? (RepairOrder)setting(settings, "repair") : REPAIR_UP;
    const Generations population =
        generations_new((int32_t)setting(settings, "population"), length);
    return (Genetic){
        .reduced = reduced,
        .search = search,
        .infeasible = infeasible,
        .length = length,
        .tournament = (int32_t)setting(settings, "tournament"),
        .crossover = setting(settings, "crossover"),
        .share = setting(settings, "exchange"),
        .most_evaluations = (int64_t)setting(settings, "evaluations"),
        .random = {scramble((uint64_t)settings->seed)},
        .population = population,
        .repair =
            repair_new(&reduction->cover, reduction->spans.items, length, order, search->cutoff),
        .cache = cache_new((int32_t)setting(settings, "cache")),
        .shown = {.links = &reduced->links,
                  .fixed = &reduction->fixed,
                  .offset = links_cost(&search->instance->given) + links_cost(&reduction->fixed),
                  .brood =
                      (int32_t)fmax(1, round(setting(settings, "renewal") * population.capacity)),
                  .costs = population.costs,
                  .frequency = population.frequency},
        .best = INFINITY};
}

static void genetic_free(Genetic *ga) {
    generations_free(&ga->population);
    repair_free(&ga->repair);
    cache_free(&ga->cache);
    for (int32_t stage = 0; stage < BIRTH_STAGES; stage++)
        LIST_FREE(ga->shown.birth[stage]);
    LIST_FREE(ga->crossed);
    LIST_FREE(ga->child);
    LIST_FREE(ga->missing);
}

static void evolve_genomes(Reduced *reduced, const void *infeasible) {
    Search *search = reduced->search;
    Genetic ga = genetic_new(reduced, *(const Infeasible *)infeasible);
    const int64_t generations = run_generations(&ga);
    history_add_sample(&search->history, search_sample(search), true);
    search->generation = NULL;
    text_add(&search->notes,
             "It ran %s generation%s on %d gene%s; the cache answered %s of the evaluations.\n",
             readable((double)generations).text, plural(generations), ga.length, plural(ga.length),
             percent(100 * (double)ga.cache.hits / (double)ga.cache.lookups).text);
    genetic_free(&ga);
}

static bool run_basic(Search *search, Error *error) {
    (void)error;
    solve_reduced(search, evolve_genomes, &(Infeasible){INFEASIBLE_DISCARDED});
    return true;
}

static bool run_hybrid(Search *search, Error *error) {
    (void)error;
    solve_reduced(search, evolve_genomes, &(Infeasible){INFEASIBLE_REPAIRED});
    return true;
}

// clang-format off
#define GENETIC_PARAMETERS(density, gamma, stall)                                                  \
    {"population", PARAMETER_COUNT, 150, 600, 1, 1e4, "solutions kept", NULL},                     \
    {"tournament", PARAMETER_COUNT, 5, 5, 1, 1e3, "group size for choosing a parent", NULL},       \
    {"stall", PARAMETER_COUNT, stall, stall, 0, 1e12,                                              \
     "stop after this many generations without a new best", NULL},                                 \
    {"evaluations", PARAMETER_COUNT, 0, 0, 0, 1e12,                                                \
     "stop after this many solutions in all; 0 for no limit", NULL},                               \
    {"renewal", PARAMETER_REAL, 1.0 / 3, 1.0 / 3, 0, 1,                                            \
     "offspring in a generation, as a share of the population", NULL},                             \
    {"density", PARAMETER_REAL, density, density, 0, 1,                                            \
     "probability of each link in a first solution", NULL},                                        \
    {"crossover", PARAMETER_REAL, 0.85, 0.85, 0, 1, "probability of crossover", NULL},             \
    {"exchange", PARAMETER_REAL, 0.3, 0.3, 0, 1,                                                   \
     "probability that crossover takes a gene from the first parent", NULL},                       \
    {"mutation_low", PARAMETER_REAL, 0.5, 0.5, 0, 1e3, "genes flipped at the lower rate", NULL},   \
    {"mutation_high", PARAMETER_REAL, 1.5, 1.5, 0, 1e3, "genes flipped at the upper rate", NULL},  \
    {"gamma", PARAMETER_REAL, gamma, gamma, 1e-6, 1e6,                                             \
     "generations in which the rate goes half its way, per gene", NULL},                           \
    {"schedule", PARAMETER_CHOICE, SCHEDULE_RISING, SCHEDULE_RISING, 0, 0,                         \
     "the rate rises as in the paper's text, or falls as in its equation", "rising|falling"},      \
    {"cache", PARAMETER_COUNT, 5000, 5000, 0, 1e6, "evaluations remembered", NULL},                \
    PREPROCESSING_PARAMETER
// clang-format on

static const Parameter basic_parameters[] = {GENETIC_PARAMETERS(7.0 / 8, 0.5, 5000), {0}};
static const Parameter hybrid_parameters[] = {
    GENETIC_PARAMETERS(1.0 / 16, 0.25, 2000),
    {"repair", PARAMETER_CHOICE, REPAIR_UP, REPAIR_UP, 0, 0,
     "repair from the leaves up, or from the root down", "up|down"},
    {0}};

const Algorithm bga_algorithm = {.name = "bga",
                                 .title =
                                     "the basic genetic algorithm of Ljubić, Raidl and Kratica",
                                 .solves = {[PROBLEM_EDGE] = true},
                                 .evolves = true,
                                 .time = 60,
                                 .parameters = basic_parameters,
                                 .run = run_basic};

const Algorithm hga_algorithm = {.name = "hga",
                                 .title =
                                     "the hybrid genetic algorithm of Ljubić, Raidl and Kratica",
                                 .solves = {[PROBLEM_EDGE] = true},
                                 .evolves = true,
                                 .time = 60,
                                 .parameters = hybrid_parameters,
                                 .run = run_hybrid};

const Algorithm lk_algorithm = {.name = "lk",
                                .title = "the hybrid genetic algorithm of Ljubić and Kratica",
                                .solves = {[PROBLEM_VERTEX] = true},
                                .evolves = true,
                                .time = 60,
                                .parameters = hybrid_parameters,
                                .run = run_hybrid};
