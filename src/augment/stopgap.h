/* A solution in nearly linear time, for a run that is stopped before it has one of its own. */
#pragma once

#include "augment/instance.h"

/* The links beyond the given ones. Some may be redundant. */
Links stopgap_links(const Instance *instance);
