/* The depth-first search as far as it has come. */
#pragma once

#include "graph/trace.h"
#include "render/scene.h"

/* Each node that has been reached has the note "number/low". */
Scene scene_of_trace(const Trace *trace, const TraceState *state, const Point *places);

/* Sets the words for the roles that such a scene uses. */
void name_trace_roles(const char *words[ROLE_COUNT]);
