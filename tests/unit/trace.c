#include "graph/trace.h"
#include "graph/failure.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

static bool has(const Ints *list, int32_t item) {
    for (int32_t i = 0; i < list->count; i++)
        if (list->items[i] == item)
            return true;
    return false;
}

static bool splits(const Network *network, int32_t pieces, Link failed) {
    Pieces after = pieces_after(&network->edges, NULL, network->node_count, failed);
    const bool more = after.count > pieces;
    pieces_free(&after);
    return more;
}

TEST(findings_are_the_engines_and_those_of_failing_each_part) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        Network network = random_network(seed, 14, 6, seed % 4);
        LIST_APPEND(network.edges, network.candidates.items, network.candidates.count / 2);
        Blocks blocks = blocks_find(&network.edges, network.node_count);
        Trace trace = trace_new(&network, (int32_t)(seed % (uint64_t)network.node_count));
        TraceState end = trace_state_at(&trace, trace.steps.count);
        assert_int_equal(end.cut_points.count, blocks.cut_count);
        assert_int_equal(end.bridges.count, blocks.bridge_count);
        assert_int_equal(end.blocks.count, blocks.block_count);
        for (int32_t node = 0; node < network.node_count; node++)
            assert_int_equal(has(&end.cut_points, node),
                             splits(&network, blocks.piece_count, (Link){node, node, 0, 0}));
        for (int32_t edge = 0; edge < network.edges.count; edge++) {
            assert_int_not_equal(end.edges[edge], EDGE_UNSEEN);
            assert_int_equal(has(&end.bridges, edge),
                             splits(&network, blocks.piece_count, network.edges.items[edge]));
        }
        trace_state_free(&end);
        trace_free(&trace);
        blocks_free(&blocks);
        network_free(&network);
    }
}

TEST(each_step_happens_at_the_top_of_the_stack_and_for_the_reason_given) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        Network network = random_network(seed, 12, 6, seed % 4);
        LIST_APPEND(network.edges, network.candidates.items, network.candidates.count / 2);
        Trace trace = trace_new(&network, 0);
        for (int32_t at = 0; at < trace.steps.count; at++) {
            const TraceStep step = trace.steps.items[at];
            TraceState now = trace_state_at(&trace, at + 1);
            assert_true(step.kind == TRACE_START || LAST(now.stack) == step.node);
            assert_true(step.kind != TRACE_BACK_EDGE || has(&now.stack, step.other));
            assert_true(step.kind != TRACE_BRIDGE || now.low[step.other] > trace.number[step.node]);
            assert_true(!trace_is_finding(step.kind) ||
                        now.low[step.other] >= trace.number[step.node]);
            trace_state_free(&now);
        }
        trace_free(&trace);
        network_free(&network);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(findings_are_the_engines_and_those_of_failing_each_part),
        cmocka_unit_test(each_step_happens_at_the_top_of_the_stack_and_for_the_reason_given),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
