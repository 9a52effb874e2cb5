/* An image surface as a PNG. */
#pragma once

#include "base/text.h"

#include <cairo.h>

/* A cairo_write_func_t that adds to a Text. */
cairo_status_t collect_bytes(void *text, const unsigned char *data, unsigned int length);

/* Records the resolution too, by which a document gives the image its size in print. */
cairo_status_t png_encode(cairo_surface_t *image, double dpi, Text *png);
