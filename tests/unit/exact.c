/* `exact` and `unit` against brute force, closed forms, and GLPK's own branch-and-bound. */
#include "augment/lp_file.h"
#include "base/union_find.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

#include <glpk.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

static void assert_proven(const Solution *solution, double optimum) {
    assert_int_equal(solution->status, STATUS_OPTIMAL);
    assert_close(solution->cost, optimum);
    assert_true(solution->bound <= solution->cost);
}

static void assert_solves_to(const Network *network, Problem problem, double optimum) {
    Run run = run_algorithm(network, problem, "exact", "");
    assert_proven(&run.solution, optimum);
    run_free(&run);
}

static double watch_bound(void *context, Search *search) {
    const double *optimum = context;
    assert_false(search->bound > *optimum * (1 + 1e-12));
    return 0;
}

static Run run_watched(const Network *network, Problem problem, double optimum) {
    const Task task = {network, problem, settings_new(&exact_algorithm, false),
                       NAN,     NULL,    {watch_bound, &optimum}};
    Run run;
    Error error = {""};
    if (!solve(&task, &run, &error))
        fail_msg("%s", error.message);
    return run;
}

/* In pieces, the first joins may be the wrong ones; then it must not claim the optimum. */
static void assert_matches_brute_force(const Network *network, Problem problem,
                                       const Links *offered) {
    const double optimum = brute_optimum(network, problem, &network->forced, offered);
    Links all = links_concat(&network->forced, offered);
    const int64_t weakness = brute_weakness(network, problem, &all);
    const bool connected = brute_weakness(network, problem, &network->forced) >> 32 == 0;
    Run run = run_watched(network, problem, optimum);
    assert_true(brute_weakness(network, problem, &run.solution.links) == weakness);
    assert_int_equal(run.solution.status == STATUS_INFEASIBLE, weakness > 0);
    assert_false(has_redundant_link(network, problem, &run.solution.links));
    assert_false(run.solution.bound > optimum * (1 + 1e-12));
    if (run.solution.status == STATUS_OPTIMAL || (connected && !weakness))
        assert_proven(&run.solution, optimum);
    if (connected)
        assert_close(run.solution.cost, optimum);
    run_free(&run);
    LIST_FREE(all);
}

TEST(small_networks_agree_with_brute_force) {
    for (uint64_t seed = 0; seed < 4000; seed++) {
        Network network = random_network(seed, 11, 16, seed % 10 > 1);
        assert_matches_brute_force(&network, (Problem)(seed % 2), &network.candidates);
        network_free(&network);
    }
}

static void add_random_forest(Network *network, Random *random, bool connected) {
    const int32_t hubs = 1 + random_below(random, network->node_count);
    for (int32_t node = 1; node < network->node_count; node++)
        if (connected || random_below(random, 4))
            PUSH(network->edges,
                 network_pair(network, random_below(random, MIN(node, hubs)), node));
}

/* Forces or forbids about one in `odds` of the pairs not yet joined, and returns the others. */
static Links rule_on_pairs(Network *network, Random *random, int32_t odds) {
    Links offered = {0};
    for (int32_t v = 1; v < network->node_count; v++)
        for (int32_t u = 0; u < v; u++) {
            const int32_t draw = odds ? random_below(random, 3 * odds) : 3;
            Links *list = draw == 0 ? &network->forced : draw < 3 ? &network->forbidden : &offered;
            if (links_find(&network->edges, u, v) < 0)
                PUSH(*list, network_pair(network, u, v));
        }
    return offered;
}

TEST(all_pairs_with_forced_and_forbidden_links_agree_with_brute_force) {
    static const Metric metrics[] = {METRIC_UNIT, METRIC_PLANAR, METRIC_GEOGRAPHIC};
    for (uint64_t seed = 0; seed < 1200; seed++) {
        Random random = {seed};
        Network network = random_points(seed, 1 + random_below(&random, 7), metrics[seed % 3]);
        add_random_forest(&network, &random, seed % 5);
        Links offered = rule_on_pairs(&network, &random, seed % 7 < 3 ? 5 : 0);
        assert_matches_brute_force(&network, (Problem)(seed % 2), &offered);
        LIST_FREE(offered);
        network_free(&network);
    }
}

/* A path that branches a few times, or not at all. */
static void add_random_chains(Network *network, Random *random) {
    for (int32_t node = 1; node < network->node_count; node++)
        PUSH(network->edges,
             network_pair(network, random_below(random, 30) ? node - 1 : random_below(random, node),
                          node));
}

/* Nearly all pairs are then nearly tight. A straight link is shorter than any chain of them. */
TEST(a_nearly_straight_line_is_proven) {
    enum { COUNT = 1000 };
    Random random = {1};
    Network network = random_points(1, COUNT, METRIC_PLANAR);
    for (int32_t node = 0; node < COUNT; node++)
        network.points.items[node] =
            (Point){10 * node, node % (COUNT - 1) ? random_below(&random, 30) : 0};
    for (int32_t node = 1; node < COUNT; node++)
        PUSH(network.edges, network_pair(&network, node - 1, node));
    for (Problem problem = 0; problem < PROBLEM_COUNT; problem++)
        assert_solves_to(&network, problem, 10 * (COUNT - 1));
    network_free(&network);
}

TEST(pricing_all_pairs_agrees_with_listing_them) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        Random random = {seed};
        const Problem problem = (Problem)(seed % 2);
        Network network = random_points(seed, 20 + random_below(&random, 50),
                                        seed % 3 ? METRIC_PLANAR : METRIC_GEOGRAPHIC);
        if (seed % 5 < 3)
            add_random_forest(&network, &random, true);
        else
            add_random_chains(&network, &random);
        Links offered = rule_on_pairs(&network, &random, 0);
        Run priced = run_algorithm(&network, problem, "exact", "");
        network.all_pairs = false;
        network.candidates = offered;
        assert_int_equal(priced.solution.status, STATUS_OPTIMAL);
        assert_solves_to(&network, problem, priced.solution.cost);
        run_free(&priced);
        network_free(&network);
    }
}

/* Node 0 with `branches` paths of `length` nodes, and random candidates that reach all. */
static Network random_spider(Random *random, int32_t branches, int32_t length, CostKind kind) {
    const int32_t count = branches * length;
    Network network = numbered_nodes(1 + count);
    for (int32_t node = 1; node <= count; node++) {
        PUSH(network.edges, (Link){MAX(node - branches, 0), node, 1, 1});
        PUSH(network.candidates, (Link){node, node % count + 1, random_cost(random, kind), 1});
        for (int32_t i = 0; i < 3; i++)
            PUSH(network.candidates,
                 (Link){node, (node + random_below(random, count - 1)) % count + 1,
                        random_cost(random, kind), 1});
    }
    return network;
}

TEST(a_star_costs_the_spanning_tree_of_its_leaves) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        Random random = {seed};
        Network network = random_spider(&random, 50 + random_below(&random, 200), 1,
                                        (CostKind)(seed % COST_KINDS));
        UnionFind parts = union_find_new(network.node_count);
        double optimum = 0;
        links_sort(&network.candidates);
        for (int32_t i = 0; i < network.candidates.count; i++) {
            const Link link = network.candidates.items[i];
            optimum += union_find_join(&parts, link.u, link.v) ? link.cost : 0;
        }
        assert_solves_to(&network, PROBLEM_VERTEX, optimum);
        union_find_free(&parts);
        network_free(&network);
    }
}

static double optimum_of_lp_file(const Network *network, Problem problem) {
    Text program = {0}, warnings = {0};
    assert_true(write_lp_file(network, problem, NULL, &program, &warnings, &(Error){0}));
    const int file = memfd_create("program", 0);
    assert_int_equal(write(file, program.bytes, program.length), program.length);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", file);
    glp_term_out(GLP_OFF);
    glp_prob *model = glp_create_prob();
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    assert_int_equal(glp_read_lp(model, NULL, path), 0);
    assert_int_equal(glp_intopt(model, &settings), 0);
    assert_int_equal(glp_mip_status(model), GLP_OPT);
    const double optimum = glp_mip_obj_val(model);
    glp_free_env();
    close(file);
    text_free(&program);
    text_free(&warnings);
    return optimum;
}

TEST(the_lp_file_has_the_same_optimum) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Problem problem = (Problem)(seed % 2);
        Network network = random_network(seed, 25, 60, true);
        for (int32_t i = 0; i < network.candidates.count; i++) /* within GLPK's tolerances */
            network.candidates.items[i].cost = fmin(network.candidates.items[i].cost, 100);
        Run run = run_algorithm(&network, problem, "exact", "");
        assert_true(fabs(optimum_of_lp_file(&network, problem) - run.solution.cost) <=
                    1e-6 * run.solution.cost);
        run_free(&run);
        network_free(&network);
    }
}

TEST(hubs_with_many_long_branches_are_proven) {
    for (uint64_t seed = 0; seed < 20; seed++) {
        Random random = {seed};
        const Problem problem = (Problem)(seed % 2);
        Network network = random_spider(&random, 50 + random_below(&random, 20), 3,
                                        (CostKind)(seed % COST_KINDS));
        Run rival = run_algorithm(&network, problem, evolutionary_algorithm(problem)->name,
                                  "population=20 stall=300");
        Run run = run_watched(&network, problem, rival.solution.cost);
        assert_int_equal(run.solution.status, STATUS_OPTIMAL);
        run_free(&run);
        run_free(&rival);
        network_free(&network);
    }
}

static void scale_costs(Network *network, double factor) {
    for (int32_t i = 0; i < network->candidates.count; i++)
        network->candidates.items[i].cost *= factor;
}

/* The program has too many rows for rational arithmetic to come to the rescue. */
TEST(the_unit_of_cost_does_not_matter) {
    Random random = {1};
    Network network = random_spider(&random, 1500, 1, COSTS_REAL);
    Run run = run_algorithm(&network, PROBLEM_EDGE, "exact", "");
    scale_costs(&network, 0x1p-50);
    Run tiny = run_algorithm(&network, PROBLEM_EDGE, "exact", "");
    assert_int_equal(tiny.solution.status, STATUS_OPTIMAL);
    assert_close(tiny.solution.cost * 0x1p50, run.solution.cost);
    run_free(&tiny);
    run_free(&run);
    network_free(&network);
}

/* Only rational arithmetic tells these apart. */
TEST(costs_that_differ_in_the_tenth_digit_are_proven) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        Random random = {seed};
        Network network = random_network(seed, 11, 16, true);
        for (int32_t i = 0; i < network.candidates.count; i++)
            network.candidates.items[i].cost = 1 + 1e-9 * random_unit(&random);
        assert_matches_brute_force(&network, (Problem)(seed % 2), &network.candidates);
        network_free(&network);
    }
}

/* Eswaran and Tarjan's bound for a tree: half the leaves, or the greatest degree less one. */
TEST(unit_meets_the_bound_on_larger_trees) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        Random random = {seed};
        const Problem problem = (Problem)(seed % 2);
        Network network = random_points(seed, 3 + random_below(&random, 200), METRIC_UNIT);
        add_random_forest(&network, &random, true);
        Groups ends = links_by_node(&network.edges, network.node_count);
        int32_t leaves = 0, degree = 0;
        for (int32_t node = 0; node < network.node_count; node++) {
            leaves += group_size(&ends, node) == 1;
            degree = MAX(degree, group_size(&ends, node));
        }
        const int32_t fewest = MAX((leaves + 1) / 2, problem == PROBLEM_VERTEX ? degree - 1 : 0);
        Run run = run_algorithm(&network, problem, "unit", "");
        assert_proven(&run.solution, fewest);
        run_free(&run);
        groups_free(&ends);
        network_free(&network);
    }
}

TEST(a_fault_in_glpk_is_a_warning_and_the_next_run_is_sound) {
    Random random = {1};
    Network network = random_spider(&random, 3000, 2, COSTS_REAL);
    glp_mem_limit(1);
    Run run = run_algorithm(&network, PROBLEM_EDGE, "exact", "");
    assert_non_null(strstr(text_string(&run.warnings), "GLPK failed (glp_alloc: memory"));
    assert_int_equal(run.solution.status, STATUS_FEASIBLE);
    Run again = run_algorithm(&network, PROBLEM_EDGE, "exact", "");
    assert_int_equal(again.solution.status, STATUS_OPTIMAL);
    assert_true(run.solution.bound <= again.solution.cost &&
                again.solution.cost <= run.solution.cost);
    run_free(&again);
    run_free(&run);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_networks_agree_with_brute_force),
        cmocka_unit_test(all_pairs_with_forced_and_forbidden_links_agree_with_brute_force),
        cmocka_unit_test(a_nearly_straight_line_is_proven),
        cmocka_unit_test(pricing_all_pairs_agrees_with_listing_them),
        cmocka_unit_test(a_star_costs_the_spanning_tree_of_its_leaves),
        cmocka_unit_test(the_lp_file_has_the_same_optimum),
        cmocka_unit_test(hubs_with_many_long_branches_are_proven),
        cmocka_unit_test(the_unit_of_cost_does_not_matter),
        cmocka_unit_test(costs_that_differ_in_the_tenth_digit_are_proven),
        cmocka_unit_test(unit_meets_the_bound_on_larger_trees),
        cmocka_unit_test(a_fault_in_glpk_is_a_warning_and_the_next_run_is_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
