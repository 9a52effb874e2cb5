#include "generate/generate.h"
#include "augment/checker.h"
#include "graph/nearest.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

/* No pair is joined twice, and all the candidates together leave no cut-point. */
static void assert_solvable(const Network *network) {
    KeyMap pairs = {0};
    Links offered = links_concat(&network->candidates, &(Links){0});
    links_count_pairs(&network->edges, &pairs);
    if (network->all_pairs)
        all_links(network, &pairs, &offered);
    links_count_pairs(&offered, &pairs);
    assert_int_equal(pairs.used, network->edges.count + offered.count);
    Verdict before = check_solution(network, PROBLEM_VERTEX, &(Links){0});
    Verdict after = check_solution(network, PROBLEM_VERTEX, &offered);
    assert_true(before.uncovered.count > 0 && before.strays.count == 0);
    assert_true(verdict_is_valid(&after));
    verdict_free(&before);
    verdict_free(&after);
    LIST_FREE(offered);
    key_map_free(&pairs);
}

TEST(every_kind_is_solvable_and_within_its_ranges) {
    for (int32_t i = 0; kind_at(i); i++) {
        const Kind *kind = kind_at(i);
        Recipe recipe = recipe_new(kind);
        for (; recipe.seed <= (kind->candidates.most > 500 ? 1 : 20); recipe.seed++) {
            Network network;
            assert_true(generate(&recipe, &network, &(Error){0}));
            const int32_t pairs = (network.node_count - 1) * (network.node_count - 2) / 2;
            assert_in_range(network.node_count, kind->nodes.least, kind->nodes.most);
            assert_in_range(network.candidates.count, MIN(kind->candidates.least, pairs),
                            kind->candidates.most);
            assert_solvable(&network);
            network_free(&network);
        }
    }
}

TEST(any_size_from_one_candidate_to_all_is_solvable) {
    for (int32_t i = 0; i < 2; i++) {
        Recipe recipe = recipe_new(kind_named(i ? "random" : "euclidean", &(Error){0}));
        for (recipe.nodes = 3; recipe.nodes <= 14; recipe.nodes++)
            for (recipe.candidates = 1;; recipe.candidates++, recipe.seed++) {
                Network network;
                if (!generate(&recipe, &network, &(Error){0}))
                    break;
                assert_int_equal(network.edges.count, recipe.nodes - 1);
                assert_int_equal(network.candidates.count, recipe.candidates);
                assert_true(brute_weakness(&network, PROBLEM_VERTEX, &network.candidates) == 0);
                assert_solvable(&network);
                network_free(&network);
            }
        assert_int_equal(recipe.candidates, 13 * 12 / 2 + 1);
    }
}

TEST(every_kind_takes_any_number_of_nodes) {
    for (int32_t i = 0; kind_at(i); i++) {
        Recipe recipe = recipe_new(kind_at(i));
        for (recipe.nodes = recipe.kind->fewest_nodes; recipe.nodes < 22; recipe.nodes++) {
            Network network;
            assert_true(generate(&recipe, &network, &(Error){0}));
            assert_int_equal(network.node_count, recipe.nodes);
            assert_solvable(&network);
            network_free(&network);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_is_solvable_and_within_its_ranges),
        cmocka_unit_test(any_size_from_one_candidate_to_all_is_solvable),
        cmocka_unit_test(every_kind_takes_any_number_of_nodes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
