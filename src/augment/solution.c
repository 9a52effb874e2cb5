#include "augment/solution.h"

#include <math.h>

const char *problem_name(Problem problem) {
    return problem == PROBLEM_EDGE ? "edge" : "vertex";
}

const char *status_name(Status status) {
    static const char *const names[STATUS_COUNT] = {"feasible", "optimal", "infeasible"};
    return names[status];
}

const char *weak_point_name(Problem problem) {
    return problem == PROBLEM_EDGE ? "bridge" : "cut-point";
}

bool bound_meets(double bound, double cost) {
    return cost - bound <= PROOF_TOLERANCE * cost;
}

void solution_take_bound(Solution *solution, double bound) {
    solution->bound = fmax(solution->bound, bound);
    if (!bound_meets(solution->bound, solution->cost))
        return;
    solution->bound = solution->cost;
    if (solution->status == STATUS_FEASIBLE)
        solution->status = STATUS_OPTIMAL;
}

double gap_percent(double cost, double bound) {
    if (bound_meets(bound, cost))
        return 0;
    return bound > 0 ? 100 * (cost - bound) / bound : NAN;
}

Solution solution_clone(const Solution *solution) {
    Solution clone = *solution;
    clone.links = (Links){0};
    LIST_ASSIGN(clone.links, solution->links);
    return clone;
}

void solution_free(Solution *solution) {
    LIST_FREE(solution->links);
}
