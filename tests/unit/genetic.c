#include "augment/evolve/genetic.h"
#include "augment/evolve/cache.h"
#include "augment/evolve/generations.h"
#include "augment/evolve/genome.h"
#include "augment/evolve/repair.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

static const char *const ALGORITHMS[] = {"lk", "hga", "bga"};

static Problem problem_of(const char *algorithm) {
    return strcmp(algorithm, "lk") == 0 ? PROBLEM_VERTEX : PROBLEM_EDGE;
}

static void count_genes(const Ints *genome, int32_t *counts) {
    for (int32_t i = 0; i < genome->count; i++) {
        assert_true(i == 0 || genome->items[i - 1] < genome->items[i]);
        counts[genome->items[i]]++;
    }
}

TEST(each_gene_flips_and_crosses_at_its_rate) {
    enum { LENGTH = 4, DRAWS = 40000 };
    static const double flipped[LENGTH] = {0.9, 0.9, 0.1, 0.1}, crossed[LENGTH] = {1, 0.3, 0.7, 0};
    const Ints first = {(int32_t[]){0, 1}, 2, 2}, second = {(int32_t[]){0, 2}, 2, 2};
    int32_t flips[LENGTH] = {0}, crosses[LENGTH] = {0};
    Random random = {1};
    Ints child = {0};
    for (int32_t draw = 0; draw < DRAWS; draw++) {
        genome_flip(&first, LENGTH, 0.1, &random, &child);
        count_genes(&child, flips);
        genome_cross(&first, &second, 0.3, &random, &child);
        count_genes(&child, crosses);
    }
    for (int32_t gene = 0; gene < LENGTH; gene++) {
        assert_true(fabs((double)flips[gene] / DRAWS - flipped[gene]) < 0.01);
        assert_true(fabs((double)crosses[gene] / DRAWS - crossed[gene]) < 0.01);
    }
    genome_flip(&first, LENGTH, 0, &random, &child);
    assert_true(genome_equals(&child, &first));
    genome_flip(&first, LENGTH, 1.5, &random, &child);
    assert_true(genome_equals(&child, &(Ints){(int32_t[]){2, 3}, 2, 2}));
    genome_add(&child, &first);
    assert_true(genome_equals(&child, &(Ints){(int32_t[]){0, 1, 2, 3}, 4, 4}));
    LIST_FREE(child);
}

TEST(the_mutation_rate_goes_half_its_way_in_gamma_generations) {
    Settings settings = settings_new(&hga_algorithm, false);
    assert_close(mutation_rate(&settings, 100, 0), 0.005);
    assert_close(mutation_rate(&settings, 100, 25), 0.010);
    assert_close(mutation_rate(&settings, 100, 9999), 0.015);
    assert_true(settings_set(&settings, "schedule", "falling", &(Error){0}));
    assert_close(mutation_rate(&settings, 100, 0), 0.015);
    assert_close(mutation_rate(&settings, 100, 9999), 0.005);
}

TEST(the_cache_holds_exactly_the_most_recently_used) {
    enum { GENOMES = 20 };
    for (int32_t capacity = 0; capacity < 8; capacity++) {
        Cache cache = cache_new(capacity);
        Random random = {1};
        int32_t last_use[GENOMES] = {0};
        for (int32_t now = 1; now < 2000; now++) {
            int32_t gene = random_below(&random, GENOMES), newer = 0;
            for (int32_t other = 0; other < GENOMES; other++)
                newer += last_use[other] > last_use[gene];
            const Ints genome = {&gene, 1, 1}, *found = cache_find(&cache, &genome);
            assert_int_equal(found != NULL, last_use[gene] && newer < capacity);
            if (found)
                assert_true(genome_equals(found, &genome));
            else
                cache_store(&cache, &genome, &genome);
            last_use[gene] = now;
        }
        cache_free(&cache);
    }
}

static bool admit_gene(Generations *generations, int32_t gene) {
    return generations_admit(generations, &(Ints){&gene, 1, 1}, gene);
}

TEST(offspring_replace_the_worst_once_their_generation_is_complete) {
    Generations generations = generations_new(3, 10);
    assert_true(admit_gene(&generations, 5) && admit_gene(&generations, 1));
    assert_true(admit_gene(&generations, 3));
    generations_advance(&generations);
    assert_true(admit_gene(&generations, 9) && admit_gene(&generations, 0));
    assert_false(admit_gene(&generations, 9) || admit_gene(&generations, 5));
    assert_memory_equal(generations.costs, ((double[]){1, 3, 5}), 3 * sizeof(double));
    generations_advance(&generations);
    assert_memory_equal(generations.costs, ((double[]){0, 1, 9}), 3 * sizeof(double));
    assert_memory_equal(generations.frequency, ((int32_t[10]){1, 1, [9] = 1}),
                        10 * sizeof(int32_t));
    generations_free(&generations);
}

/* A link joins two of the pieces that some failure leaves, which no cheaper one joins. */
static void assert_greedy(const Network *network, Problem problem, const Links *offered,
                          Links *chosen, int32_t link) {
    Links cheaper = links_concat(chosen, &(Links){offered->items, link, link});
    const int64_t without = brute_weakness(network, problem, &cheaper);
    PUSH(cheaper, offered->items[link]);
    assert_true(brute_weakness(network, problem, &cheaper) < without);
    PUSH(*chosen, offered->items[link]);
    LIST_FREE(cheaper);
}

static void assert_repairs(const Instance *instance, Random *random) {
    Links offered = links_concat(&instance->candidates, &(Links){0}), chosen = {0};
    links_sort(&offered);
    CoverTree cover = instance_tree(instance, NULL, TREE_COMPACT);
    Span *spans = spans_of(&cover, &offered);
    Repair repair =
        repair_new(&cover, spans, offered.count, (RepairOrder)random_below(random, 2), NULL);
    Ints genome = {0}, missing = {0};
    genome_flip(&(Ints){0}, offered.count, 0.1, random, &genome);
    repair_find_missing(&repair, &genome, &missing);
    for (int32_t i = 0; i < genome.count; i++)
        PUSH(chosen, offered.items[genome.items[i]]);
    for (int32_t i = 0; i < missing.count; i++)
        assert_greedy(instance->network, instance->problem, &offered, &chosen, missing.items[i]);
    assert_true(brute_weakness(instance->network, instance->problem, &chosen) == 0);
    LIST_FREE(genome);
    LIST_FREE(missing);
    repair_free(&repair);
    free(spans);
    cover_tree_free(&cover);
    LIST_FREE(chosen);
    LIST_FREE(offered);
}

TEST(repair_adds_only_cheapest_links_and_leaves_no_weak_point) {
    Random random = {1};
    int32_t tested = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        Network network = random_network(seed, 16, 50, true);
        Instance instance = instance_new(&network, (Problem)(seed % 2));
        if (instance_is_solvable(&instance)) {
            assert_repairs(&instance, &random);
            tested++;
        }
        instance_free(&instance);
        network_free(&network);
    }
    assert_true(tested > 300);
}

TEST(small_solutions_are_sound_and_mostly_optimal) {
    enum { TRIALS = 900 };
    int32_t optimal[COUNT_OF(ALGORITHMS)] = {0};
    for (uint64_t seed = 0; seed < TRIALS; seed++) {
        const char *algorithm = ALGORITHMS[seed % 3];
        const Problem problem = problem_of(algorithm);
        Network network = random_network(seed, 10, 14, seed % 10 > 1);
        Run run = run_algorithm(&network, problem, algorithm,
                                seed % 2 ? "population=30 stall=60"
                                         : "population=30 stall=60 preprocessing=full");
        const double optimum = brute_optimum(&network, problem, &(Links){0}, &network.candidates);
        assert_true(brute_weakness(&network, problem, &run.solution.links) ==
                    brute_weakness(&network, problem, &network.candidates));
        assert_false(run.solution.bound > optimum * (1 + 1e-12));
        optimal[seed % 3] += run.solution.cost <= optimum * (1 + 1e-12);
        run_free(&run);
        network_free(&network);
    }
    for (int32_t i = 0; i < COUNT_OF(ALGORITHMS); i++)
        assert_true(optimal[i] > 0.9 * TRIALS / 3);
}

static double watch_genes(void *context, Search *search) {
    const Generation *generation = search->generation;
    search->explain = true;
    if (!generation)
        return 0;
    *(int32_t *)context = generation->links->count;
    double total = 0;
    for (int32_t link = 0; link < generation->links->count; link++)
        total += generation->frequency[link] * generation->links->items[link].cost;
    assert_close(total, generation->mean * generation->size);
    return 0;
}

TEST(neither_the_cache_nor_an_observer_changes_a_run) {
    Network network = random_points(3, 20, METRIC_PLANAR);
    for (int32_t node = 1; node < network.node_count; node++)
        PUSH(network.edges, network_pair(&network, node / 2, node));
    for (int32_t i = 0; i < COUNT_OF(ALGORITHMS); i++) {
        const Problem problem = problem_of(ALGORITHMS[i]);
        int32_t genes = 0;
        Task task = {&network, problem, settings_new(algorithm_named(ALGORITHMS[i], NULL), false),
                     NAN,      NULL,    {watch_genes, &genes}};
        settings_set(&task.settings, "stall", "40", &(Error){0});
        Run watched, alone = run_algorithm(&network, problem, ALGORITHMS[i], "stall=40 cache=0");
        assert_true(solve(&task, &watched, &(Error){0}));
        assert_true(watched.solution.cost == alone.solution.cost);
        assert_int_equal(watched.solution.evaluations, alone.solution.evaluations);

        /* Shrinking alone drops no candidate of a tree; 40 generations have 50 offspring each. */
        assert_int_equal(genes, network_candidate_count(&network));
        assert_in_range(alone.solution.evaluations -
                            LAST(alone.history.improvements).at.evaluations,
                        40 * 50, 40 * 50 + 149);
        run_free(&watched);
        run_free(&alone);
    }
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_gene_flips_and_crosses_at_its_rate),
        cmocka_unit_test(the_mutation_rate_goes_half_its_way_in_gamma_generations),
        cmocka_unit_test(the_cache_holds_exactly_the_most_recently_used),
        cmocka_unit_test(offspring_replace_the_worst_once_their_generation_is_complete),
        cmocka_unit_test(repair_adds_only_cheapest_links_and_leaves_no_weak_point),
        cmocka_unit_test(small_solutions_are_sound_and_mostly_optimal),
        cmocka_unit_test(neither_the_cache_nor_an_observer_changes_a_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
