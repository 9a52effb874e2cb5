/* Cairo would turn text into outlines. It draws an SVG's shapes, and the text is added here, so
 * that it can be searched and edited and needs no font on this machine. */
#pragma once

#include "render/lettering.h"
#include "render/look.h"

/* Adds a <text> element for `length` bytes of the line. `anchor` lies on its baseline. */
void svg_add_text(Text *elements, const Look *look, const Inscription *inscription,
                  const char *line, size_t length, Point anchor);

/* Rewrites Cairo's document with the elements on top. `size` is in its own coordinates, which
 * `scale` turns into the look's unit. */
void svg_finish(Text *document, const Text *elements, const Look *look, Point size, double scale);
