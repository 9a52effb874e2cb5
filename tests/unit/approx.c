#include "augment/approx/branching.h"
#include "generate/generate.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

#include <stdio.h>

enum { MOST_NODES = 7 };

static const char *const ALGORITHMS[] = {"fj", "kt", "drop"};

static bool reaches_all(const Arcs *arcs, const int32_t *entering, int32_t count, int32_t root) {
    for (int32_t start = 0; start < count; start++) {
        int32_t node = start;
        for (int32_t steps = 0; steps < count && node != root; steps++)
            node = arcs->items[entering[node]].tail;
        if (node != root)
            return false;
    }
    return true;
}

/* Tries every arc into every node from `node` on. */
static double brute_branching(const Arcs *arcs, int32_t *entering, int32_t node, int32_t count,
                              int32_t root) {
    if (node == count)
        return reaches_all(arcs, entering, count, root) ? 0 : INFINITY;
    if (node == root)
        return brute_branching(arcs, entering, node + 1, count, root);
    double best = INFINITY;
    for (entering[node] = 0; entering[node] < arcs->count; entering[node]++)
        if (arcs->items[entering[node]].head == node)
            best = fmin(best, arcs->items[entering[node]].cost +
                                  brute_branching(arcs, entering, node + 1, count, root));
    return best;
}

static void assert_prices_are_dual(const Branching *branching, const Arcs *arcs) {
    const double slack = 1e-12 * branching->weight;
    double *prices = branching_prices(branching, arcs), total = 0;
    for (int32_t arc = 0; arc < arcs->count; arc++) {
        assert_true(prices[arc] <= arcs->items[arc].cost + slack);
        if (branching->entering[arcs->items[arc].head] == arc)
            assert_true(prices[arc] >= arcs->items[arc].cost - slack);
    }
    for (int32_t set = 0; set < branching->sets.count; set++)
        total += branching->sets.items[set].price;
    assert_close(total, branching->weight);
    free(prices);
}

TEST(the_branching_matches_brute_force) {
    int32_t found = 0;
    for (uint64_t seed = 0; seed < 4000; seed++) {
        Random random = {scramble(seed)};
        const int32_t count = 1 + random_below(&random, MOST_NODES);
        const int32_t root = random_below(&random, count);
        Arcs arcs = {0};
        for (int32_t left = random_below(&random, 4 * count + 1); left > 0; left--) {
            const int32_t tail = random_below(&random, count), head = random_below(&random, count);
            PUSH(arcs, (Arc){tail, head, -1, random_cost(&random, (CostKind)(seed % COST_KINDS))});
        }
        const double best = brute_branching(&arcs, (int32_t[MOST_NODES]){0}, 0, count, root);
        Branching branching = branching_new(count);
        assert_int_equal(branching_find(&branching, &arcs, root), best < INFINITY);
        if (best < INFINITY) {
            found++;
            assert_close(branching.weight, best);
            assert_true(reaches_all(&arcs, branching.entering, count, root));
            assert_prices_are_dual(&branching, &arcs);
        }
        branching_free(&branching);
        LIST_FREE(arcs);
    }
    assert_in_range(found, 1000, 3000);
}

TEST(cycles_may_nest_as_deep_as_the_graph) {
    enum { COUNT = 200000 };
    Arcs arcs = {0};
    for (int32_t node = 1; node < COUNT; node++) {
        PUSH(arcs, (Arc){node, node - 1, -1, 0});
        PUSH(arcs, (Arc){node - 1, node, -1, 1});
    }
    Branching branching = branching_new(COUNT);
    assert_true(branching_find(&branching, &arcs, 0));
    assert_true(branching.weight == COUNT - 1);
    assert_int_equal(branching.sets.count, 2 * COUNT - 2);
    branching_free(&branching);
    LIST_FREE(arcs);
}

static Solution solution_of(const Network *network, Problem problem, const char *algorithm,
                            const char *settings) {
    Run run = run_algorithm(network, problem, algorithm, settings);
    const Solution solution = solution_clone(&run.solution);
    run_free(&run);
    return solution;
}

TEST(each_is_within_twice_the_optimum_and_its_bound_below_it) {
    static const char *const settings[] = {"roots=one", "roots=all", "roots=one seed=2 prune=yes",
                                           "roots=one preprocessing=full"};
    for (uint64_t seed = 0; seed < 2000; seed++) {
        const Problem problem = (Problem)(seed % 2);
        const bool connected = seed % 10 > 1;
        Network network = random_network(seed, 10, 14, connected);
        const double optimum = brute_optimum(&network, problem, &(Links){0}, &network.candidates);
        const int64_t at_best = brute_weakness(&network, problem, &network.candidates);
        for (int32_t i = 0; i < COUNT_OF(ALGORITHMS); i++) {
            const char *setting = settings[seed / 2 % 4];
            Solution solution = solution_of(&network, problem, ALGORITHMS[i], setting);
            assert_true(brute_weakness(&network, problem, &solution.links) == at_best);
            assert_true(solution.bound <= optimum * (1 + 1e-12));
            assert_true(!connected || solution.cost <= 2 * solution.bound * (1 + 1e-12));
            if (strstr(setting, "prune"))
                assert_false(has_redundant_link(&network, problem, &solution.links));
            solution_free(&solution);
        }
        network_free(&network);
    }
}

TEST(the_papers_kinds_of_instance_are_within_twice_the_optimum) {
    static const char *const kinds[] = {"A", "B", "C", "M", "euclidean", "star", "ring", "grid"};
    for (int32_t trial = 0; trial < 2 * COUNT_OF(kinds); trial++) {
        const Problem problem = (Problem)(trial % 2);
        const Recipe recipe = recipe_new(kind_named(kinds[trial / 2], &(Error){0}));
        Network network;
        assert_true(generate(&recipe, &network, &(Error){0}));
        Solution optimum = solution_of(&network, problem, "exact", "");
        assert_int_equal(optimum.status, STATUS_OPTIMAL);
        for (int32_t i = 0; i < COUNT_OF(ALGORITHMS); i++) {
            Solution solution = solution_of(&network, problem, ALGORITHMS[i], "roots=one");
            assert_true(solution.bound <= optimum.cost * (1 + 1e-12));
            assert_true(solution.cost <= 2 * optimum.cost);
            solution_free(&solution);
        }
        solution_free(&optimum);
        network_free(&network);
    }
}

/* Half the branching's weight is the bound, so that compares the arcs of fj with those of kt. */
TEST(more_arcs_more_roots_and_more_rounds_do_no_harm) {
    for (uint64_t seed = 0; seed < 400; seed++) {
        const Problem problem = (Problem)(seed % 2);
        Network network = random_network(seed, 40, 120, true);
        Solution fj = solution_of(&network, problem, "fj", "");
        Solution one = solution_of(&network, problem, "kt", "roots=one");
        Solution all = solution_of(&network, problem, "kt", "");
        Solution drop = solution_of(&network, problem, "drop", "roots=one");
        if (problem == PROBLEM_EDGE)
            assert_close(fj.bound, one.bound);
        assert_true(fj.bound <= one.bound * (1 + 1e-12));
        assert_true(all.cost <= one.cost && drop.cost <= one.cost);
        solution_free(&fj);
        solution_free(&one);
        solution_free(&all);
        solution_free(&drop);
        network_free(&network);
    }
}

TEST(drop_skips_only_trials_that_cannot_win) {
    int64_t evaluations[2] = {0, 0};
    for (uint64_t seed = 0; seed < 400; seed++) {
        Network network = random_network(seed, 30, 80, true);
        Solution solutions[2];
        for (int32_t all = 0; all < 2; all++) {
            char settings[64];
            snprintf(settings, sizeof settings, "roots=one gain=%s trials=%s",
                     seed / 2 % 2 ? "ratio" : "difference", all ? "all" : "promising");
            solutions[all] = solution_of(&network, (Problem)(seed % 2), "drop", settings);
            evaluations[all] += solutions[all].evaluations;
        }
        assert_true(solutions[0].cost == solutions[1].cost);
        solution_free(&solutions[0]);
        solution_free(&solutions[1]);
        network_free(&network);
    }
    assert_true(4 * evaluations[0] < evaluations[1]);
}

TEST(every_algorithm_answers_though_stopped_from_the_start) {
    Network network = random_points(1, 60, METRIC_PLANAR);
    const atomic_bool stopped = true;
    for (int32_t i = 0; algorithm_at(i); i++)
        for (Problem problem = 0; problem < PROBLEM_COUNT; problem++) {
            const Task task = {&network, problem,  settings_new(algorithm_at(i), problem),
                               NAN,      &stopped, {0}};
            if (!algorithm_at(i)->solves[problem] || algorithm_at(i) == &unit_algorithm)
                continue;
            Run run;
            assert_true(solve(&task, &run, &(Error){0}));
            assert_true(brute_weakness(&network, problem, &run.solution.links) == 0);
            assert_true(run.solution.evaluations <= 1);
            run_free(&run);
        }
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_branching_matches_brute_force),
        cmocka_unit_test(cycles_may_nest_as_deep_as_the_graph),
        cmocka_unit_test(each_is_within_twice_the_optimum_and_its_bound_below_it),
        cmocka_unit_test(the_papers_kinds_of_instance_are_within_twice_the_optimum),
        cmocka_unit_test(more_arcs_more_roots_and_more_rounds_do_no_harm),
        cmocka_unit_test(drop_skips_only_trials_that_cannot_win),
        cmocka_unit_test(every_algorithm_answers_though_stopped_from_the_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
