/* Runs that are stopped before they have a solution. */
#include "augment/coverage.h"
#include "augment/merger.h"
#include "augment/stopgap.h"
#include "graph/nearest.h"
#include "graph/spanning.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

static const atomic_bool INTERRUPTED = true;

TEST(a_merger_takes_the_links_that_a_coverage_wants) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        Network network = random_network(seed, 50, 80, true);
        const Links *links = &network.candidates;
        CoverTree cover = cover_tree_new(&network.edges, network.node_count, (Problem)(seed % 2),
                                         (TreeShape)(seed / 2 % 2));
        Span *spans = spans_of(&cover, links);
        Coverage coverage = coverage_new(&cover, spans, links->count);
        Merger merger = merger_new(&cover);
        for (int32_t link = 0; link < links->count; link++) {
            assert_int_equal(merger_add(&merger, spans[link]), coverage_wants(&coverage, link));
            coverage_add(&coverage, link);
        }
        merger_free(&merger);
        coverage_free(&coverage);
        free(spans);
        cover_tree_free(&cover);
        network_free(&network);
    }
}

static void assert_stopgap_is_as_strong_as_all(const Network *network, Problem problem) {
    Instance instance = instance_new(network, problem);
    Links own = stopgap_links(&instance), links = links_concat(&instance.given, &own);
    Links all = links_concat(&instance.given, &instance.candidates);
    if (network->all_pairs)
        all_links(network, &instance.barred, &all);
    for (int32_t i = 0; i < own.count; i++)
        assert_true(links_find(&all, own.items[i].u, own.items[i].v) >= 0);
    assert_true(brute_weakness(network, problem, &links) == brute_weakness(network, problem, &all));
    LIST_FREE(all);
    LIST_FREE(links);
    LIST_FREE(own);
    instance_free(&instance);
}

TEST(a_stopgap_covers_all_that_can_be_covered) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        Network network = random_network(seed, 14, 20, seed % 10 > 1);
        assert_stopgap_is_as_strong_as_all(&network, (Problem)(seed % 2));
        network.all_pairs = true;
        network.forbidden = network.candidates;
        network.forbidden.count *= seed % 3 == 0;
        network.candidates = (Links){0};
        assert_stopgap_is_as_strong_as_all(&network, (Problem)(seed % 2));
        network_free(&network);
    }
}

static Network random_tree_of_points(int32_t count) {
    Random random = {1};
    Network network = random_points(1, count, METRIC_PLANAR);
    for (int32_t node = 1; node < count; node++)
        PUSH(network.edges, network_pair(&network, random_below(&random, node), node));
    return network;
}

/* The checker passes whatever `solve` returns. */
static bool ends_with_stopgap(const Network *network, const Algorithm *algorithm) {
    const Task task = {.network = network,
                       .problem = algorithm->solves[PROBLEM_VERTEX] ? PROBLEM_VERTEX : PROBLEM_EDGE,
                       .settings = settings_new(algorithm, false),
                       .known_bound = NAN,
                       .interrupt = &INTERRUPTED};
    Run run;
    assert_true(solve(&task, &run, &(Error){0}));
    assert_int_equal(run.ending, ENDED_BY_INTERRUPT);
    assert_int_equal(run.solution.status, STATUS_FEASIBLE);
    const bool stopgap = strstr(text_string(&run.notes), "stopgap") != NULL;
    run_free(&run);
    return stopgap;
}

static void assert_stopgaps(const Network *network, bool expected) {
    for (int32_t i = 0; algorithm_at(i); i++)
        if (algorithm_at(i) != &unit_algorithm)
            assert_int_equal(ends_with_stopgap(network, algorithm_at(i)), expected);
}

TEST(only_a_large_network_does_not_wait_for_a_first_solution) {
    Network small = random_tree_of_points(60), large = random_tree_of_points(LARGE_NETWORK);
    assert_stopgaps(&small, false);
    assert_stopgaps(&large, true);
    large.all_pairs = false;
    for (int32_t node = 1; node < large.node_count; node++)
        PUSH(large.candidates, network_pair(&large, node - 1, node));
    PUSH(large.candidates, network_pair(&large, 0, large.node_count - 1));
    assert_stopgaps(&large, true);
    network_free(&large);
    network_free(&small);
}

/* Exits that are not the cheapest would make a false bound. */
TEST(a_stopped_search_for_exits_returns_none) {
    Network network = random_points(1, 100, METRIC_PLANAR);
    const Stop stop = {&INTERRUPTED, 0};
    Spatial spatial = spatial_new_until(&network, &stop);
    int32_t *label = order_new(network.node_count);
    assert_null(cheapest_exits(&spatial, label, network.node_count, &(KeyMap){0}));
    free(label);
    spatial_free(&spatial);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_merger_takes_the_links_that_a_coverage_wants),
        cmocka_unit_test(a_stopgap_covers_all_that_can_be_covered),
        cmocka_unit_test(only_a_large_network_does_not_wait_for_a_first_solution),
        cmocka_unit_test(a_stopped_search_for_exits_returns_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
