#include "augment/checker.h"
#include "graph/blocks.h"
#include "graph/failure.h"
#include "graph/nearest.h"
#include "graph/spanning.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

#include <igraph.h>

static igraph_t to_igraph(const Network *network) {
    igraph_t graph;
    igraph_empty(&graph, network->node_count, false);
    for (int32_t i = 0; i < network->edges.count; i++)
        igraph_add_edge(&graph, network->edges.items[i].u, network->edges.items[i].v);
    return graph;
}

static void assert_same_points(WeakPoints ours, const igraph_vector_int_t *theirs) {
    assert_int_equal(ours.count, igraph_vector_int_size(theirs));
    for (int32_t i = 0; i < ours.count; i++) {
        assert_true(igraph_vector_int_contains(theirs, ours.items[i].id));
        assert_true(i == 0 || ours.items[i - 1].cut_off >= ours.items[i].cut_off);
    }
    LIST_FREE(ours);
}

static void assert_checker_finds(const Network *network, Problem problem, int32_t count,
                                 int32_t pieces) {
    Verdict verdict = check_solution(network, problem, &(Links){0});
    assert_int_equal(verdict.uncovered.count, count);
    assert_int_equal(verdict.strays.count, pieces - 1);
    verdict_free(&verdict);
}

TEST(weak_points_are_those_of_igraph) {
    for (uint64_t seed = 0; seed < 3000; seed++) {
        Network network = random_network(seed, 30, 12, false);
        LIST_APPEND(network.edges, network.candidates.items,
                    network.candidates.count * (int32_t)(seed % 2));
        Blocks blocks = blocks_find(&network.edges, network.node_count);
        igraph_t graph = to_igraph(&network);
        igraph_vector_int_t found;
        igraph_integer_t count = 0;
        igraph_vector_int_init(&found, 0);
        igraph_biconnected_components(&graph, &count, NULL, NULL, NULL, &found);
        assert_int_equal(blocks.block_count, count);
        assert_same_points(ranked_cut_points(&blocks), &found);
        igraph_bridges(&graph, &found);
        assert_same_points(ranked_bridges(&blocks), &found);
        igraph_connected_components(&graph, NULL, NULL, &count, IGRAPH_WEAK);
        assert_int_equal(blocks.piece_count, count);
        assert_checker_finds(&network, PROBLEM_VERTEX, blocks.cut_count, blocks.piece_count);
        assert_checker_finds(&network, PROBLEM_EDGE, blocks.bridge_count, blocks.piece_count);
        igraph_vector_int_destroy(&found);
        igraph_destroy(&graph);
        blocks_free(&blocks);
        network_free(&network);
    }
}

TEST(damage_is_what_a_failure_really_cuts_off) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        Network network = random_network(seed, 20, 0, true);
        Blocks blocks = blocks_find(&network.edges, network.node_count);
        for (int32_t node = 0; node < network.node_count && network.node_count > 1; node++) {
            Pieces pieces =
                pieces_after(&network.edges, NULL, network.node_count, (Link){node, node, 0, 0});
            assert_int_equal(pieces.count, blocks.sides[node]);
            assert_int_equal(network.node_count - 1 - group_size(&pieces.members, 0),
                             blocks.cut_off[node]);
            pieces_free(&pieces);
        }
        blocks_free(&blocks);
        network_free(&network);
    }
}

static void assert_same_links(Links *ours, Links *expected) {
    links_sort(ours);
    links_sort(expected);
    assert_int_equal(ours->count, expected->count);
    for (int32_t i = 0; i < ours->count; i++)
        assert_true(link_joins(&ours->items[i], expected->items[i].u, expected->items[i].v));
    LIST_FREE(*ours);
    LIST_FREE(*expected);
}

/* In the order of all pairs, a node's first k links lead to its k nearest. */
static Links nearest_by_sorting(Links *all, int32_t node_count, int32_t k) {
    Links links = {0};
    int32_t *seen = NEW(int32_t, node_count);
    links_sort(all);
    for (int32_t i = 0; i < all->count; i++) {
        const int32_t at_u = seen[all->items[i].u]++, at_v = seen[all->items[i].v]++;
        if (at_u < k || at_v < k)
            PUSH(links, all->items[i]);
    }
    free(seen);
    return links;
}

TEST(the_spatial_index_agrees_with_listing_all_pairs) {
    for (uint64_t seed = 0; seed < 210; seed++) {
        const int32_t count = 1 + (int32_t)seed % 90, k = 1 + (int32_t)seed % 6;
        Network network = random_points(seed, count, (Metric)(seed % METRIC_MATRIX));
        Spatial spatial = spatial_new(&network);
        Links all = {0}, ours = {0};
        all_links(&network, &(KeyMap){0}, &all);
        nearest_links(&spatial, k, &(KeyMap){0}, &ours);
        Links expected = nearest_by_sorting(&all, count, k);
        assert_same_links(&ours, &expected);

        UnionFind pieces = union_find_new(count);
        join_by_pairs(&pieces, &spatial, &(KeyMap){0}, &ours);
        union_find_reset(&pieces, count);
        join_by_listed(&pieces, &all, &expected);
        assert_same_links(&ours, &expected);
        union_find_free(&pieces);
        LIST_FREE(all);
        spatial_free(&spatial);
        network_free(&network);
    }
}

typedef struct {
    double distance;
    int32_t visits;
} Looking;

static bool is_nearer_than_the_crowd(void *context, int32_t box, double floor) {
    (void)box;
    return floor < ((const Looking *)context)->distance;
}

static void count_visit(void *context, int32_t node) {
    (void)node;
    ((Looking *)context)->visits++;
}

TEST(a_crowd_at_one_point_is_ruled_out_by_a_tie) {
    for (Metric metric = METRIC_PLANAR; metric < METRIC_MATRIX; metric++) {
        Network network = random_points(1, 1000, metric);
        for (int32_t node = 0; node < network.node_count; node++)
            network.points.items[node] = node ? (Point){3, 4} : (Point){0, 0};
        Spatial spatial = spatial_new(&network);
        Looking looking = {network_distance(&network, 0, 1), 0};
        spatial_search(&spatial, 0, &(Visitor){is_nearer_than_the_crowd, count_visit, &looking});
        assert_in_range(looking.visits, 0, 8);
        spatial_free(&spatial);
        network_free(&network);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(weak_points_are_those_of_igraph),
        cmocka_unit_test(damage_is_what_a_failure_really_cuts_off),
        cmocka_unit_test(the_spatial_index_agrees_with_listing_all_pairs),
        cmocka_unit_test(a_crowd_at_one_point_is_ruled_out_by_a_tie),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
