/* The exact method from start to end; man/netaug-algorithms.7.md explains it. */
#include "augment/exact/first_bounds.h"
#include "augment/exact/grain.h"
#include "augment/exact/regions.h"
#include "augment/exact/rounding.h"
#include "augment/listing.h"
#include "augment/reduction.h"
#include "augment/search.h"
#include "augment/unit.h"
#include "base/parallel.h"
#include "graph/nearest.h"

#include <math.h>

enum {
    NEAREST = 5,
    LARGE_TREE = 9000,        /* from here on the first-order method goes first */
    REGIONS_WORTHWHILE = 300, /* links in a solution */
    ROUGH_ITERATIONS = 300,
    ROUGH_ROUNDS_ALONE = 6, /* before its rounded solutions are worth improving */
    FIRST_NODES = 30,
    FIRST_LISTED = 100000,
    MOST_LISTED = 8000000
};

typedef struct {
    Search *search;
    const CoverTree *cover;
    const Links *fixed;
    Links nearby;
    Solver solver;
    Regions regions;
    double reported;
    double gap;

    /* For the tasks of one batch. */
    Stop stop;
    bool rough;
    double rough_bound;
    Links rounded;
} Exact;

static bool report(void *context, const Solver *solver) {
    Exact *exact = context;
    Search *search = exact->search;
    if (solver->cost < exact->reported) {
        Links links = links_concat(exact->fixed, &solver->best);
        search_offer(search, &links);
        LIST_FREE(links);
        exact->reported = solver->cost;
    }
    search_bound(search, links_cost(exact->fixed) + solver->bound);
    search->evaluations = solver->programs;
    search->phase = solver->phase;
    return search_pulse(search) && !(gap_percent(search->cost, search->bound) <= exact->gap);
}

static void do_task(void *context, int32_t index) {
    Exact *exact = context;
    if (exact->rough && index == 0)
        exact->rough_bound = relax_roughly(&exact->solver, ROUGH_ITERATIONS, &exact->rounded);
    else
        regions_solve(&exact->regions, index - exact->rough, exact->solver.grain, &exact->stop);
}

/* Solves some regions, and beside them a round of the first-order method if `rough`. */
static void run_batch(Exact *exact, int32_t region_count, bool rough) {
    Solver *solver = &exact->solver;
    simplex_unload(&solver->simplex);
    const int32_t count = region_count ? regions_choose(&exact->regions, solver, region_count) : 0;
    exact->stop = *solver->stop;
    exact->rough = rough;
    exact->rounded.count = 0;
    run_in_parallel(count + rough, simplex_is_reentrant() ? exact->search->settings->threads : 1,
                    do_task, exact);
    if (region_count)
        regions_merge(&exact->regions, solver);
    if (exact->rounded.count)
        solver_offer(solver, &exact->rounded);
    if (rough)
        solver_prove(solver, exact->rough_bound);
    solver->programs += count + rough;
}

static int32_t batch_size(const Exact *exact) {
    return MAX(4, exact->search->instance->network->node_count / 4 / exact->regions.size) *
           MAX(exact->search->settings->threads / 2, 1);
}

static void sweep_regions(Exact *exact) {
    exact->solver.phase = "improving regions";
    for (const int32_t sweep = exact->regions.sweeps;
         exact->regions.sweeps == sweep && solver_goes_on(&exact->solver);)
        run_batch(exact, batch_size(exact), false);
}

/* Goes on while a stretch of rounds closes a tenth of the gap. */
static void close_in_roughly(Exact *exact) {
    enum { STRETCH = 15 };
    Solver *solver = &exact->solver;
    solver->phase = "bounding and improving regions";
    double gap = INFINITY;
    for (int32_t round = 0; solver_goes_on(solver); round++) {
        if (round % STRETCH == 0 && solver->cost - solver->bound > 0.9 * gap)
            break;
        if (round % STRETCH == 0)
            gap = solver->cost - solver->bound;
        run_batch(exact, round < ROUGH_ROUNDS_ALONE ? 0 : batch_size(exact), true);
    }
    model_reset_basis(&solver->model);
}

/* Where the tree has long bare chains, links between its leaves beat any near ones. */
static void try_leaf_links(Exact *exact) {
    Links links = {0}, solution = {0};
    if (!exact->solver.offer.spatial || !solver_goes_on(&exact->solver))
        return;
    complete_with_pairs(exact->search->instance, exact->search->cutoff, &links);
    if (!stop_due(exact->search->cutoff) && cover_greedily(exact->cover, &links, &solution))
        solver_offer(&exact->solver, &solution);
    LIST_FREE(solution);
    LIST_FREE(links);
}

/* Each restart keeps the cuts and has twice the nodes. */
static void close_in(Exact *exact) {
    Solver *solver = &exact->solver;
    bound_by_leaves(solver);
    try_leaf_links(exact);
    bound_by_chain(solver);
    bound_by_hubs(solver, exact->search->instance->network->node_count);
    if (exact->cover->tree.count >= LARGE_TREE)
        close_in_roughly(exact);
    int32_t most = FIRST_LISTED;
    for (int64_t nodes = FIRST_NODES; solver_goes_on(solver); nodes *= nodes < INT32_MAX ? 2 : 1) {
        double bound = 0;
        solver->phase = "cutting";
        if (relax(solver, true, &bound) != RELAXED_OPEN)
            break;
        if (solver->best.count >= REGIONS_WORTHWHILE)
            sweep_regions(exact);
        if (solver_goes_on(solver))
            branch(solver, most, nodes);
        most = MIN(2 * most, MOST_LISTED);
    }
    report(exact, solver);
}

/* `exact` comes with its search, tree and links. */
static void solve_tree(Exact *exact, Offer offer) {
    Search *search = exact->search;
    Links start = {0};
    exact->reported = INFINITY;
    exact->gap = setting(search->settings, "gap");
    cover_greedily(exact->cover, &exact->nearby, &start);
    solver_init(&exact->solver, exact->cover, offer, &start);
    exact->solver.nearby = offer.spatial ? &exact->nearby : NULL;
    exact->solver.grain = cost_grain(search->instance);
    exact->solver.stop = &search->stop;
    exact->solver.report = report;
    exact->solver.context = exact;
    exact->regions =
        regions_new(search->instance, exact->fixed, &exact->nearby, search->settings->seed);
    close_in(exact);
    if (*exact->solver.simplex.fault.message)
        text_add(&search->warnings,
                 "GLPK failed (%s); this is the best solution found until then\n",
                 exact->solver.simplex.fault.message);
    regions_free(&exact->regions);
    solver_free(&exact->solver);
    LIST_FREE(exact->rounded);
    LIST_FREE(start);
}

static void solve_all_pairs(Search *search) {
    const Instance *instance = search->instance;
    CoverTree cover = instance_tree(instance, NULL, TREE_COMPACT);
    Spatial spatial = spatial_new_until(instance->network, search->cutoff);
    Exact exact = {.search = search, .cover = &cover, .fixed = &(Links){0}};
    nearest_links(&spatial, NEAREST, &instance->barred, &exact.nearby);
    complete_with_pairs(instance, search->cutoff, &exact.nearby);
    if (!stop_due(search->cutoff))
        solve_tree(&exact, (Offer){.spatial = &spatial, .barred = &instance->barred});
    LIST_FREE(exact.nearby);
    spatial_free(&spatial);
    cover_tree_free(&cover);
}

static void solve_listed(Search *search) {
    Reduction reduction = reduction_new(search->instance, LOG_OFF, &search->stop);
    Exact exact = {.search = search,
                   .cover = &reduction.cover,
                   .fixed = &reduction.fixed,
                   .nearby = reduction_kept_links(&reduction)};
    if (!stop_due(search->cutoff))
        solve_tree(&exact, (Offer){.listed = reduction_kept_links(&reduction)});
    LIST_FREE(exact.nearby);
    reduction_free(&reduction);
}

static bool run(Search *search, Error *error) {
    (void)error;
    const Network *network = search->instance->network;
    if (has_unit_costs(network) && offer_fewest_links(search))
        return true;
    if (network->all_pairs)
        solve_all_pairs(search);
    else
        solve_listed(search);
    return true;
}

static const Parameter parameters[] = {
    {"gap", PARAMETER_PERCENT, 0, 0, 0, 1e6,
     "stop once the cost is proven within this many per cent of the optimum", NULL},
    {0},
};

const Algorithm exact_algorithm = {.name = "exact",
                                   .title =
                                       "branch-and-cut: the optimum with a proof, or a proven gap",
                                   .solves = {true, true},
                                   .time = 60,
                                   .parameters = parameters,
                                   .run = run};
