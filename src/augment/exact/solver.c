#include "augment/exact/solver.h"

#include "augment/exact/first_order.h"
#include "augment/exact/rounding.h"
#include "augment/exact/separation.h"

#include <math.h>

enum { FINDS_PER_NODE = 6, MOST_PER_NODE = 500, MOST_FINDS = 2000000, LARGEST_RATIONAL = 1000 };

/* Cutting goes on while this many rounds close this share of the gap. */
typedef struct {
    int32_t rounds;
    double share;
} Patience;

enum { LONGEST_PATIENCE = 12 };
static const Patience AT_ROOT = {LONGEST_PATIENCE, 0.03}, AT_NODE = {2, 0.2};

static bool simplex_goes_on(void *context) {
    return solver_goes_on(context);
}

void solver_init(Solver *solver, const CoverTree *cover, Offer offer, const Links *start) {
    *solver = (Solver){.offer = offer,
                       .model = model_new(cover),
                       .simplex = {.go_on = simplex_goes_on, .context = solver},
                       .cost = INFINITY,
                       .phase = "bounding"};
    solver_offer(solver, start);

    for (int32_t node = 0; node < cover->tree.count; node++)
        if (tree_is_leaf(&cover->tree, node))
            rows_add(&solver->model.rows, &(Term){MAX(node, 1), 1}, 1, 1);
}

void solver_free(Solver *solver) {
    LIST_FREE(solver->offer.listed);
    model_free(&solver->model);
    simplex_free(&solver->simplex);
    LIST_FREE(solver->best);
}

/* The best solution's links stay in the model, which keeps it feasible under any valid row. */
void solver_offer(Solver *solver, const Links *links) {
    const double cost = links_cost(links);
    if (cost >= solver->cost)
        return;
    LIST_ASSIGN(solver->best, *links);
    solver->cost = cost;
    solver->bound = fmin(solver->bound, cost);
    model_add_all(&solver->model, links);
}

void solver_try_first(Solver *solver, const Links *first) {
    Links links = links_concat(first, &solver->best), solution = {0};
    double *key = NEW(double, links.count);
    if (cover_in_order(solver->model.cover, &links, key, &solution))
        solver_offer(solver, &solution);
    free(key);
    LIST_FREE(solution);
    LIST_FREE(links);
}

static double round_to_grain(const Solver *solver, double bound) {
    if (solver->grain == 0 || !isfinite(bound))
        return bound;
    return fmax(bound, solver->grain * ceil(bound / solver->grain * (1 - 1e-13) - 1e-9));
}

bool solver_excludes(const Solver *solver, double bound) {
    return round_to_grain(solver, bound) >= solver->cost * (1 - PROOF_TOLERANCE / 2);
}

void solver_prove(Solver *solver, double bound) {
    solver->bound = solver_excludes(solver, bound)
                        ? solver->cost
                        : fmax(solver->bound, round_to_grain(solver, bound));
}

bool solver_goes_on(Solver *solver) {
    solver->halted = solver->halted ||
                     (solver->report && !solver->report(solver->context, solver)) ||
                     stop_due(solver->stop);
    return !solver->halted && solver->bound < solver->cost;
}

static void try_rounding(Solver *solver) {
    Links rounded = {0};
    if (cover_by_rounding(&solver->model, &rounded))
        solver_offer(solver, &rounded);
    LIST_FREE(rounded);
}

static int32_t count_negative(const Prices *prices) {
    int32_t count = 0;
    for (int32_t i = 0; i < prices->found.count; i++)
        count += prices->found.items[i].reduced < 0;
    return count;
}

/* Early duals are wild, and a search of all pairs would find much and prove nothing. Later, with
 * few finds, each node may keep more of them, so that none is missed and the bound is sharp. */
static Prices price_model(Solver *solver, double *bound) {
    const Model *model = &solver->model;
    const double own = model_bound(&solver->model);
    const int32_t per_node =
        FINDS_PER_NODE +
        MIN(4 * model->cover->tree.count / (solver->last_finds + 1), MOST_PER_NODE);
    const Request request = {0, PRICING_MARGIN, solver->last_finds ? per_node : FINDS_PER_NODE,
                             MOST_FINDS};
    if (solver->nearby) {
        Prices prices = price(&(Offer){.listed = *solver->nearby}, model, request, solver->stop);
        if (count_negative(&prices) > solver->best.count / 20)
            return prices;
        LIST_FREE(prices.found);
        solver->nearby = NULL;
    }
    const Prices prices = price(&solver->offer, model, request, solver->stop);
    solver->last_finds = prices.found.count + 1;
    *bound = fmax(*bound, own - prices_shortfall(&prices, model));
    return prices;
}

/* With columns fixed out, those in the model may no longer cover the tree. Covering is monotone,
 * so the node has a solution exactly if all the other listed links make one. */
static bool restore_feasibility(Solver *solver) {
    Model *model = &solver->model;
    Links allowed = {0}, solution = {0};
    for (int32_t i = 0; i < solver->offer.listed.count; i++) {
        const Link *link = &solver->offer.listed.items[i];
        const int32_t column = model_find(model, span_of(model->cover, link->u, link->v));
        if (column < 0 || model->columns.items[column].fixing != FIXED_OUT)
            PUSH(allowed, *link);
    }
    const bool feasible = cover_greedily(model->cover, &allowed, &solution);
    model_add_all(model, &solution);
    model_reset_basis(model);
    LIST_FREE(solution);
    LIST_FREE(allowed);
    return feasible;
}

static Relaxed solve_model(Solver *solver, bool at_root, bool rational) {
    solver->programs++;
    LpStatus status = simplex_solve(&solver->simplex, &solver->model, rational);
    if (status == LP_INFEASIBLE && !at_root) {
        if (!restore_feasibility(solver))
            return RELAXED_EXCLUDED;
        status = simplex_solve(&solver->simplex, &solver->model, rational);
    }
    if (status == LP_INFEASIBLE)
        error_set(&solver->simplex.fault, "it found no solution to a program that has one");
    solver->halted |=
        status != LP_OPTIMAL && (status != LP_STOPPED || solver->bound < solver->cost);
    return status == LP_OPTIMAL ? RELAXED_OPEN : RELAXED_HALTED;
}

static bool is_integral(const Model *model) {
    for (int32_t i = 0; i < model->columns.count; i++)
        if (fabs(model->columns.items[i].x - nearbyint(model->columns.items[i].x)) > 1e-6)
            return false;
    return true;
}

/* The cheaper kinds first; Gomory's cuts only once those have nearly run dry. */
static int32_t separate(Solver *solver, bool deeply) {
    Model *model = &solver->model;
    const int32_t few = solver->simplex.rows.count / 100;
    double *load = edge_loads(model);
    const int32_t needed = separate_covers(model, load, 1e-6) + separate_partitions(model, 1e-5);
    int32_t found = needed + separate_parity(model, load, 0.01);
    free(load);
    if (deeply && found <= few)
        found += separate_gomory(model, &solver->simplex);
    return found;
}

typedef struct {
    Patience patience;
    double objective[LONGEST_PATIENCE];
    int32_t rounds;
} Progress;

static bool has_stalled(Progress *progress, const Solver *solver, double objective) {
    double *earlier = &progress->objective[progress->rounds % progress->patience.rounds];
    const bool stalled = progress->rounds++ >= progress->patience.rounds &&
                         objective - *earlier <=
                             progress->patience.share * (solver->cost - solver->grain - *earlier);
    *earlier = objective;
    return stalled;
}

Relaxed relax(Solver *solver, bool at_root, double *bound) {
    Model *model = &solver->model;
    Progress progress = {.patience = at_root ? AT_ROOT : AT_NODE};
    for (bool rational = false, stalled = false;;) {
        const Relaxed solved = solve_model(solver, at_root, rational);
        if (solved != RELAXED_OPEN)
            return solved;
        Prices prices = price_model(solver, bound);
        try_rounding(solver);
        if (at_root)
            solver_prove(solver, *bound);
        const bool excluded = solver_excludes(solver, *bound), going = solver_goes_on(solver);
        const double objective = model_objective(model);
        const bool integral = is_integral(model),
                   converged = objective - *bound < 0.1 * (solver->cost - objective);
        stalled = (converged && has_stalled(&progress, solver, objective)) || stalled;
        const int32_t cuts =
            excluded || !going || (stalled && !integral) ? 0 : separate(solver, converged);
        const int32_t columns = add_best_prices(&prices, model);
        LIST_FREE(prices.found);
        if (excluded || !going)
            return excluded ? RELAXED_EXCLUDED : RELAXED_HALTED;
        /* A solution that the duals fail to prove: costs too far apart for floating point. */
        const bool imprecise = !cuts && !columns && integral && !rational &&
                               solver->simplex.rows.count <= LARGEST_RATIONAL;
        if (!cuts && !columns && !imprecise)
            return RELAXED_OPEN;
        rational |= imprecise;
        if (cuts && !stalled)
            model_purge(model, &solver->best);
    }
}

double relax_roughly(Solver *solver, int32_t iterations, Links *rounded) {
    Model *model = &solver->model;
    double bound = 0;
    first_order_solve(model, iterations, solver->stop);
    Prices prices = price_model(solver, &bound);
    if (!stop_due(solver->stop)) {
        cover_by_rounding(model, rounded);
        double *load = edge_loads(model);
        separate_covers(model, load, 0.02);
        separate_partitions(model, 0.05);
        separate_parity(model, load, 0.1);
        free(load);
        add_best_prices(&prices, model);
        model_purge(model, &solver->best);
    }
    LIST_FREE(prices.found);
    return bound;
}
