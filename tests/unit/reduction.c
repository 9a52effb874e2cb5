#include "augment/checker.h"
#include "augment/listing.h"
#include "augment/replay.h"
#include "graph/spanning.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

static double optimum_at(const Reduction *reduction, int32_t position) {
    const Instance *instance = reduction->instance;
    Links given = links_concat(&instance->given, &(Links){0}), open = {0};
    for (int32_t link = 0; link < reduction->links.count; link++) {
        const Fate fate = fate_at(reduction, link, position);
        Links *list = fate == FATE_FIXED ? &given : &open;
        if (fate != FATE_DROPPED)
            PUSH(*list, reduction->links.items[link]);
    }
    const double optimum = brute_optimum(instance->network, instance->problem, &given, &open);
    LIST_FREE(given);
    LIST_FREE(open);
    return optimum;
}

TEST(preprocessing_keeps_the_optimum) {
    int32_t seen[DECISION_KINDS] = {0};
    for (uint64_t seed = 0; seed < 6000; seed++) {
        Network network = random_network(seed / 2, 10, seed % 20 > 1 ? 14 : 4, seed % 10 > 1);
        Instance instance = instance_new(&network, (Problem)(seed % 2));
        Reduction reduction = reduction_new(&instance, LOG_ON, NULL);
        const double optimum = optimum_at(&reduction, 0),
                     halfway = optimum_at(&reduction, reduction.log.count / 2);
        const double reduced = optimum_at(&reduction, reduction.log.count);
        assert_close(optimum, halfway);
        assert_close(optimum, reduced);
        assert_int_equal(tally_at(&reduction, reduction.log.count).candidates,
                         reduction.kept.count);
        for (int32_t i = 0; i < reduction.log.count; i++)
            seen[reduction.log.items[i].kind]++;
        reduction_free(&reduction);
        instance_free(&instance);
        network_free(&network);
    }
    for (int kind = DECISION_JOIN; kind < DECISION_KINDS; kind++)
        assert_true(seen[kind] > 50);
}

static bool span_covers(const Tree *tree, Span span, int32_t edge) {
    return tree_is_ancestor(tree, edge, span.a) != tree_is_ancestor(tree, edge, span.b);
}

static bool lies_within(const Tree *tree, Span inner, Span outer) {
    for (int32_t edge = 1; edge < tree->count; edge++)
        if (span_covers(tree, inner, edge) && !span_covers(tree, outer, edge))
            return false;
    return true;
}

static void assert_irreducible(const Reduction *reduction) {
    const Tree *tree = &reduction->cover.tree;
    const Span *spans = reduction->spans.items;
    const Link *links = reduction->links.items;
    const int32_t *kept = reduction->kept.items;
    for (int32_t edge = 1; edge < tree->count; edge++) {
        int32_t covers = 0;
        for (int32_t i = 0; i < reduction->kept.count; i++)
            covers += span_covers(tree, spans[i], edge);
        assert_true(covers >= 2);
    }
    for (int32_t i = 0; i < reduction->kept.count; i++)
        for (int32_t j = 0; j < reduction->kept.count; j++)
            assert_false(i != j && links[kept[j]].cost <= links[kept[i]].cost &&
                         lies_within(tree, spans[i], spans[j]));
}

TEST(nothing_is_left_to_eliminate_or_fix) {
    for (uint64_t seed = 0; seed < 400; seed++) {
        Network network = random_network(seed, 60, 120, true);
        Instance instance = instance_new(&network, (Problem)(seed % 2));
        Reduction logged = reduction_new(&instance, LOG_ON, NULL),
                  silent = reduction_new(&instance, LOG_OFF, NULL);
        assert_irreducible(&logged);
        assert_int_equal(silent.kept.count, logged.kept.count);
        assert_int_equal(silent.fixed.count, logged.fixed.count);
        reduction_free(&logged);
        reduction_free(&silent);
        instance_free(&instance);
        network_free(&network);
    }
}

TEST(a_list_of_nearest_pairs_still_covers_far_clusters) {
    Network network = random_points(1, 1300, METRIC_PLANAR);
    for (int32_t node = 0; node < network.node_count; node++)
        network.points.items[node].x += 1e5 * (node % 4);
    Spatial spatial = spatial_new(&network);
    UnionFind pieces = union_find_new(network.node_count);
    join_by_pairs(&pieces, &spatial, &(KeyMap){0}, &network.edges);
    Instance instance = instance_new(&network, PROBLEM_VERTEX);
    int32_t nearest = 0;
    Links links = list_candidates(&instance, NULL, &nearest);
    Verdict verdict = check_solution(&network, PROBLEM_VERTEX, &links);
    assert_true(nearest > 0 && verdict_is_valid(&verdict));
    verdict_free(&verdict);
    LIST_FREE(links);
    instance_free(&instance);
    union_find_free(&pieces);
    spatial_free(&spatial);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(preprocessing_keeps_the_optimum),
        cmocka_unit_test(nothing_is_left_to_eliminate_or_fix),
        cmocka_unit_test(a_list_of_nearest_pairs_still_covers_far_clusters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
