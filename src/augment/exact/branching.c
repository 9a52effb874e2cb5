/* Dives, and goes back to the open node with the least bound. Cuts hold everywhere. */
#include "augment/exact/solver.h"

#include <math.h>

typedef struct {
    int32_t parent; /* -1 at the root, which fixes nothing */
    Link link;
    Fixing fixing;
    double bound;
} Node;

typedef struct {
    Solver *solver;
    LIST(Node) nodes;
    Ints open;
    double ceiling; /* a bound for the solutions with a link that is not listed */
} Branching;

/* A link whose reduced cost exceeds the gap is in no better solution. The model's own columns
 * are listed too, so that it can drop them. Each span is listed once. */
static double list_promising(Solver *solver, int32_t most, Offer *offer) {
    Model *model = &solver->model;
    model_refresh(model);
    const double own = model_bound(model), gap = solver->cost - own - 0.999 * solver->grain;
    Prices prices =
        price(&solver->offer, model, (Request){fmax(gap, 0), 0, most, most}, solver->stop);
    const double ceiling = own - prices_shortfall(&prices, model) + fmax(prices.unseen, 0);
    Model distinct = model_new(model->cover);
    for (int32_t i = 0; i < model->columns.count; i++)
        model_add(&distinct, &model->columns.items[i].link);
    for (int32_t i = 0; i < prices.found.count; i++)
        model_add(&distinct, &prices.found.items[i].link);
    for (int32_t i = 0; i < distinct.columns.count; i++) {
        PUSH(offer->listed, distinct.columns.items[i].link);
        if (i < model->columns.count)
            model->columns.items[i].link = distinct.columns.items[i].link;
    }
    model_free(&distinct);
    LIST_FREE(prices.found);
    return ceiling;
}

static void apply_fixings(const Branching *branching, int32_t node) {
    Model *model = &branching->solver->model;
    for (int32_t i = 0; i < model->columns.count; i++)
        model->columns.items[i].fixing = FIXED_NOT;
    for (; node > 0; node = branching->nodes.items[node].parent) {
        const int32_t column = model_add(model, &branching->nodes.items[node].link);
        model->columns.items[column].fixing = branching->nodes.items[node].fixing;
    }
}

/* A dear link far from whole; failing that, any in use. -1 if all those in use are fixed. */
static int32_t choose_column(const Model *model) {
    int32_t best = -1;
    double highest = -1;
    for (int32_t i = 0; i < model->columns.count; i++) {
        const Column *column = &model->columns.items[i];
        const double distance = fabs(column->x - nearbyint(column->x));
        const double score = distance > 1e-6 ? 1 + distance * (column->link.cost + 1e-9) : 0;
        if (column->fixing == FIXED_NOT && column->x > 1e-6 && score > highest) {
            highest = score;
            best = i;
        }
    }
    return best;
}

static void add_child(Branching *branching, int32_t parent, const Link *link, Fixing fixing) {
    const Node child = {parent, *link, fixing, branching->nodes.items[parent].bound};
    PUSH(branching->open, branching->nodes.count);
    PUSH(branching->nodes, child);
}

/* Drops the excluded nodes, proves the least bound of the rest, and puts its node last. */
static void survey(Branching *branching, bool diving) {
    Ints *open = &branching->open;
    const Node *nodes = branching->nodes.items;
    int32_t count = 0, least = 0;
    for (int32_t i = 0; i < open->count; i++) {
        if (solver_excludes(branching->solver, nodes[open->items[i]].bound))
            continue;
        open->items[count] = open->items[i];
        least = nodes[open->items[count]].bound <= nodes[open->items[least]].bound ? count : least;
        count++;
    }
    open->count = count;
    solver_prove(branching->solver,
                 fmin(branching->ceiling, count ? nodes[open->items[least]].bound : INFINITY));
    if (count && !diving)
        SWAP(int32_t, open->items[least], LAST(*open));
}

/* If the links fixed in are a solution by themselves, no other below the node is cheaper, and
 * rounding has found it. Returns whether the node was split. */
static bool explore(Branching *branching) {
    Solver *solver = branching->solver;
    const int32_t node = POP(branching->open);
    apply_fixings(branching, node);
    const Relaxed relaxed = relax(solver, false, &branching->nodes.items[node].bound);
    const int32_t column = relaxed == RELAXED_OPEN ? choose_column(&solver->model) : -1;
    if (relaxed == RELAXED_HALTED)
        PUSH(branching->open, node);
    if (column < 0)
        return false;
    add_child(branching, node, &solver->model.columns.items[column].link, FIXED_OUT);
    add_child(branching, node, &solver->model.columns.items[column].link, FIXED_IN);
    return true;
}

void branch(Solver *solver, int32_t most, int64_t nodes) {
    Offer other = {0};
    Branching branching = {.solver = solver, .ceiling = list_promising(solver, most, &other)};
    const bool complete = solver_excludes(solver, branching.ceiling);
    SWAP(Offer, solver->offer, other);
    solver->phase = "branching";
    PUSH(branching.nodes, (Node){.parent = -1, .bound = solver->bound});
    PUSH(branching.open, 0);
    for (; nodes > 0 && branching.open.count && solver_goes_on(solver); nodes--)
        survey(&branching, explore(&branching));
    apply_fixings(&branching, 0);
    if (!complete)
        SWAP(Offer, solver->offer, other);
    LIST_FREE(other.listed);
    LIST_FREE(branching.nodes);
    LIST_FREE(branching.open);
}
