/* What Cairo leaves out of a PNG. */
#pragma once

#include "base/text.h"

/* Records the resolution, by which a document gives the image its size in print. */
void png_set_dpi(Text *png, double dpi);
