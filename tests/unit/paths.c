/* The three methods against a minimum-cost flow by Bellman and Ford, on nodes that are really
 * split. It shares no code with them. */
#include "paths/blockers.h"
#include "paths/route.h"
#include "tests/support/graphs.h"
#include "tests/support/testing.h"

enum { MOST_NODES = 40 };

static const Effort two_threads = {.threads = 2, .memory = 1 << 30};

/* Directed, undirected or mixed; sparse or dense; some on a long path, so that the tree is deep. */
static Digraph random_digraph(uint64_t seed, int32_t most_nodes) {
    Random random = {seed};
    const int32_t nodes = 2 + random_below(&random, most_nodes - 1);
    const int32_t count = random_below(&random, nodes * (2 + random_below(&random, 3)));
    const CostKind kind = (CostKind)random_below(&random, COST_KINDS);
    const int32_t zeros = random_below(&random, 4),
                  reach = seed % 2 ? nodes - 1 : MIN(nodes - 1, 3);
    Links links = {0};
    for (int32_t i = 0; i < count; i++) {
        int32_t u = random_below(&random, nodes),
                v = (u + 1 + random_below(&random, reach)) % nodes;
        if (random_below(&random, 3) == 0)
            SWAP(int32_t, u, v);
        const double length =
            zeros == 0 && random_below(&random, 4) ? 0 : random_cost(&random, kind);
        PUSH(links, (Link){u, v, -1, length});
    }
    const int32_t one_way[] = {0, count, count / 2};
    return digraph_new(nodes, &links, one_way[random_below(&random, 3)]);
}

typedef struct {
    int32_t tail, head, room;
    double cost;
} Residual;

typedef LIST(Residual) Residuals;

static void add_residuals(Residuals *arcs, int32_t tail, int32_t head, int32_t room, double cost) {
    PUSH(*arcs, (Residual){tail, head, room, cost});
    PUSH(*arcs, (Residual){head, tail, 0, -cost});
}

/* Node v is entered at 2v and left from 2v + 1. Link `without` is left out, and node `closed`. */
static Residuals flow_network(const Digraph *graph, Disjoint disjoint, int32_t without,
                              int32_t closed) {
    Residuals arcs = {0};
    for (int32_t v = 0; v < graph->node_count; v++)
        add_residuals(&arcs, 2 * v, 2 * v + 1,
                      v == closed                 ? 0
                      : disjoint == DISJOINT_EDGE ? 2
                                                  : 1,
                      0);
    for (int32_t i = 0; i < graph->links.count; i++) {
        const Link link = graph->links.items[i];
        add_residuals(&arcs, 2 * link.u + 1, 2 * link.v, i != without, link.length);
        if (i >= graph->one_way)
            add_residuals(&arcs, 2 * link.v + 1, 2 * link.u, i != without, link.length);
    }
    return arcs;
}

/* Sends one unit along a cheapest path, and returns its cost. */
static double send_unit(Residuals *arcs, int32_t source, int32_t sink) {
    double distance[2 * MOST_NODES];
    int32_t arrival[2 * MOST_NODES] = {0};
    for (int32_t v = 0; v < 2 * MOST_NODES; v++)
        distance[v] = v == 2 * source + 1 ? 0 : INFINITY;
    for (bool changed = true; changed;) {
        changed = false;
        for (int32_t i = 0; i < arcs->count; i++) {
            const Residual arc = arcs->items[i];
            if (arc.room && distance[arc.tail] + arc.cost < distance[arc.head] - 1e-9) {
                distance[arc.head] = distance[arc.tail] + arc.cost;
                arrival[arc.head] = i;
                changed = true;
            }
        }
    }
    for (int32_t v = 2 * sink; isfinite(distance[2 * sink]) && v != 2 * source + 1;
         v = arcs->items[arrival[v]].tail) {
        arcs->items[arrival[v]].room--;
        arcs->items[arrival[v] ^ 1].room++;
    }
    return distance[2 * sink];
}

static double flow_cost(const Digraph *graph, Disjoint disjoint, int32_t source, int32_t sink) {
    Residuals arcs = flow_network(graph, disjoint, -1, -1);
    double cost = send_unit(&arcs, source, sink);
    cost += send_unit(&arcs, source, sink);
    LIST_FREE(arcs);
    return cost;
}

static bool is_reached(const Digraph *graph, int32_t source, int32_t sink, int32_t without,
                       int32_t closed) {
    Residuals arcs = flow_network(graph, DISJOINT_EDGE, without, closed);
    const bool reached = isfinite(send_unit(&arcs, source, sink));
    LIST_FREE(arcs);
    return reached;
}

static void assert_same_cost(double cost, double expected) {
    if (isinf(expected))
        assert_true(isinf(cost));
    else
        assert_true(fabs(cost - expected) <= 1e-9 * (1 + expected));
}

/* The paths are real, simple and disjoint, and as long as stated. */
static void check_pair(const Pairs *pairs, int32_t sink, const PathPair *pair) {
    const Digraph *graph = pairs->graph;
    bool *used = NEW(bool, graph->links.count);
    int32_t *passed_by = NEW(int32_t, graph->node_count);
    for (int32_t which = 0; which < 2; which++) {
        int32_t at = pairs->tree.source;
        double length = 0;
        for (int32_t i = 0; i < pair->paths[which].count; i++) {
            const Step step = pair->paths[which].items[i];
            const Link *link = &graph->links.items[step.link];
            assert_true(step.from == at && link_joins(link, at, step.to) && !used[step.link]);
            assert_true(step.link >= graph->one_way || link->u == at);
            used[step.link] = true;
            length += link->length;
            at = step.to;
            assert_true(at != pairs->tree.source && passed_by[at] != which + 1);
            assert_true(pairs->disjoint == DISJOINT_EDGE || at == sink || !passed_by[at]);
            passed_by[at] = which + 1;
        }
        assert_int_equal(at, sink);
        assert_same_cost(pair->lengths[which], length);
    }
    assert_true(pair->lengths[0] <= pair->lengths[1]);
    assert_same_cost(pair->lengths[0] + pair->lengths[1], pairs->costs[sink]);
    assert_same_cost(pair->cost, pairs->costs[sink]);
    free(used);
    free(passed_by);
}

typedef struct {
    const Pairs *pairs;
    int32_t taken, last_sink;
} Audit;

static bool audit_pair(void *context, int32_t sink, const PathPair *pair) {
    Audit *audit = context;
    assert_true(audit->taken++ == 0 || sink > audit->last_sink);
    audit->last_sink = sink;
    check_pair(audit->pairs, sink, pair);
    return true;
}

static Pairs solved(const Digraph *graph, int32_t source, Disjoint disjoint, PairMethod method,
                    const Effort *effort) {
    Pairs pairs = pairs_new(graph, source, disjoint, method);
    assert_true(pairs_solve(&pairs, effort, &(Error){0}));
    return pairs;
}

/* Returns how many sinks have a pair. */
static int32_t check_methods(const Digraph *graph, Disjoint disjoint, const double *expected,
                             const Effort *effort) {
    int32_t sinks = 0;
    for (int32_t sink = 0; sink < graph->node_count; sink++)
        sinks += isfinite(expected[sink]) != 0;
    for (int32_t method = 0; method < METHOD_COUNT; method++) {
        Pairs pairs = solved(graph, 0, disjoint, (PairMethod)method, effort);
        for (int32_t sink = 0; sink < graph->node_count; sink++)
            assert_same_cost(pairs.costs[sink], expected[sink]);
        Audit audit = {.pairs = &pairs};
        assert_true(pairs_trace_all(&pairs, effort, audit_pair, &audit));
        assert_int_equal(audit.taken, sinks);
        pairs_free(&pairs);
    }
    return sinks;
}

TEST(every_method_finds_the_minimum_cost_flow) {
    int32_t sinks = 0;
    for (uint64_t seed = 0; seed < 6000; seed++) {
        Digraph graph = random_digraph(seed, seed % 5 ? 12 : MOST_NODES);
        const Effort effort = {.threads = seed % 64 ? 1 : 3, .memory = 1 << 30};
        for (Disjoint disjoint = DISJOINT_EDGE; disjoint <= DISJOINT_VERTEX; disjoint++) {
            double expected[MOST_NODES] = {INFINITY};
            for (int32_t sink = 1; sink < graph.node_count; sink++)
                expected[sink] = flow_cost(&graph, disjoint, 0, sink);
            sinks += check_methods(&graph, disjoint, expected, &effort);
        }
        digraph_free(&graph);
    }
    assert_true(sinks > 30000);
}

TEST(the_methods_agree_on_larger_graphs) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        Digraph graph = random_digraph(seed, 500);
        const Disjoint disjoint = seed % 4 < 2 ? DISJOINT_EDGE : DISJOINT_VERTEX;
        Pairs pairs = solved(&graph, 0, disjoint, METHOD_SINGLE_SINK, &two_threads);
        check_methods(&graph, disjoint, pairs.costs, &two_threads);
        pairs_free(&pairs);
        digraph_free(&graph);
    }
}

/* Streets with ties and zeros, a third of them one-way. */
static Digraph random_grid(Random *random, int32_t side) {
    Links links = {0};
    for (int32_t v = 0; v < side * side; v++) {
        if (v % side + 1 < side)
            PUSH(links, (Link){v, v + 1, -1, random_below(random, 4)});
        if (v + side < side * side)
            PUSH(links, (Link){v, v + side, -1, random_below(random, 4)});
    }
    for (int32_t i = 0; i < links.count / 3; i++) {
        const int32_t other = i + random_below(random, links.count - i);
        SWAP(Link, links.items[i], links.items[other]);
        if (i % 2)
            SWAP(int32_t, links.items[i].u, links.items[i].v);
    }
    return digraph_new(side * side, &links, links.count / 3);
}

/* Only a large tree has pieces that wait their turn beside those that are finished at once. */
TEST(the_single_pass_holds_on_a_large_grid) {
    enum { SIDE = 260, MIDDLE = SIDE * SIDE / 2 + SIDE / 2 };
    Random random = {1};
    Digraph graph = random_grid(&random, SIDE);
    for (Disjoint disjoint = DISJOINT_EDGE; disjoint <= DISJOINT_VERTEX; disjoint++) {
        Pairs pass = solved(&graph, MIDDLE, disjoint, METHOD_SINGLE_PASS, &two_threads);
        Pairs built = solved(&graph, MIDDLE, disjoint, METHOD_AUXILIARY, &two_threads);
        assert_true(pass.sink_count > graph.node_count * 9 / 10);
        assert_memory_equal(pass.costs, built.costs, sizeof(double) * SIDE * SIDE);
        for (int32_t sink = 0; sink < graph.node_count; sink += 499) {
            if (isinf(pass.costs[sink]))
                continue;
            PathPair pair = pairs_trace(&pass, sink);
            check_pair(&pass, sink, &pair);
            path_pair_free(&pair);
        }
        pairs_free(&pass);
        pairs_free(&built);
    }
    digraph_free(&graph);
}

static void check_blockers(const Digraph *graph, const PathTree *tree, Disjoint disjoint,
                           int32_t sink) {
    Links blockers = blockers_find(graph, tree, disjoint, sink);
    const bool reached = is_reached(graph, 0, sink, -1, -1);
    int32_t expected = 0;
    for (int32_t v = 1; reached && disjoint == DISJOINT_VERTEX && v < graph->node_count; v++)
        if (v != sink && !is_reached(graph, 0, sink, -1, v)) {
            assert_true(links_find(&blockers, v, v) >= 0);
            expected++;
        }
    const bool by_links = reached && expected == 0;
    for (int32_t i = 0; by_links && i < graph->links.count; i++)
        if (!is_reached(graph, 0, sink, i, -1)) {
            assert_true(links_find(&blockers, graph->links.items[i].u, graph->links.items[i].v) >=
                        0);
            expected++;
        }
    assert_int_equal(blockers.count, expected);
    assert_int_equal(reached && !expected, isfinite(flow_cost(graph, disjoint, 0, sink)) != 0);
    LIST_FREE(blockers);
}

TEST(blockers_are_what_no_path_avoids) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Digraph graph = random_digraph(seed, 10);
        PathTree tree = path_tree_new(&graph, 0);
        for (int32_t sink = 1; sink < graph.node_count; sink++) {
            check_blockers(&graph, &tree, DISJOINT_EDGE, sink);
            check_blockers(&graph, &tree, DISJOINT_VERTEX, sink);
        }
        path_tree_free(&tree);
        digraph_free(&graph);
    }
}

/* The two paths of the explanation lead to the sink, and add up to the pair. */
static void check_route(const Pairs *pairs, int32_t sink) {
    Route route = route_new(pairs, sink);
    assert_int_equal(route_has_pair(&route), isfinite(pairs->costs[sink]) != 0);
    if (route_has_pair(&route)) {
        const Digraph *graph = pairs->graph;
        double reduced = 0;
        for (int32_t i = 0; i < route.second.count; i++) {
            assert_int_equal(route.second.items[i].from, i ? route.second.items[i - 1].to : 0);
            reduced += route.reduced.items[i];
        }
        assert_int_equal(LAST(route.second).to, sink);
        const double first = steps_length(graph, &route.first);
        assert_same_cost(2 * first + reduced, route.pair.cost);
        assert_same_cost(first + steps_length(graph, &route.second),
                         route.pair.cost + 2 * steps_length(graph, &route.cancelled));
    }
    route_free(&route);
}

TEST(the_explanation_adds_up) {
    for (uint64_t seed = 0; seed < 3000; seed++) {
        Digraph graph = random_digraph(seed, 24);
        Pairs pairs =
            solved(&graph, 0, seed % 4 < 2 ? DISJOINT_EDGE : DISJOINT_VERTEX,
                   (PairMethod)(seed % METHOD_COUNT), &(Effort){.threads = 1, .memory = 1 << 30});
        for (int32_t sink = 1; sink < graph.node_count; sink++)
            check_route(&pairs, sink);
        pairs_free(&pairs);
        digraph_free(&graph);
    }
}

/* Step 3.2 as it is written, for one tail and one head. */
static double cheapest_chord(const ChordedTree *tree, int32_t x, int32_t b) {
    double least = INFINITY;
    for (int32_t i = 0; i < tree->out[tree->count]; i++)
        for (int32_t low = chord_tail(tree, &tree->chords[i]), high = b;
             tree->chords[i].head == b;) {
            if (x != b && (low == x || high == x))
                least = fmin(least, tree->chords[i].cost);
            if (low == high)
                break;
            int32_t *later = low > high ? &low : &high;
            *later = tree->parent[*later];
        }
    return least;
}

TEST(the_auxiliary_graph_is_the_papers) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        Digraph graph = random_digraph(seed, 20);
        const Effort effort = {.threads = 1 + (int32_t)(seed % 9), .memory = 1 << 30};
        Pairs pairs = solved(&graph, 0, DISJOINT_EDGE, METHOD_AUXILIARY, &effort);
        const ChordedTree *tree = &pairs.chorded;
        int64_t arc = 0;
        for (int32_t x = 0; x < tree->count; x++) {
            for (int32_t b = 1; b < tree->count; b++) {
                const double cost = cheapest_chord(tree, x, b);
                if (isinf(cost))
                    continue;
                const Chord chord = tree->chords[pairs.auxiliary.chord[arc++]];
                assert_true(chord.head == b && chord.cost == cost);
            }
            assert_int_equal(arc, pairs.auxiliary.start[x + 1]);
        }
        pairs_free(&pairs);
        digraph_free(&graph);
    }
}

static Digraph ring_of(int32_t count) {
    Links links = {0};
    for (int32_t v = 0; v < count; v++)
        PUSH(links, (Link){v, (v + 1) % count, 1, 1});
    return digraph_new(count, &links, 0);
}

TEST(a_long_ring_needs_no_stack) {
    enum { COUNT = 300000 };
    Digraph graph = ring_of(COUNT);
    for (int32_t method = 0; method < METHOD_COUNT; method++) {
        Pairs pairs = pairs_new(&graph, 7, DISJOINT_VERTEX, (PairMethod)method);
        assert_true(method == METHOD_SINGLE_SINK || pairs_solve(&pairs, &two_threads, &(Error){0}));
        PathPair pair = pairs_trace(&pairs, 10);
        assert_true(pair.lengths[0] == 3 && pair.cost == COUNT);
        path_pair_free(&pair);
        pairs_free(&pairs);
    }
    digraph_free(&graph);
}

TEST(the_memory_limit_is_exact) {
    Digraph graph = ring_of(100);
    Pairs pairs = solved(&graph, 0, DISJOINT_EDGE, METHOD_AUXILIARY, &two_threads);
    const int64_t bytes = 4 * pairs.auxiliary.arc_count;
    for (int64_t lack = 0; lack < 2; lack++) {
        pairs_free(&pairs);
        pairs = pairs_new(&graph, 0, DISJOINT_EDGE, METHOD_AUXILIARY);
        const Effort effort = {.threads = 2, .memory = bytes - lack};
        assert_int_equal(pairs_solve(&pairs, &effort, &(Error){0}), !lack);
    }
    pairs_free(&pairs);
    digraph_free(&graph);
}

TEST(every_method_can_be_interrupted) {
    Digraph graph = ring_of(100);
    const atomic_bool interrupt = true;
    const Effort effort = {.threads = 2, .memory = 1 << 30, .stop = {&interrupt, 0}};
    for (int32_t method = 0; method < METHOD_COUNT; method++) {
        Pairs pairs = pairs_new(&graph, 0, DISJOINT_EDGE, (PairMethod)method);
        Error error;
        assert_false(pairs_solve(&pairs, &effort, &error));
        assert_string_equal(error.message, "interrupted");
        pairs_free(&pairs);
    }
    digraph_free(&graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_finds_the_minimum_cost_flow),
        cmocka_unit_test(the_methods_agree_on_larger_graphs),
        cmocka_unit_test(the_single_pass_holds_on_a_large_grid),
        cmocka_unit_test(blockers_are_what_no_path_avoids),
        cmocka_unit_test(the_explanation_adds_up),
        cmocka_unit_test(the_auxiliary_graph_is_the_papers),
        cmocka_unit_test(a_long_ring_needs_no_stack),
        cmocka_unit_test(the_memory_limit_is_exact),
        cmocka_unit_test(every_method_can_be_interrupted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
