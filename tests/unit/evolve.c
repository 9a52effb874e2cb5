#include "tests/support/graphs.h"
#include "tests/support/testing.h"

static const char *const SETTINGS[] = {"stall=60 population=8",
                                       "stall=60 population=8 removals=3 replacement=rank"};

static void assert_sound(const Network *network, Problem problem, const Solution *solution) {
    const int64_t at_best = brute_weakness(network, problem, &network->candidates);
    assert_true(brute_weakness(network, problem, &solution->links) == at_best);
    assert_int_equal(solution->status == STATUS_INFEASIBLE, at_best > 0);
    assert_false(has_redundant_link(network, problem, &solution->links));
}

TEST(small_solutions_are_minimal_and_mostly_optimal) {
    enum { TRIALS = 4000 };
    int32_t optimal = 0;
    for (uint64_t seed = 0; seed < TRIALS; seed++) {
        const Problem problem = (Problem)(seed % 2);
        Network network = random_network(seed, 10, 14, seed % 10 > 1);
        Run run = run_algorithm(&network, problem, evolutionary_algorithm(problem)->name,
                                SETTINGS[seed / 2 % 2]);
        const double optimum = brute_optimum(&network, problem, &(Links){0}, &network.candidates);
        assert_sound(&network, problem, &run.solution);
        assert_false(run.solution.bound > optimum * (1 + 1e-12));
        optimal += run.solution.cost <= optimum * (1 + 1e-12);
        run_free(&run);
        network_free(&network);
    }
    assert_true(optimal > TRIALS * 0.95);
}

TEST(solutions_with_large_hubs_are_minimal) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        const Problem problem = (Problem)(seed % 2);
        Network network = random_network(seed, 50, 200, seed % 10 > 1);
        Run run = run_algorithm(&network, problem, evolutionary_algorithm(problem)->name,
                                SETTINGS[seed / 2 % 2]);
        assert_sound(&network, problem, &run.solution);
        run_free(&run);
        network_free(&network);
    }
}

static double watch_population(void *context, Search *search) {
    const Generation *generation = search->generation;
    int64_t *since_best = context;
    search->explain = true;
    for (int32_t link = 0; link < generation->links->count; link++)
        assert_in_range(generation->frequency[link], 0, generation->size);
    /* Costs are random reals, so equal costs would be equal solutions. */
    for (int32_t i = 0; i < generation->size; i++)
        for (int32_t j = 0; j < i; j++)
            assert_true(fabs(generation->costs[i] - generation->costs[j]) > 1e-9);
    if (!generation->explained)
        return 0;
    *since_best = generation->fate == OFFSPRING_BEST ? 0 : *since_best + 1;
    for (int32_t i = 0; i < generation->birth[BIRTH_RECOMBINED].count; i++) {
        bool inherited = false;
        for (int parent = BIRTH_FIRST_PARENT; parent <= BIRTH_SECOND_PARENT; parent++)
            for (int32_t j = 0; j < generation->birth[parent].count; j++)
                inherited |= generation->birth[parent].items[j] ==
                             generation->birth[BIRTH_RECOMBINED].items[i];
        assert_true(inherited);
    }
    return 0;
}

static Network random_star_of_paths(void) {
    Random random = {5};
    Network network = numbered_nodes(30);
    for (int32_t u = 1; u < network.node_count; u++) {
        PUSH(network.edges, (Link){MAX(u - 6, 0), u, 1, 1});
        for (int32_t v = 0; v < u; v++)
            PUSH(network.candidates, (Link){v, u, random_cost(&random, COSTS_REAL), 1});
    }
    return network;
}

TEST(children_inherit_duplicates_are_rejected_and_watching_changes_nothing) {
    Network network = random_star_of_paths();
    for (Problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        const Algorithm *algorithm = evolutionary_algorithm(problem);
        int64_t since_best = 0;
        Task task = {&network, problem, settings_new(algorithm, false),
                     NAN,      NULL,    {watch_population, &since_best}};
        settings_set(&task.settings, "population", "20", &(Error){0});
        settings_set(&task.settings, "stall", "500", &(Error){0});
        Run watched,
            alone = run_algorithm(&network, problem, algorithm->name, "population=20 stall=500");
        assert_true(solve(&task, &watched, &(Error){0}));
        assert_int_equal(since_best, 500);

        assert_int_equal(watched.solution.evaluations, alone.solution.evaluations);
        assert_true(watched.solution.cost == alone.solution.cost);
        run_free(&watched);
        run_free(&alone);
    }
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_solutions_are_minimal_and_mostly_optimal),
        cmocka_unit_test(solutions_with_large_hubs_are_minimal),
        cmocka_unit_test(children_inherit_duplicates_are_rejected_and_watching_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
