#include "design/flow_model.h"

#include "base/glpk_guard.h"

#include <glpk.h>

enum { MOST_FLOW_VARIABLES = 400000, SLICE = 100 };

/* The known objective is scaled to this, so that GLPK's absolute tolerances are negligible. */
static const double SCALED_OBJECTIVE = 1e5;

/* A bound from GLPK this near an objective proves it. */
static const double TOLERANCE = 1e-9;

typedef struct {
    int32_t tail, head, choice;
} FlowArc;

typedef struct {
    const DesignTask *task;
    const Market *market;
    Goal goal;
    LIST(FlowArc) arcs;  /* the y of arc a is column a + 1 */
    double known, scale; /* the objective to beat, without the sunk cost; from it to GLPK's */
    double enough;       /* a bound above this proves it */
    double heaviest;     /* the unit of flow in the rows of capacity */
    double started;

    glp_prob *problem;
    Ints rows, columns; /* the matrix, from entry 1 */
    Doubles values;
    int *capacity_row, budget_row;

    double bound;    /* in GLPK's scale */
    int32_t *choice; /* by node: GLPK's best; NULL if it found none */
} FlowModel;

static void list_arcs(FlowModel *model, const Ascent *ascent) {
    const Market *market = model->market;
    const double most_slack = (model->known + market->sunk) * (1 + TOLERANCE) - ascent->bound;
    for (int32_t i = 0; i < 2 * market->choices.count; i++) {
        const Choice *choice = &market->choices.items[i / 2];
        const Link *way = &market->ways.items[choice->way];
        const FlowArc arc = {i % 2 ? way->v : way->u, i % 2 ? way->u : way->v, i / 2};
        if (arc.tail != market->root && !market->is_leaf[arc.head] &&
            !(ascent->slack && ascent->slack[i] > most_slack))
            PUSH(model->arcs, arc);
    }
}

static int add_row(FlowModel *model, int type, double bound) {
    const int row = glp_add_rows(model->problem, 1);
    glp_set_row_bnds(model->problem, row, type, bound, bound);
    return row;
}

/* Capping the cost keeps the numbers in range, and a design that pays the cap loses anyway. */
static int add_column(FlowModel *model, int kind, double cost) {
    const int column = glp_add_cols(model->problem, 1);
    glp_set_col_bnds(model->problem, column, GLP_LO, 0, 0);
    glp_set_col_kind(model->problem, column, kind);
    glp_set_obj_coef(model->problem, column, fmin(cost, 2 * model->known) * model->scale);
    return column;
}

static void put(FlowModel *model, int row, int column, double value) {
    if (!row || value == 0)
        return;
    PUSH(model->rows, row);
    PUSH(model->columns, column);
    PUSH(model->values, value);
}

/* The rows of the nodes are made as they are needed. */
static int row_of(FlowModel *model, int *rows, int32_t node, int type, double bound) {
    if (!rows[node] && node != model->market->root)
        rows[node] = add_row(model, type, bound);
    return rows[node];
}

static void add_arcs(FlowModel *model) {
    int *leaving = NEW(int, model->market->node_count);
    for (int32_t a = 0; a < model->arcs.count; a++) {
        const FlowArc arc = model->arcs.items[a];
        const Choice *choice = &model->market->choices.items[arc.choice];
        const int y = add_column(model, GLP_BV, choice->kind == CHOICE_COPIES ? 0 : choice->fixed);
        put(model, row_of(model, leaving, arc.tail, GLP_UP, 1), y, 1);
    }
    free(leaving);
}

static void add_unit(FlowModel *model, int32_t a, int at_least_one, double cost, double capacity) {
    const double all_flow = model->heaviest * model->market->sources.count;
    const int z = add_column(model, GLP_IV, cost);
    put(model, model->capacity_row[a], z, fmin(capacity, all_flow) / model->heaviest);
    put(model, at_least_one, z, 1);
}

static void add_units(FlowModel *model, int32_t a) {
    const Market *market = model->market;
    const Choice *choice = &market->choices.items[model->arcs.items[a].choice];
    if (choice->kind == CHOICE_LINEAR)
        return;
    model->capacity_row[a] = add_row(model, GLP_LO, 0);
    const int at_least_one =
        choice->kind == CHOICE_COPIES || !market->weightless ? add_row(model, GLP_LO, 0) : 0;
    put(model, at_least_one, a + 1, -1);
    if (choice->kind == CHOICE_COPIES)
        add_unit(model, a, at_least_one, choice->fixed, choice->capacity);
    for (PipeMenu rest = choice->menu; rest; rest &= rest - 1) {
        const Pipe pipe = market->catalogue.pipe[__builtin_ctzll(rest)];
        add_unit(model, a, at_least_one, choice->length * pipe.cost, pipe.capacity);
    }
}

static void add_commodity(FlowModel *model, int32_t source) {
    const Market *market = model->market;
    const double weight = market->weight[source];
    int *balance = NEW(int, market->node_count);
    row_of(model, balance, source, GLP_FX, 1);
    for (int32_t a = 0; a < model->arcs.count; a++) {
        const FlowArc arc = model->arcs.items[a];
        const Choice *choice = &market->choices.items[arc.choice];
        const double distance = weight * choice->length;
        if (arc.head == source || (market->is_leaf[arc.tail] && arc.tail != source) ||
            !within_budget(distance, model->goal.budget))
            continue;
        const int x =
            add_column(model, GLP_CV, weight * choice->slope + model->goal.price * distance);
        const int built = add_row(model, GLP_UP, 0);
        put(model, built, x, 1);
        put(model, built, a + 1, -1);
        put(model, row_of(model, balance, arc.tail, GLP_FX, 0), x, 1);
        put(model, row_of(model, balance, arc.head, GLP_FX, 0), x, -1);
        put(model, model->capacity_row[a], x, -weight / model->heaviest);
        put(model, model->budget_row, x, distance > 0 ? distance / model->goal.budget : 0);
    }
    free(balance);
}

static void build(FlowModel *model) {
    const Ints *sources = &model->market->sources;
    model->problem = glp_create_prob();
    put(model, -1, -1, 1);
    add_arcs(model);
    for (int32_t a = 0; a < model->arcs.count; a++)
        add_units(model, a);
    model->budget_row = isfinite(model->goal.budget) ? add_row(model, GLP_UP, 1) : 0;
    for (int32_t i = 0; i < sources->count; i++)
        add_commodity(model, sources->items[i]);
    glp_load_matrix(model->problem, model->rows.count - 1, model->rows.items, model->columns.items,
                    model->values.items);
}

static bool may_go_on(const FlowModel *model) {
    const Stop *stop = &model->task->stop;
    const double share = (clock_seconds() - model->started) / (stop->deadline - model->started);
    design_tell(&model->task->progress, "proving, time used", CLAMP(share, 0, 1));
    return model->bound <= model->enough && !stop_due(stop);
}

/* The dual simplex method has a valid bound all along, and often passes `enough` early. */
static bool relax(FlowModel *model) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    settings.it_lim = SLICE;
    int code = GLP_EITLIM;
    while (code == GLP_EITLIM && may_go_on(model)) {
        code = glp_simplex(model->problem, &settings);
        if ((!code || code == GLP_EITLIM) && glp_get_dual_stat(model->problem) == GLP_FEAS)
            model->bound = fmax(model->bound, glp_get_obj_val(model->problem));
    }
    return !code && glp_get_status(model->problem) == GLP_OPT;
}

static void watch_tree(glp_tree *tree, void *context) {
    FlowModel *model = context;
    const int best = glp_ios_best_node(tree);
    double bound = best ? glp_ios_node_bound(tree, best) : 0;
    if (glp_mip_status(model->problem) == GLP_FEAS)
        bound = fmin(bound, glp_mip_obj_val(model->problem));
    model->bound = fmax(model->bound, bound);
    if (!may_go_on(model))
        glp_ios_terminate(tree);
}

static void branch(FlowModel *model) {
    const double deadline = model->task->stop.deadline;
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.tol_int = 1e-8;
    settings.tol_obj = TOLERANCE / 10;
    settings.br_tech = GLP_BR_PCH;
    settings.mir_cuts = model->market->stepped ? GLP_ON : GLP_OFF;
    settings.cb_func = watch_tree;
    settings.cb_info = model;
    if (deadline > 0)
        settings.tm_lim = (int)CLAMP(1000 * (deadline - clock_seconds()) + 1, 1, 2e9);
    glp_intopt(model->problem, &settings);
    const int status = glp_mip_status(model->problem);
    if (status == GLP_OPT)
        model->bound = fmax(model->bound, glp_mip_obj_val(model->problem));
    if (status != GLP_OPT && status != GLP_FEAS)
        return;
    model->choice = ints_filled(model->market->node_count, -1);
    for (int32_t a = 0; a < model->arcs.count; a++)
        if (glp_mip_col_val(model->problem, a + 1) > 0.5)
            model->choice[model->arcs.items[a].tail] = model->arcs.items[a].choice;
}

static void optimize(void *context) {
    FlowModel *model = context;
    build(model);
    if (relax(model) && may_go_on(model))
        branch(model);
}

static void take_result(const FlowModel *model, Attempt *attempt) {
    const Market *market = model->market;
    if (model->choice) {
        Routing found = routing_of(market, model->choice);
        routing_keep_better(&attempt->routing, &found, model->goal);
    }
    const double value = routing_value(&attempt->routing, model->goal.price);
    const double bound = model->bound / model->scale + market->sunk;
    attempt->bound =
        fmax(attempt->bound, bound >= value * (1 - TOLERANCE)
                                 ? value
                                 : round_bound(market, model->goal.price, bound * (1 - TOLERANCE)));
}

/* Where objectives are whole numbers, a bound above the next lower one is enough. */
static double enough_to_prove(const FlowModel *model) {
    const double near = model->known * (1 - TOLERANCE / 2);
    const bool whole = round_bound(model->market, model->goal.price, 0.5) == 1;
    return model->scale *
           (whole ? fmin(near,
                         model->known - 0.99 + 4 * TOLERANCE * (model->known + model->market->sunk))
                  : near);
}

bool solve_flow_model(const DesignTask *task, const Market *market, Goal goal, Attempt *attempt,
                      Error *error) {
    FlowModel model = {.task = task,
                       .market = market,
                       .goal = goal,
                       .known = routing_value(&attempt->routing, goal.price) - market->sunk,
                       .started = clock_seconds()};
    if (model.known <= 0) {
        attempt->bound = market->sunk;
        return true;
    }
    model.scale = SCALED_OBJECTIVE / model.known;
    model.enough = enough_to_prove(&model);
    for (int32_t i = 0; i < market->sources.count; i++)
        model.heaviest = fmax(model.heaviest, market->weight[market->sources.items[i]]);
    model.heaviest = model.heaviest > 0 ? model.heaviest : 1;
    list_arcs(&model, &attempt->ascent);
    model.capacity_row = NEW(int, model.arcs.count);
    const double size = (double)model.arcs.count * market->sources.count;
    *error = (Error){0};
    const bool solved = size <= MOST_FLOW_VARIABLES
                            ? glpk_guarded(optimize, &model, error)
                            : FAIL(error, "it would have %.0f flow variables, and the limit is %d",
                                   size, MOST_FLOW_VARIABLES);
    if (solved) {
        glp_free_env();
        take_result(&model, attempt);
    }
    LIST_FREE(model.arcs);
    LIST_FREE(model.rows);
    LIST_FREE(model.columns);
    LIST_FREE(model.values);
    free(model.capacity_row);
    free(model.choice);
    return solved;
}
