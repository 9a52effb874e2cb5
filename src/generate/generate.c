#include "generate/generate.h"

#include "base/suggest.h"
#include "generate/builders.h"

#include <math.h>
#include <stdio.h>

/* A family's ranges are from table 1 of Ljubić, Raidl and Kratica; a named instance's sizes are
 * from table 1 of the two later papers, where it is in one. */
// clang-format off
#define PAIRS {1, 0, 1}
#define DRAWN(name, title, ...) {name, title, build_random, __VA_ARGS__, 3}
#define NAMED(name, nodes, candidates, ...)                                                        \
    DRAWN(name, "the size and costs of that instance", {nodes, nodes}, {candidates, candidates}, __VA_ARGS__)
#define FAMILY(name, ...) DRAWN(name, "a size from the range of that family", __VA_ARGS__)
#define A(name) FAMILY(name, {20, 40}, {24, 40}, PAIRS)
#define B(name) FAMILY(name, {20, 70}, {55, 81}, PAIRS)
#define C(name) FAMILY(name, {20, 100}, {126, 182}, PAIRS)
#define D(name) FAMILY(name, {40, 100}, {315, 398}, PAIRS)
#define POINTS(name, ...)                                                                          \
    {name, "random points and links, of which the minimum spanning tree exists", build_euclidean,  \
     __VA_ARGS__, {0, 0, 0}, 3}
#define SHAPE(name, title, build, nodes, fewest)                                                   \
    {name, title, build, {nodes, nodes}, {0, 0}, {0, 0, 0}, fewest}

static const Kind kinds[] = {
    DRAWN("random", "a random tree and random candidates", {50, 50}, {200, 200}, {1, 100, 1}),
    POINTS("euclidean", {50, 50}, {0, 0}),
    SHAPE("path", "a winding path", build_path, 16, 3),
    SHAPE("star", "one hub, and leaves around it", build_star, 9, 3),
    SHAPE("caterpillar", "a path with two leaves at each node", build_caterpillar, 18, 3),
    SHAPE("grid", "a random spanning tree of a grid", build_grid, 36, 3),
    SHAPE("ring", "a ring of blocks, every other one on a bridge", build_ring, 24, 12),
    A("A"), A("A1"), A("A2"), NAMED("A3", 40, 29, PAIRS), A("A4"), A("A5"),
    B("B"), NAMED("B1", 60, 55, PAIRS), B("B2"), B("B3"), B("B4"), B("B5"), NAMED("B6", 70, 81, PAIRS),
    C("C"), C("C1"), C("C2"), NAMED("C3", 100, 149, PAIRS), C("C4"),
    D("D"), D("D1"), D("D2"), NAMED("D3", 90, 366, PAIRS), D("D4"), NAMED("D5", 100, 398, PAIRS),
    FAMILY("M", {70, 90}, {243, 349}, {10, 1000, 10}),
    NAMED("M1", 70, 290, {10, 1000, 10}),
    NAMED("M2", 80, 327, {10, 1000, 10}),
    NAMED("M3", 90, 349, {10, 1000, 10}),
    FAMILY("N", {100, 110}, {1104, 1161}, {10, 50, 1}),
    NAMED("N1", 100, 1104, {10, 50, 1}),
    NAMED("N2", 110, 1161, {10, 50, 1}),
    FAMILY("R", {200, 200}, {9715, 9745}, {1, 100, 0.1}),
    NAMED("R1", 200, 9715, {1, 100, 0.1}),
    NAMED("R2", 200, 9745, {5, 100, 0.1}),
    POINTS("E", {200, 400}, {7621, 19701}),
    POINTS("E1", {200, 200}, {19701, 19701}),
    POINTS("E2", {300, 300}, {11015, 11015}),
    POINTS("E3", {400, 400}, {7621, 7621}),
};
// clang-format on

const Kind *kind_at(int32_t index) {
    return index < COUNT_OF(kinds) ? &kinds[index] : NULL;
}

const Kind *kind_named(const char *name, Error *error) {
    Suggestion suggestion = suggestion_for(name);
    for (int32_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strcmp(kinds[i].name, name) == 0)
            return &kinds[i];
        suggestion_offer(&suggestion, kinds[i].name);
    }
    error_set(error, "unknown kind '%.60s'%s", name,
              *suggestion.hint ? suggestion.hint : "; 'help generate' lists them");
    return NULL;
}

Recipe recipe_new(const Kind *kind) {
    return (Recipe){.kind = kind, .seed = 1, .costs = {NAN, NAN, kind->costs.step}};
}

static int32_t draw(Between range, Random *random) {
    return range.least + random_below(random, range.most - range.least + 1);
}

/* With another number of nodes, a kind keeps its candidates per node. */
static bool settle_sizes(Recipe *recipe, Random *random, Error *error) {
    const Kind *kind = recipe->kind;
    const int32_t nodes = draw(kind->nodes, random), candidates = draw(kind->candidates, random);
    recipe->nodes = recipe->nodes ? recipe->nodes : nodes;
    if (recipe->nodes < kind->fewest_nodes)
        return FAIL(error, "%s needs at least %d nodes", kind->name, kind->fewest_nodes);
    if (recipe->candidates && kind->build != build_random && kind->build != build_euclidean)
        return FAIL(error, "%s takes no candidates=: all its pairs are candidates", kind->name);
    const int64_t pairs = (int64_t)(recipe->nodes - 1) * (recipe->nodes - 2) / 2;
    if (recipe->candidates > pairs)
        return FAIL(error, "a tree of %d nodes leaves only %d pair%s for candidates", recipe->nodes,
                    (int32_t)pairs, plural(pairs));
    const int64_t scaled = ((int64_t)candidates * recipe->nodes + nodes - 1) / nodes;
    if (!recipe->candidates)
        recipe->candidates = (int32_t)MIN(MIN(scaled, pairs), MOST_GENERATED_CANDIDATES);
    return true;
}

static bool settle_costs(Recipe *recipe, Error *error) {
    const Kind *kind = recipe->kind;
    CostRange *costs = &recipe->costs;
    if (isnan(costs->least)) {
        *costs = kind->costs;
        if (costs->most == 0)
            costs->most = (double)recipe->nodes * (recipe->nodes - 1) / 2;
        return true;
    }
    return kind->build == build_random ||
           FAIL(error, "%s takes no costs=: its costs are distances", kind->name);
}

/* The kind's name is in the seed, or A1 and A2 would be one instance. */
bool generate(const Recipe *recipe, Network *network, Error *error) {
    const char *name = recipe->kind->name;
    Random random = {scramble((uint64_t)recipe->seed)};
    for (; *name; name++)
        random.state = scramble(random.state + (unsigned char)*name);
    Recipe settled = *recipe;
    *network = (Network){0};
    if (!settle_sizes(&settled, &random, error) || !settle_costs(&settled, error))
        return false;
    for (int32_t node = 1; node <= settled.nodes; node++) {
        char number[16];
        snprintf(number, sizeof number, "%d", node);
        network_node(network, number);
    }
    settled.kind->build(&settled, &random, network);
    return true;
}
