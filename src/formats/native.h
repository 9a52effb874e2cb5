/* The project's own format; man/netaug-formats.5.md describes it. */
#pragma once

#include "formats/format.h"

enum { NATIVE_VERSION = 1 };

bool native_write(const Network *network, const Solution *solution, Text *out, Error *error);
