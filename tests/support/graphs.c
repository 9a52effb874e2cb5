#include "tests/support/graphs.h"

#include "tests/support/testing.h"

#include <stdio.h>

enum { MOST_NODES = 64 };

double random_cost(Random *random, CostKind kind) {
    switch (kind) {
    case COSTS_ONE_TWO:
        return 1 + random_below(random, 2);
    case COSTS_WITH_ZEROS:
        return random_below(random, 4);
    case COSTS_WIDE:
        return pow(10, 12 * random_unit(random) - 3);
    case COSTS_REAL:
        return 100 * random_unit(random);
    default:
        return 1 + random_below(random, 20);
    }
}

Network numbered_nodes(int32_t count) {
    Network network = {0};
    for (int32_t node = 0; node < count; node++) {
        char name[16];
        snprintf(name, sizeof name, "%d", node);
        network_node(&network, name);
    }
    return network;
}

static void add_random_links(Random *random, int32_t nodes, int32_t count, CostKind kind,
                             Links *links) {
    for (int32_t i = 0; i < count && nodes > 1; i++) {
        const int32_t u = random_below(random, nodes),
                      v = (u + 1 + random_below(random, nodes - 1)) % nodes;
        const double cost = random_cost(random, kind);
        PUSH(*links, (Link){u, v, cost, cost});
    }
}

Network random_network(uint64_t seed, int32_t most_nodes, int32_t most_candidates, bool connected) {
    Random random = {scramble(seed)};
    const int32_t nodes = 1 + random_below(&random, most_nodes), shape = random_below(&random, 4);
    Network network = numbered_nodes(nodes);
    int32_t *name = order_new(nodes);
    random_shuffle(&random, name, nodes);
    for (int32_t node = 1; node < nodes; node++) {
        const int32_t parent =
            shape == 0 ? node - 1 : random_below(&random, shape == 1 ? MIN(node, 2) : node);
        if (connected || random_below(&random, 5))
            PUSH(network.edges, (Link){name[parent], name[node], 1, 1});
    }
    free(name);
    add_random_links(&random, nodes, random_below(&random, 5) - 2, COSTS_SMALL, &network.edges);
    const int32_t count = most_candidates - random_tournament(&random, most_candidates + 1, 3);
    add_random_links(&random, nodes, count, (CostKind)random_below(&random, COST_KINDS),
                     &network.candidates);
    return network;
}

Network random_points(uint64_t seed, int32_t count, Metric metric) {
    Random random = {scramble(seed)};
    Network network = numbered_nodes(count);
    const int32_t side = 3 + random_below(&random, 3 * count);
    for (int32_t node = 0; node < count && metric != METRIC_UNIT; node++) {
        network.points.items[node].x = 360.0 * random_below(&random, side) / side - 180;
        network.points.items[node].y = 160.0 * random_below(&random, side) / side - 80;
    }
    network.metric = metric;
    network.located = metric != METRIC_UNIT;
    network.all_pairs = true;
    return network;
}

/* By flooding sets of nodes; -1 stands for no failure. */
static int32_t count_pieces(const Links *graph, int32_t nodes, int32_t failed_node,
                            int32_t failed_link) {
    uint64_t neighbours[MOST_NODES] = {0}, left = 0;
    for (int32_t node = 0; node < nodes; node++)
        left |= (uint64_t)(node != failed_node) << node;
    for (int32_t i = 0; i < graph->count; i++)
        if (i != failed_link) {
            neighbours[graph->items[i].u] |= UINT64_C(1) << graph->items[i].v;
            neighbours[graph->items[i].v] |= UINT64_C(1) << graph->items[i].u;
        }

    int32_t pieces = 0;
    for (; left; pieces++)
        for (uint64_t wave = left & -left; wave;
             wave = (wave | neighbours[__builtin_ctzll(wave)]) & left)
            left &= ~(wave & -wave);
    return pieces;
}

int64_t brute_weakness(const Network *network, Problem problem, const Links *links) {
    const int32_t nodes = network->node_count;
    assert_in_range(nodes, 0, MOST_NODES);
    Links graph = links_concat(&network->edges, links);
    const int32_t pieces = count_pieces(&graph, nodes, -1, -1);
    int64_t weakness = (pieces - 1) * ((int64_t)1 << 32);
    for (int32_t i = 0; i < (problem == PROBLEM_EDGE ? graph.count : nodes); i++) {
        const int32_t after = problem == PROBLEM_EDGE ? count_pieces(&graph, nodes, -1, i)
                                                      : count_pieces(&graph, nodes, i, -1);
        weakness += MAX(after - pieces, 0);
    }
    LIST_FREE(graph);
    return weakness;
}

typedef struct {
    const Network *network;
    Problem problem;
    int64_t weakness;
    double best;
} Enumeration;

/* Links before `first` are decided, and cost `spent`; a subset of a failing set fails too. */
static void try_dropping(Enumeration *search, Links *links, int32_t first, double spent) {
    if (spent >= search->best)
        return;
    if (first == links->count) {
        search->best = spent;
        return;
    }
    const Link link = links->items[first];
    links->items[first] = POP(*links);
    if (brute_weakness(search->network, search->problem, links) == search->weakness)
        try_dropping(search, links, first, spent);
    links->items[links->count++] = links->items[first];
    links->items[first] = link;
    try_dropping(search, links, first + 1, spent + link.cost);
}

double brute_optimum(const Network *network, Problem problem, const Links *given,
                     const Links *offered) {
    Links links = links_concat(given, offered);
    Enumeration search = {network, problem, brute_weakness(network, problem, &links), INFINITY};
    try_dropping(&search, &links, given->count, links_cost(given));
    LIST_FREE(links);
    return search.best;
}

bool has_redundant_link(const Network *network, Problem problem, const Links *links) {
    const int64_t weakness = brute_weakness(network, problem, links);
    Links fewer = {0};
    bool redundant = false;
    for (int32_t i = 0; i < links->count && !redundant; i++) {
        LIST_ASSIGN(fewer, *links);
        fewer.items[i] = POP(fewer);
        redundant = links_find(&network->forced, links->items[i].u, links->items[i].v) < 0 &&
                    brute_weakness(network, problem, &fewer) == weakness;
    }
    LIST_FREE(fewer);
    return redundant;
}

Run run_algorithm(const Network *network, Problem problem, const char *name, const char *settings) {
    Error error = {""};
    const Algorithm *algorithm = algorithm_named(name, &error);
    assert_non_null(algorithm);
    Task task = {.network = network,
                 .problem = problem,
                 .settings = settings_new(algorithm, false),
                 .known_bound = NAN};
    char *copy = string_clone(settings), *rest = NULL;
    for (char *word = strtok_r(copy, " =", &rest); word; word = strtok_r(NULL, " =", &rest))
        assert_true(settings_set(&task.settings, word, strtok_r(NULL, " =", &rest), &error));
    free(copy);
    Run run;
    if (!solve(&task, &run, &error))
        fail_msg("%s", error.message);
    return run;
}
