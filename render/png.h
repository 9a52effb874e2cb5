/* An image surface as a PNG. Cairo's own writer takes longer than the drawing, and cannot record
 * the resolution, by which a document gives the image its size in print. */
#pragma once

#include "base/text.h"

#include <cairo.h>

void png_encode(cairo_surface_t *image, double dpi, Text *png);
