#include "augment/exact/simplex.h"

#include "base/glpk_guard.h"

#include <glpk.h>
#include <math.h>

/* GLPK stops only at its limits. A slice is counted in iterations, which keeps runs repeatable. */
static const double SLICE_WORK = 6e7;
enum { SHORTEST_SLICE = 20, MOST_ITERATIONS_PER_ROW = 200 };

typedef struct {
    Simplex *simplex;
    void (*work)(Simplex *simplex, void *context);
    void *context;
} Guarded;

static void do_guarded(void *context) {
    const Guarded *call = context;
    call->work(call->simplex, call->context);
}

static bool guarded(Simplex *simplex, void (*work)(Simplex *simplex, void *context),
                    void *context) {
    const bool done = glpk_guarded(do_guarded, &(Guarded){simplex, work, context}, &simplex->fault);
    if (!done)
        simplex->problem = NULL;
    return done;
}

typedef struct {
    Model *model;
    bool rational;
    int shift;      /* GLPK gets the costs times 2^shift */
    int32_t *place; /* by the model's row: GLPK's */
    LpStatus status;
} Job;

static void load_rows(Simplex *simplex, const Job *job) {
    const Rows *rows = &job->model->rows;
    simplex->rows.count = 0;
    PUSH(simplex->rows, -1);
    for (int32_t row = 0; row < rows->all.count; row++)
        if (rows->all.items[row].active) {
            job->place[row] = simplex->rows.count;
            PUSH(simplex->rows, row);
        }
    LIST_RESERVE(simplex->index, simplex->rows.count);
    LIST_RESERVE(simplex->values, simplex->rows.count);
    glp_add_rows(simplex->problem, simplex->rows.count - 1);
    for (int i = 1; i < simplex->rows.count; i++) {
        const Row *row = &rows->all.items[simplex->rows.items[i]];
        glp_set_row_bnds(simplex->problem, i, GLP_LO, row->rhs, 0);
        glp_set_row_stat(simplex->problem, i, row->basic ? GLP_BS : GLP_NL);
    }
}

static void set_bounds(const Simplex *simplex, int place, const Column *column, bool held_back) {
    const double value = column->fixing == FIXED_IN;
    glp_set_col_bnds(simplex->problem, place,
                     held_back || column->fixing != FIXED_NOT ? GLP_FX : GLP_LO, value, value);
}

static bool is_held_back(const Column *column) {
    return column->fresh && column->reduced < 0;
}

static void load_columns(Simplex *simplex, const Job *job) {
    const Model *model = job->model;
    glp_add_cols(simplex->problem, model->columns.count);
    for (int j = 0; j < model->columns.count; j++) {
        const Column *column = &model->columns.items[j];
        int count = 0;
        for (int32_t at = model->start.items[j]; at < model->start.items[j + 1]; at++) {
            simplex->index.items[++count] = job->place[model->entries.items[at].row];
            simplex->values.items[count] = model->entries.items[at].coefficient;
        }
        glp_set_mat_col(simplex->problem, j + 1, count, simplex->index.items,
                        simplex->values.items);
        glp_set_obj_coef(simplex->problem, j + 1, ldexp(column->link.cost, job->shift));
        set_bounds(simplex, j + 1, column, is_held_back(column));
        glp_set_col_stat(simplex->problem, j + 1, column->basic ? GLP_BS : GLP_NL);
    }
}

static LpStatus iterate(Simplex *simplex, const Job *job, int method) {
    const double size =
        simplex->rows.count + job->model->columns.count + job->model->entries.count / 4.0;
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = method;
    settings.tol_dj = 1e-9;
    settings.it_lim = (int)fmax(SHORTEST_SLICE, fmin(SLICE_WORK / size, 1e4));
    const int first = glp_get_it_cnt(simplex->problem);
    int code = 0;
    while ((code = glp_simplex(simplex->problem, &settings)) == GLP_EITLIM) {
        if (!simplex->go_on(simplex->context))
            return LP_STOPPED;
        if ((glp_get_it_cnt(simplex->problem) - first) / MOST_ITERATIONS_PER_ROW >
            simplex->rows.count + 100)
            return LP_FAULT;
    }
    const int status = glp_get_status(simplex->problem);
    return code                   ? LP_FAULT
           : status == GLP_OPT    ? LP_OPTIMAL
           : status == GLP_NOFEAS ? LP_INFEASIBLE
                                  : LP_FAULT;
}

/* Each iteration is slow, so the slices are short. Unless glp_exact ends at an optimum, its basic
 * solution need not even be feasible, and floating point has to find one again. */
static LpStatus iterate_rationally(Simplex *simplex, const Job *job) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.it_lim = SHORTEST_SLICE;
    int code = GLP_EITLIM;
    for (int left = simplex->rows.count + 100; code == GLP_EITLIM && left > 0;
         left -= SHORTEST_SLICE) {
        code = glp_exact(simplex->problem, &settings);
        if (code == GLP_EITLIM && !simplex->go_on(simplex->context))
            return LP_STOPPED;
    }
    return code == 0 && glp_get_status(simplex->problem) == GLP_OPT
               ? LP_OPTIMAL
               : iterate(simplex, job, GLP_PRIMAL);
}

/* New rows leave the basis dual feasible and new columns primal feasible, so each kind gets its
 * own method in turn. */
static LpStatus optimize(Simplex *simplex, const Job *job) {
    LpStatus status = iterate(simplex, job, GLP_DUALP);
    bool released = false;
    for (int j = 0; j < job->model->columns.count; j++)
        if (is_held_back(&job->model->columns.items[j])) {
            set_bounds(simplex, j + 1, &job->model->columns.items[j], false);
            released = true;
        }
    if (released && (status == LP_OPTIMAL || status == LP_INFEASIBLE))
        status = iterate(simplex, job, GLP_PRIMAL);
    if (status == LP_FAULT) {
        glp_std_basis(simplex->problem);
        status = iterate(simplex, job, GLP_DUALP);
    }
    return status == LP_OPTIMAL && job->rational ? iterate_rationally(simplex, job) : status;
}

static void read_back(const Simplex *simplex, const Job *job) {
    Model *model = job->model;
    for (int i = 1; i < simplex->rows.count; i++) {
        Row *row = &model->rows.all.items[simplex->rows.items[i]];
        row->basic = glp_get_row_stat(simplex->problem, i) == GLP_BS;
        row->dual = ldexp(fmax(glp_get_row_dual(simplex->problem, i), 0), -job->shift);
    }
    for (int j = 0; j < model->columns.count; j++) {
        Column *column = &model->columns.items[j];
        column->basic = glp_get_col_stat(simplex->problem, j + 1) == GLP_BS;
        column->x = fmax(glp_get_col_prim(simplex->problem, j + 1), 0);
        column->fresh = false;
    }
}

static void do_solve(Simplex *simplex, void *context) {
    Job *job = context;
    if (simplex->problem)
        glp_delete_prob(simplex->problem);
    simplex->problem = glp_create_prob();
    load_rows(simplex, job);
    load_columns(simplex, job);
    job->status = optimize(simplex, job);
    read_back(simplex, job);
}

/* GLPK's tolerance for reduced costs is absolute, so it would take tiny costs for zero. */
static int shift_for(const Model *model) {
    double dearest = 0;
    for (int32_t j = 0; j < model->columns.count; j++)
        dearest = fmax(dearest, model->columns.items[j].link.cost);
    return dearest > 0 && dearest < 1 ? -ilogb(dearest) : 0;
}

LpStatus simplex_solve(Simplex *simplex, Model *model, bool rational) {
    model_refresh(model);
    Job job = {model, rational, shift_for(model), NEW(int32_t, model->rows.all.count), LP_FAULT};
    const LpStatus status = guarded(simplex, do_solve, &job) ? job.status : LP_FAULT;
    free(job.place);
    if (status == LP_FAULT && !*simplex->fault.message)
        error_set(&simplex->fault, "the simplex method did not converge");
    return status;
}

/* GLPK's basis matrix has the columns of (I | -A), hence the sign. */
static void do_multipliers(Simplex *simplex, void *context) {
    const int32_t *column = context;
    ZERO(simplex->values.items, simplex->rows.count);
    if (!glp_bf_exists(simplex->problem) && glp_factorize(simplex->problem) != 0)
        return;
    simplex->values.items[glp_get_col_bind(simplex->problem, *column + 1)] = -1;
    glp_btran(simplex->problem, simplex->values.items);
}

bool simplex_multipliers(Simplex *simplex, int32_t column) {
    return simplex->problem && guarded(simplex, do_multipliers, &column);
}

bool simplex_is_reentrant(void) {
    return glp_config("TLS") != NULL;
}

void simplex_unload(Simplex *simplex) {
    if (simplex->problem)
        glp_free_env();
    simplex->problem = NULL;
}

void simplex_free(Simplex *simplex) {
    simplex_unload(simplex);
    LIST_FREE(simplex->rows);
    LIST_FREE(simplex->index);
    LIST_FREE(simplex->values);
}
