/* A design in the user's terms, as text and as JSON. */
#pragma once

#include "ui/design_plan.h"
#include "ui/result.h"

void report_plan(const DesignPlan *plan, Result *result);
