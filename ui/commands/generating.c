/* generate. */
#include "generate/generate.h"
#include "ui/commands/solving.h"

static bool read_costs(const char *word, CostRange *costs, Error *error) {
    static const Parameter cost = {.name = "each of costs", .kind = PARAMETER_COUNT, .most = 1e12};
    return read_range(word, &cost, &costs->least, &costs->most, error);
}

static bool read_recipe(const Call *call, Recipe *recipe, Error *error) {
    const Kind *kind = kind_named(call->arguments.items[0], error);
    if (!kind)
        return false;
    *recipe = recipe_new(kind);
    const char *seed = call_option(call, "seed"), *nodes = call_option(call, "nodes");
    const char *candidates = call_option(call, "candidates"), *costs = call_option(call, "costs");
    return (!seed || read_seed(seed, &recipe->seed, error)) &&
           (!nodes || read_count(nodes, "nodes", 3, MOST_GENERATED_NODES, &recipe->nodes, error)) &&
           (!candidates || read_count(candidates, "candidates", 1, MOST_GENERATED_CANDIDATES,
                                      &recipe->candidates, error)) &&
           (!costs || read_costs(costs, &recipe->costs, error));
}

static bool run_generate(Shell *shell, const Call *call, Result *result) {
    Recipe recipe;
    Network network;
    if (!read_recipe(call, &recipe, &result->error) || !generate(&recipe, &network, &result->error))
        return false;
    Text name = {0};
    text_add(&name, "%s", recipe.kind->name);
    for (int32_t i = 0; i < call->settings.count; i++)
        text_add(&name, " %s=%s", call->settings.items[i].name, call->settings.items[i].value);
    workspace_load(&shell->workspace, &network, name.bytes);
    text_free(&name);
    describe_network(&shell->workspace, result);
    text_add(&result->text, "Generated with seed %s: %s.\n", readable((double)recipe.seed).text,
             recipe.kind->title);
    result->focus.kind = FOCUS_NETWORK;
    return true;
}

static const Option options[] = {
    {"seed", "N", "the same seed gives the same instance; 1 by default"},
    {"nodes", "N", "in place of the kind's own number"},
    {"candidates", "N", "the same, for the random and Euclidean kinds"},
    {"costs", "LEAST..MOST", "the range of random costs"},
    {0},
};

const Command generate_command = {
    .name = "generate",
    .usage = "KIND",
    .summary = "Make a random instance",
    .details = "Of any size: random, euclidean.\n"
               "For teaching: path, star, caterpillar, grid, ring.\n"
               "Like the papers' families: A, B, C, D, M, N, R, E.\n"
               "Like their instances: A1 to A5, B1 to B6, C1 to C4, D1 to D5, M1 to M3, N1, N2, "
               "R1, R2, E1 to E3. These are not the papers' own files.",
    .least = 1,
    .most = 1,
    .values = "KIND",
    .options = options,
    .run = run_generate};
