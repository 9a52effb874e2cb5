/* A near-optimal solution of a model too large for the simplex method: the primal-dual hybrid
 * gradient method with diagonal steps (Pock and Chambolle), reflected and anchored in the manner
 * of Halpern. An iteration costs two passes over the matrix. */
#pragma once

#include "augment/exact/model.h"
#include "base/stop.h"

/* Goes on from the model's x and duals. What is in use counts as basic; that is not a basis. */
void first_order_solve(Model *model, int32_t iterations, const Stop *stop);
