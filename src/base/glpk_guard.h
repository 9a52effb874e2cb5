/* GLPK prints, and aborts on a fault. Work done through here does neither. */
#pragma once

#include "base/error.h"

/* False after a fault: then all of GLPK's memory on this thread is gone, its problems included.
 * An empty `fault` gets GLPK's first message about it. */
bool glpk_guarded(void (*work)(void *context), void *context, Error *fault);
